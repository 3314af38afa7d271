import { serverOnly } from "../../../diagnostics/index.js";
import { keptBecauseOf } from "../../kept-names.js";
import type { Context } from "../context.js";
import type { Constructor, NamedType, TypeDeclaration, TypeReference, UnresolvedType } from "../declarations.js";
import { findAttribute, jsonSerialization, possibleNames } from "../names.js";
import { converterAmong, registeredConverterFor, withConverter } from "./converters.js";
import { derivedTypesOf } from "./derived.js";
import { uploadNamed } from "./files.js";
import {
  anyJson,
  type Collection,
  dayOfWeek,
  dictionaries,
  displayTypes,
  jsonElement,
  lists,
  serializedCollections,
  sets,
} from "./framework.js";
import { close, findClosed, lineageOf, shortName } from "./lineage.js";
import type { ClosedType, MemberType, OpaqueType } from "./member-type.js";
import { byteArray, scalars } from "./scalars.js";
import { isUnion, unionType } from "./unions.js";

/** A generic type may hold ever larger versions of itself, and a collection may hold itself. */
const deepestNesting = 8;

export function resolveType(type: TypeReference, context: Context, depth = 0): MemberType {
  const resolved = resolveAsDeclared(type, context, depth);
  const converter = registeredConverterFor(type, context);
  return converter ? withConverter(resolved, converter, context) : resolved;
}

function resolveAsDeclared(type: TypeReference, context: Context, depth: number): MemberType {
  if (depth > deepestNesting || bracketsIn(type) >= deepestNesting) return unknownType(type, false);
  if (type.kind === "parameter") return anyValue(type, false, context);
  const inner = (item: TypeReference): MemberType => resolveType(item, context, depth + 1);
  if (type.kind === "array") {
    const { element } = type;
    const isByte = element.kind === "named" && element.name === "System.Byte" && element.nullability !== "nullable";
    if (isByte) return { kind: "scalar", scalar: byteArray, nullable: true };
    return { kind: "list", item: inner(element), collection: "array", nullable: true };
  }
  const closed = possibleNames(type).includes(dayOfWeek.fullName)
    ? close(dayOfWeek)
    : findClosed(type, context.declarations);
  if (!closed) return frameworkType(type, inner, context);
  const resolved = userType(closed, type, inner, context);
  const converter = converterAmong(closed.declaration.attributes, context);
  // System.Text.Json prefers a converter in its options to one on the type.
  const isOverruled = resolved.kind === "enum" && resolved.names !== undefined && context.server.binder === "json";
  return converter && !isOverruled ? withConverter(resolved, converter, context) : resolved;
}

/** How many lists of type arguments, and arrays, it is written with. */
function bracketsIn(type: TypeReference): number {
  if (type.kind === "array") return 1 + bracketsIn(type.element);
  if (type.kind === "parameter" || type.arguments.length === 0) return 0;
  return type.arguments.reduce((count, argument) => count + bracketsIn(argument), 1);
}

type Resolver = (type: TypeReference) => MemberType;

function frameworkType(type: NamedType | UnresolvedType, inner: Resolver, context: Context): MemberType {
  const annotatedNullable = type.nullability === "nullable";
  const [first, second] = type.arguments;
  for (const name of possibleNames(type)) {
    const scalar = scalars.get(name);
    if (scalar) return { kind: "scalar", scalar, nullable: annotatedNullable || scalar.zero === null };
    if (first && name === "System.Nullable`1") return inner({ ...first, nullability: "nullable" });
    const { kind, isStruct } = collectionNamed(name, context) ?? {};
    if (first && second && kind === "dictionary")
      return { kind, key: inner(first), item: inner(second), nullable: true };
    if (first && (kind === "list" || kind === "set")) {
      return { kind: "list", item: inner(first), collection: kind, nullable: annotatedNullable || !isStruct };
    }
    if (anyJson.has(name) || name === jsonElement)
      return anyValue(type, anyJson.has(name) || annotatedNullable, context);
    if (displayTypes.has(name)) return { ...anyValue(type, true, context), mayBeText: false };
    const upload = uploadNamed(name);
    if (upload) return upload;
  }
  return unknownType(type, annotatedNullable);
}

