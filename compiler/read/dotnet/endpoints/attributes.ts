/** The attributes that route and bind. Each host has its own, under the same short names. */
import { construct } from "../attributes/subclasses.js";
import type { Attribute, Constant, Declarations } from "../declarations.js";
import { attributeName, simpleName } from "../names.js";
import { findClosed, interfacesOf, lineageOf } from "../types/lineage.js";

/** An attribute of a framework, as it is written, or as a class of the project's stands for it. */
export interface HostAttribute {
  readonly name: string;
  /** Undefined where a subclass works them out in code that was not read. */
  readonly arguments: readonly Constant[] | undefined;
  readonly properties: Attribute["properties"];
}

/** MVC knows its attributes by their interfaces. Each comes with the property that holds the attribute's arguments. */
const attributesByInterface: ReadonlyMap<string, readonly [attribute: string, property?: string]> = new Map([
  ["IApiBehaviorMetadata", ["ApiController"]],
  ["IRouteTemplateProvider", ["Route", "Template"]],
  ["IActionHttpMethodProvider", ["AcceptVerbs", "HttpMethods"]],
]);

export function hostAttributes(attributes: readonly Attribute[], declarations: Declarations): HostAttribute[] {
  return attributes.flatMap((attribute): HostAttribute[] => {
    const { properties } = attribute;
    const declared = findClosed(attribute.type, declarations);
    if (!declared) return [{ name: attributeName(attribute), arguments: flattened(attribute.arguments), properties }];

    const lineage = lineageOf(declared, declarations);
    const { layers, foreignBase } = lineage;
    const made = declarations.constructAttribute?.(attribute);
    const plain = construct(
      layers.map(({ declaration }) => declaration),
      attribute.arguments,
    );
    const inherited: HostAttribute = {
      name: foreignBase && "name" in foreignBase ? simpleName(foreignBase.name).replace(/Attribute$/, "") : "",
      arguments: made?.baseArguments ?? (plain && flattened(plain.arguments)),
      properties: new Map([...(plain?.properties ?? []), ...properties]),
    };
    const interfaces = new Set(Array.from(interfacesOf(lineage, declarations), simpleName));
    const implemented = [...interfaces].flatMap((each) => {
      const [name, property] = attributesByInterface.get(each) ?? [];
      return name ? { name, arguments: property ? made?.property(property) : [], properties } : [];
    });
    return [inherited, ...implemented];
  });
}

function flattened(given: Attribute["arguments"]): Constant[] {
  return given.flatMap(({ value }) => (value.kind === "array" ? value.items : value));
}

export function attributeNamed(
  attributes: readonly HostAttribute[],
  ...names: readonly string[]
): HostAttribute | undefined {
  return attributes.find(({ name }) => names.includes(name));
}
