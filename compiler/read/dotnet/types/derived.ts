import type { Context } from "../context.js";
import { findAttribute, jsonSerialization, numberOf, textOf } from "../names.js";
import { findClosed } from "./lineage.js";
import type { ClosedType } from "./member-type.js";

export interface DerivedTypes {
  /** The member that names the type. */
  readonly property: string;
  readonly types: readonly { readonly discriminator: string | number; readonly type: ClosedType }[];
}

/** The types that `[JsonDerivedType]` lets a body choose from, if all of them can be read. */
export function derivedTypesOf({ declaration }: ClosedType, context: Context): DerivedTypes | undefined {
  if (context.server.binder !== "json") return undefined;
  const types: DerivedTypes["types"][number][] = [];
  for (const attribute of declaration.attributes) {
    if (!findAttribute([attribute], `${jsonSerialization}.JsonDerivedTypeAttribute`)) continue;
    const [derived, name] = attribute.arguments.map(({ value }) => value);
    // Without a discriminator, a type is only ever written.
    if (name === undefined) continue;
    const type = derived?.kind === "type" ? findClosed(derived.type, context.declarations) : undefined;
    const discriminator = textOf(name) ?? numberOf(name);
    if (!type || discriminator === undefined) return undefined;
    types.push({ discriminator, type });
  }
  const options = findAttribute(declaration.attributes, `${jsonSerialization}.JsonPolymorphicAttribute`)?.properties;
  if (types.length === 0 || options?.has("IgnoreUnrecognizedTypeDiscriminators")) return undefined;
  return { property: textOf(options?.get("TypeDiscriminatorPropertyName")) ?? "$type", types };
}