function collectionNamed(name: string, { server: { binder } }: Context): Collection | undefined {
  if (lists.has(name)) return { kind: "list" };
  if (sets.has(name)) return { kind: "set" };
  if (dictionaries.has(name)) return { kind: "dictionary" };
  const collection = binder === "form" ? undefined : serializedCollections.get(name);
  return (collection?.only ?? binder) === binder ? collection : undefined;
}

function userType(model: ClosedType, type: TypeReference, inner: Resolver, context: Context): MemberType {
  const { declaration } = model;
  const nullable = type.nullability === "nullable" || declaration.kind === "class" || declaration.kind === "interface";
  if (isUnion(declaration)) return unionType(declaration, nullable);
  if (declaration.kind === "enum") {
    const underlying = scalars.get(declaration.base?.kind === "named" ? declaration.base.name : "System.Int32");
    const keptName = declaration.enumMembers.find((member) => member.keptName)?.keptName;
    if (keptName) return { ...unknownType(type, nullable), isStruct: !nullable, reason: keptBecauseOf(keptName) };
    if (!underlying || declaration.enumMembers.some(({ value }) => value === undefined))
      return { ...unknownType(type, nullable), isStruct: !nullable };
    return { kind: "enum", declaration, underlying, names: context.server.enumNames, nullable };
  }
  const { layers, foreignBase } = lineageOf(model, context.declarations);
  const inherited = foreignBase && inner(foreignBase);
  const declarations = layers.map((layer) => layer.declaration);
  if (inherited?.kind === "list" || inherited?.kind === "dictionary") {
    // What is sent joins the items that a constructor adds.
    const mayFillItself = declarations.some(({ constructors }) => constructors.some(runsCodeAlone));
    return mayFillItself ? unknownType(type, true) : inherited;
  }
  const isConcrete = declaration.kind !== "interface" && !declaration.isAbstract;
  const isBindable = isConcrete && declarations.some(takesMembers) && !declarations.some(isEnumerable);
  // What the serializer cannot fill by itself, a converter that the application registers must.
  if (!isBindable && !derivedTypesOf(model, context)) return { ...unknownType(type, nullable), isStruct: !nullable };
  return { kind: "model", model, nullable };
}

function runsCodeAlone({ parameters, doesMore }: Constructor): boolean {
  return parameters.length === 0 && doesMore;
}

const inclusions = [`${jsonSerialization}.JsonIncludeAttribute`, "Newtonsoft.Json.JsonPropertyAttribute"];

function takesMembers({ properties, fields, constructors }: TypeDeclaration): boolean {
  const isSettable = [...properties, ...fields].some(
    ({ setter, attributes }) =>
      setter === "public" || (setter === "hidden" && findAttribute(attributes, ...inclusions)),
  );
  return isSettable || (properties.length > 0 && constructors.some((c) => c.isPublic && c.parameters.length > 0));
}

function isEnumerable({ interfaces }: TypeDeclaration): boolean {
  return interfaces.some((type) => type.kind === "named" && type.name.startsWith("System.Collections."));
}

function anyValue(type: TypeReference, nullable: boolean, { server }: Context): OpaqueType {
  const reason = serverOnly("value-untyped", { type: shortName(type) });
  const isBoxedElement = server.binder === "json" && type.kind === "named" && type.name === "System.Object";
  return {
    kind: "opaque",
    nullable,
    reason,
    mayBeText: server.binder !== "json",
    ...(isBoxedElement && { isBoxedElement }),
  };
}

function unknownType(type: TypeReference, nullable: boolean): OpaqueType {
  const name = shortName(type);
  return {
    kind: "opaque",
    nullable,
    reason: serverOnly("type-unknown", { type: name }),
    mayBeText: false,
    unchecked: name,
  };
}
