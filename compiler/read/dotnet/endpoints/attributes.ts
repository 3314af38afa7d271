/** The attributes that route and bind. Each host has its own, under the same short names. */
import { construct } from "../attributes/subclasses.js";
import type { Attribute, Constant, Declarations } from "../declarations.js";
import { attributeName, simpleName } from "../names.js";
import { findClosed, lineageOf } from "../types/lineage.js";

/** An attribute of a framework, as it is written or as a subclass of the project's constructs it. */
export interface HostAttribute {
  readonly name: string;
  /** Undefined where a subclass works them out in code. */
  readonly arguments: readonly Constant[] | undefined;
  readonly properties: Attribute["properties"];
}

export function hostAttributes(attributes: readonly Attribute[], declarations: Declarations): HostAttribute[] {
  return attributes.map((attribute) => {
    const declared = findClosed(attribute.type, declarations);
    const { layers = [], foreignBase } = declared ? lineageOf(declared, declarations) : {};
    const made = construct(
      layers.map(({ declaration }) => declaration),
      attribute.arguments,
    );
    const base = foreignBase && "name" in foreignBase ? simpleName(foreignBase.name).replace(/Attribute$/, "") : "";
    return {
      name: declared ? base : attributeName(attribute),
      arguments: made?.arguments.flatMap(({ value }) => (value.kind === "array" ? value.items : value)),
      properties: made?.properties.size ? new Map([...made.properties, ...attribute.properties]) : attribute.properties,
    };
  });
}

export function attributeNamed(
  attributes: readonly HostAttribute[],
  ...names: readonly string[]
): HostAttribute | undefined {
  return attributes.find(({ name }) => names.includes(name));
}
