/**
 * The types of members, and how a bound model holds their values. Rules, and code translated from C#, rely on this:
 *
 * | C#                                    | Bound as                                                          |
 * | ------------------------------------- | ----------------------------------------------------------------- |
 * | string, char, Uri                     | string                                                            |
 * | bool                                  | boolean                                                           |
 * | integers up to 32 bits, double, enums | number                                                            |
 * | float                                 | number, rounded to a float                                        |
 * | long, ulong                           | bigint                                                            |
 * | decimal                               | string, as the invariant culture prints it: `"19.90"`             |
 * | Guid                                  | string, hyphenated and in lower case                              |
 * | DateTime, DateOnly                    | bigint: ticks since the year 1, without the `Kind`                |
 * | DateTimeOffset                        | bigint: the same in UTC, without the offset                       |
 * | TimeOnly, TimeSpan                    | bigint: ticks                                                     |
 * | byte[]                                | Uint8Array                                                        |
 * | arrays, lists, sets                   | array; a set's without repeats                                    |
 * | dictionaries                          | Map, by the keys' JSON text                                       |
 * | classes, structs, records             | object, by C# names; a derived type's discriminator is in `$type` |
 * | uploaded files                        | `UploadedFile`: its `name`, `type` and `size` as the server has them |
 * | any other opaque type                 | the JSON that was sent                                            |
 *
 * Null is null. Undefined is a value that only the server knows, on which no rule may run: see `mayBeUnknown`.
 */
import type { Explanation } from "../../../model/index.js";
import type { EnumNames } from "../application.js";
import type { TextReading, TypeDeclaration, TypeReference } from "../declarations.js";
import type { Scalar } from "./scalars.js";

export type MemberType = ScalarType | EnumType | ModelType | ListType | DictionaryType | OpaqueType;

interface MayBeNull {
  /** Whether it can hold null, as every reference type can, however it is annotated. */
  readonly nullable: boolean;
}

export interface ScalarType extends MayBeNull {
  readonly kind: "scalar";
  readonly scalar: Scalar;
  /** For a string, what its converter does. */
  readonly reading?: TextReading;
}

export interface EnumType extends MayBeNull {
  readonly kind: "enum";
  readonly declaration: TypeDeclaration;
  readonly underlying: Scalar;
  /** Set if JSON carries it by name. */
  readonly names: EnumNames | undefined;
}

export interface ModelType extends MayBeNull {
  readonly kind: "model";
  readonly model: ClosedType;
}

export interface ListType extends MayBeNull {
  readonly kind: "list";
  readonly item: MemberType;
  readonly collection: "array" | "list" | "set";
}

export interface DictionaryType extends MayBeNull {
  readonly kind: "dictionary";
  readonly key: MemberType;
  readonly item: MemberType;
}

/** A type whose values the client cannot work out. It is `nullable` only if null is sure to be bound as null. */
export interface OpaqueType extends MayBeNull {
  /** Set for an id or a value object that is sent, and held, as the one value in its `member`. */
  readonly wraps?: {
    readonly className: string;
    readonly isStruct: boolean;
    readonly member: string;
    readonly type: ScalarType;
  };
  readonly kind: "opaque";
  /** Why rules on it stay on the server. */
  readonly reason: Explanation;
  /** Whether it is known to be a struct that holds no null. */
  readonly isStruct?: boolean;
  /** Whether a value may be a string, of which `[Required]` asks more than that it is there. */
  readonly mayBeText: boolean;
  /** Set for an `object` under System.Text.Json, which is null or a `JsonElement`. */
  readonly isBoxedElement?: true;
  /** What a form should take it for. */
  readonly looksLike?: MemberType;
  /** Set for an uploaded file, such as `IFormFile`. The client knows its name, type and size, and nothing else. */
  readonly fileClass?: string;
  /** The name to warn of, unless the server too takes any value for it. */
  readonly unchecked?: string;
  /** Its name, if it is a union. */
  readonly union?: string;
}

/** A type of the user's, with an argument for each type parameter. */
export interface ClosedType {
  readonly id: string;
  readonly declaration: TypeDeclaration;
  readonly arguments: readonly TypeReference[];
}

export function isScalar<Name extends string>(
  type: MemberType,
  ...names: readonly Name[]
): type is ScalarType & { readonly scalar: { readonly name: Name } } {
  return type.kind === "scalar" && names.some((name) => name === type.scalar.name);
}

export function isFile(type: { readonly kind: string; readonly fileClass?: string }): boolean {
  return type.fileClass !== undefined;
}

export function isFileList(type: MemberType): boolean {
  return type.kind === "list" && isFile(type.item);
}

export function isCollection(type: MemberType): type is ListType | DictionaryType {
  return type.kind === "list" || type.kind === "dictionary";
}

/** A scalar that is no longer checked, though forms still show it as what it is. Other types stay as they are. */
export function uncheckedType(type: MemberType, reason: Explanation): MemberType {
  if (type.kind !== "scalar") return type;
  return { kind: "opaque", nullable: false, reason, mayBeText: isScalar(type, "String"), looksLike: type };
}

export function isNeverNull(type: MemberType): boolean {
  return type.kind === "opaque" ? type.isStruct === true : !type.nullable;
}

/** What is left inside all collections. */
export function innermost(type: MemberType): MemberType {
  return isCollection(type) ? innermost(type.item) : type;
}
