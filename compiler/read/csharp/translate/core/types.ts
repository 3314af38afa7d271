/** The types of C# values. Each is held as a bound model holds it, so every `MemberType` is one of these. */
import type { TypeReference } from "../../../dotnet/declarations.js";
import { simpleName } from "../../../dotnet/names.js";
import { shortName } from "../../../dotnet/types/lineage.js";
import type { EnumType, ModelType, OpaqueType, ScalarType } from "../../../dotnet/types/member-type.js";
import { type Scalar, scalars } from "../../../dotnet/types/scalars.js";
import { keywordTypes } from "../../symbols/library.js";

export type Type = {
  /** For a value type, whether it is a `Nullable<T>`. */
  readonly nullable: boolean;
  /** Set where C# knows the value only as an `object` or by an interface, though we know more. */
  readonly isBoxed?: boolean;
} & (
  | ScalarType
  | Omit<EnumType, "names">
  /** `seenAs` is the full name of the class by which C# knows it, which may be a base of its own. */
  | (ModelType & { readonly seenAs?: string | undefined })
  | OpaqueType
  | ListType
  | DictionaryType
  /** A dictionary's entry, held as `[key, value]`. */
  | { readonly kind: "pair"; readonly key: Type; readonly item: Type }
  /** A `ValidationResult` of which only the message is held. */
  | { readonly kind: "message" }
  /** Of the literal, and of a `throw`. */
  | { readonly kind: "null" | "never" }
  /** A type that code can name, but that no value here has: `object`, an interface, a type parameter. */
  | { readonly kind: "other"; readonly reference: TypeReference }
);

interface Collection {
  readonly nullable: boolean;
  readonly item: Type;
  /** As declared, without namespace and arity: `List`, `IEnumerable`. */
  readonly className?: string;
  /** Set for one that the rule has made itself, and so may change. */
  readonly isOwn?: boolean;
  /** Set for one that was made with `StringComparer.OrdinalIgnoreCase`. */
  readonly ignoresCase?: boolean;
}

export interface ListType extends Collection {
  readonly kind: "list";
  /** All are held as arrays but `lazy`, a LINQ query that is an iterable. */
  readonly collection: "array" | "list" | "set" | "lazy";
  /** Set for a group of `GroupBy`. */
  readonly key?: Type | undefined;
}

export interface DictionaryType extends Collection {
  readonly kind: "dictionary";
  readonly key: Type;
}

const keywords = new Map(Array.from(keywordTypes, ([keyword, fullName]) => [simpleName(fullName), keyword]));

/** `Int32` gives `int`. */
export function keywordFor(name: string): string {
  return keywords.get(name) ?? name;
}

/** Classes that no request is bound to, but whose objects a rule can make. Each is held as a string, as a `Uri` is. */
const textClasses: ReadonlyMap<string, Scalar> = new Map(
  ["System.Version", "System.Net.IPAddress", "System.Net.Mail.MailAddress"].map((fullName) => [
    fullName,
    { name: simpleName(fullName), family: "text", converter: "text", zero: null },
  ]),
);

/** It is held as a bigint. Its family keeps it out of the rules for numbers that have a width. */
const bigInteger: Scalar = { name: "BigInteger", family: "text", converter: "int64", zero: 0 };

export const bigIntegerType: ScalarType = { kind: "scalar", scalar: bigInteger, nullable: false };

export function findTextClass(fullName: string): ScalarType | undefined {
  const scalar = textClasses.get(fullName);
  return scalar && { kind: "scalar", scalar, nullable: true };
}

/** Whether its values are objects that are held as strings, and so may not be compared as strings are. */
export function isTextClass(type: Type): boolean {
  return isNamed(type, "Uri") || (type.kind === "scalar" && [...textClasses.values()].includes(type.scalar));
}

/** By a name such as `int`, `int?` or `DateTime`. */
export function findScalarType(written: string): ScalarType | undefined {
  if (written === bigInteger.name) return bigIntegerType;
  const name = written.replace("?", "");
  const scalar =
    scalars.get(keywordTypes.get(name) ?? `System.${name}`) ??
    [...textClasses.values()].find((each) => each.name === name);
  return scalar && { kind: "scalar", scalar, nullable: name !== written || scalar.zero === null };
}

export function scalarType(written: string): ScalarType {
  const type = findScalarType(written);
  if (!type) throw new Error(`${written} is no scalar type.`);
  return type;
}

export function listType(item: Type, collection: ListType["collection"] = "list"): ListType {
  return { kind: "list", item, collection, nullable: true };
}

/** An enum's is its underlying type. */
export function scalarOf(type: Type): Scalar | undefined {
  return type.kind === "scalar" ? type.scalar : type.kind === "enum" ? type.underlying : undefined;
}

/** For messages, and for telling types apart whether they are nullable or not. */
export function nameOf(type: Type): string {
  switch (type.kind) {
    case "scalar":
      return keywordFor(type.scalar.name);
    case "enum":
      return type.declaration.name;
    case "model":
      return type.model.declaration.name;
    case "list":
      return type.collection === "array"
        ? `${nameOf(type.item)}[]`
        : `${type.className ?? "List"}<${nameOf(type.item)}>`;
    case "dictionary":
    case "pair":
      return `${type.kind === "pair" ? "KeyValuePair" : "Dictionary"}<${nameOf(type.key)}, ${nameOf(type.item)}>`;
    case "other":
      return keywordFor(shortName(type.reference));
    case "opaque":
      return type.fileClass ?? type.unchecked ?? "object";
    case "message":
      return "ValidationResult";
    default:
      return type.kind;
  }
}

/** Whether a type is one of the scalars that C# calls so. */
export function isNamed(type: Type, ...names: readonly string[]): boolean {
  return type.kind === "scalar" && names.includes(nameOf(type));
}

export function isSameType(a: Type, b: Type): boolean {
  if (a.kind === "enum" && b.kind === "enum") return a.declaration.fullName === b.declaration.fullName;
  if (a.kind === "model" && b.kind === "model") return a.model.id === b.model.id;
  if (isCaseless(a) !== isCaseless(b)) return false;
  if (a.kind === "list" && b.kind === "list") return isSameType(a.item, b.item) && isLazy(a) === isLazy(b);
  return a.kind === b.kind && nameOf(a) === nameOf(b);
}

export function isValueType(type: Type): boolean {
  if (type.kind === "model") return type.model.declaration.kind === "struct";
  return type.kind === "enum" || type.kind === "pair" || (type.kind === "scalar" && type.scalar.zero !== null);
}

export function isOwn(type: Type): boolean {
  return (type.kind === "list" || type.kind === "dictionary") && type.isOwn === true;
}

export function isCaseless(type: Type): boolean {
  return (type.kind === "list" || type.kind === "dictionary") && type.ignoresCase === true;
}

export function isLazy(type: Type): boolean {
  return type.kind === "list" && type.collection === "lazy";
}
