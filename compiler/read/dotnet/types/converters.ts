/** What a `[JsonConverter]` on a member or a type does to it. */
import { serverOnly } from "../../../diagnostics/index.js";
import type { Context } from "../context.js";
import type { Attribute, TypeReference } from "../declarations.js";
import { attributeName, findAttribute, firstArgument, jsonSerialization, mvc, possibleNames } from "../names.js";
import { findClosed, lineageOf, shortName } from "./lineage.js";
import { isScalar, type MemberType } from "./member-type.js";

const converterAttributes = {
  json: [`${jsonSerialization}.JsonConverterAttribute`],
  newtonsoft: ["Newtonsoft.Json.JsonConverterAttribute", "System.ComponentModel.TypeConverterAttribute"],
  form: [
    `${mvc}.ModelBinderAttribute`,
    `${mvc}.ModelBinderAttribute\`1`,
    "System.ComponentModel.TypeConverterAttribute",
  ],
};

const enumConverters = new Map([
  [`${jsonSerialization}.JsonStringEnumConverter`, true],
  [`${jsonSerialization}.JsonStringEnumConverter\`1`, true],
  [`${jsonSerialization}.JsonNumberEnumConverter\`1`, false],
  ["Newtonsoft.Json.Converters.StringEnumConverter", true],
]);

/** A converter may also come as a subclass of `JsonConverterAttribute`, which is then named like one. */
export function converterAmong(attributes: readonly Attribute[], { server }: Context): Attribute | undefined {
  const isSubclass = (attribute: Attribute): boolean => /.(?<!Json|Type)Converter$/.test(attributeName(attribute));
  const found = findAttribute(attributes, ...converterAttributes[server.binder]) ?? attributes.find(isSubclass);
  const onlyRenames = found?.arguments.length === 0 && [...found.properties.keys()].join() === "Name";
  return onlyRenames ? undefined : found;
}

export function withConverter(type: MemberType, attribute: Attribute, context: Context): MemberType {
  const argument = firstArgument(attribute);
  const converter = argument?.kind === "type" ? argument.type : attribute.type;
  const names = converter.kind === "named" || converter.kind === "unresolved" ? possibleNames(converter) : [];
  const byName = names.map((name) => enumConverters.get(name)).find((found) => found !== undefined);
  if (type.kind === "enum" && byName !== undefined && attribute.arguments.length === 1) return { ...type, byName };
  return {
    kind: "opaque",
    nullable: type.nullable && !mayHandleNull(converter, context),
    reason: serverOnly("converter-unknown", { converter: shortName(converter) }),
    mayBeText: isScalar(type, "String"),
    ...(type.kind === "scalar" && { looksLike: type }),
    unchecked: shortName(converter),
  };
}

/** System.Text.Json keeps null from a converter that does not ask for it. The other binders hand it over. */
function mayHandleNull(converter: TypeReference, { declarations, server }: Context): boolean {
  const declared = findClosed(converter, declarations);
  if (server.binder !== "json" || !declared) return true;
  const { layers } = lineageOf(declared, declarations);
  return layers.some(({ declaration }) => declaration.properties.some(({ name }) => name === "HandleNull"));
}
