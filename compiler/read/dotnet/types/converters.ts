/** What a `[JsonConverter]` on a member or a type does to it. */

import { serverOnly } from "../../../diagnostics/index.js";
import type { Context } from "../context.js";
import type { Attribute, TypeDeclaration, TypeReference } from "../declarations.js";
import { declaredEnumNames } from "../json-options.js";
import {
  attributeName,
  findAttribute,
  firstArgument,
  jsonSerialization,
  mvc,
  possibleNames,
  simpleName,
} from "../names.js";
import { findClosed, lineageOf, referenceTo, shortName, spell } from "./lineage.js";
import { type ClosedType, isNeverNull, isScalar, type MemberType } from "./member-type.js";
import { scalars } from "./scalars.js";
import { wrappedBy } from "./wrappers.js";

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

/** The converter that attributes name. One may also come as a subclass of `JsonConverterAttribute`, named like it. */
export function converterAmong(attributes: readonly Attribute[], { server }: Context): TypeReference | undefined {
  const isSubclass = (attribute: Attribute): boolean =>
    attribute.type.name.includes("Converter") && /.(?<!Json|Type)Converter$/.test(attributeName(attribute));
  const found = findAttribute(attributes, ...converterAttributes[server.binder]) ?? attributes.find(isSubclass);
  const onlyRenames = found?.arguments.length === 0 && [...found.properties.keys()].join() === "Name";
  if (!found || onlyRenames) return undefined;
  // With arguments for its constructor, even a well-known converter is an unknown one.
  const argument = found.arguments.length === 1 ? firstArgument(found) : undefined;
  return argument?.kind === "type" ? argument.type : found.type;
}

/** The `T` of a converter that extends `JsonConverter<T>`. */
function convertedTypeOf(converter: TypeReference, { declarations }: Context): TypeReference | undefined {
  if (converter.kind === "named" && enumConverters.has(converter.name)) return converter.arguments[0];
  const declared = findClosed(converter, declarations);
  const base = declared && lineageOf(declared, declarations).foreignBase;
  return base?.kind === "named" || base?.kind === "unresolved" ? base.arguments[0] : undefined;
}

/** The converter or binder that start-up code has added, and that may take a type, or a member of it with these attributes. */
export function registeredConverterFor(
  type: TypeReference,
  context: Context,
  attributes: readonly Attribute[] = [],
): TypeReference | undefined {
  const { server, declarations } = context;
  return server.converters.find(({ converter, target = convertedTypeOf(converter, context) }) => {
    if (target) return spell(target) === spell(type);
    // Code that cannot be asked is taken to read any single value, and to leave objects and lists to the framework.
    return declarations.takesType?.(converter, type, attributes) ?? isSingleValue(type, context);
  })?.converter;
}

function isSingleValue(type: TypeReference, { declarations }: Context): boolean {
  return type.kind === "named" && (scalars.has(type.name) || declarations.find(type.name)?.kind === "enum");
}

/** The converter that reads a model as a whole, if one does. */
export function converterOfModel(model: ClosedType, context: Context): TypeReference | undefined {
  return registeredConverterFor(referenceTo(model), context) ?? converterAmong(model.declaration.attributes, context);
}

export function withConverter(type: MemberType, converter: TypeReference, context: Context): MemberType {
  const names = converter.kind === "named" || converter.kind === "unresolved" ? possibleNames(converter) : [];
  const byName = names.map((name) => enumConverters.get(name)).find((found) => found !== undefined);
  if (type.kind === "enum" && byName !== undefined) return { ...type, names: byName ? declaredEnumNames : undefined };
  // On an enum from a package, it is the enum that is not known.
  if (type.kind === "opaque" && byName !== undefined) return type;
  const layers = layersOf(converter, context);
  const keepsNull = context.server.binder === "json" && keepsNullFrom(layers);
  const reading = layers.flatMap(({ methods }) => methods).find(({ name }) => name === "Read")?.textReading;
  if (isScalar(type, "String") && keepsNull && reading) return { ...type, reading };
  const wraps = keepsNull ? wrappedBy(type, layers, context) : undefined;
  if (wraps) {
    const reason = serverOnly("type-not-supported", { type: simpleName(wraps.className) });
    return {
      kind: "opaque",
      nullable: type.nullable,
      isStruct: !type.nullable,
      reason,
      mayBeText: false,
      looksLike: wraps.type,
      wraps,
    };
  }
  return {
    kind: "opaque",
    nullable: type.nullable && keepsNull,
    isStruct: isNeverNull(type),
    reason: serverOnly("converter-unknown", { converter: shortName(converter) }),
    mayBeText: isScalar(type, "String"),
    ...(type.kind === "scalar" && { looksLike: type }),
    unchecked: shortName(converter),
  };
}

function layersOf(converter: TypeReference, { declarations }: Context): TypeDeclaration[] {
  const declared = findClosed(converter, declarations);
  return declared ? lineageOf(declared, declarations).layers.map(({ declaration }) => declaration) : [];
}

/** System.Text.Json keeps null from a converter that does not ask for it. */
function keepsNullFrom(layers: readonly TypeDeclaration[]): boolean {
  return layers.length > 0 && !layers.some(({ properties }) => properties.some(({ name }) => name === "HandleNull"));
}
