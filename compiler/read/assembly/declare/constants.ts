/** Numbers, characters, booleans and enums, as the Constant table, attributes and code hold them. */
import type { Constant } from "../../dotnet/declarations.js";
import { integerRanges, numberConstant, numberTypeNamed } from "../../dotnet/number-constants.js";
import { type Bytes, damaged, type Width } from "../metadata/bytes.js";
import { isStatic, type Token } from "../metadata/schema.js";
import { signatureAt } from "../metadata/signatures.js";
import { type ClrNamedType, type ClrType, isNamed, primitiveType } from "../metadata/types.js";
import { nameOf } from "./references.js";
import { definitionAt, type Site, siteOf } from "./site.js";

export const unknownConstant: Constant = { kind: "unknown", text: "a value in compiled code" };

const widths: ReadonlyMap<string, Width> = new Map(
  Object.entries<Width>({
    ...{ Boolean: 1, SByte: 1, Byte: 1, Char: 2, Int16: 2, UInt16: 2 },
    ...{ Int32: 4, UInt32: 4, Single: 4, Int64: 8, UInt64: 8, Double: 8 },
  }).map(([name, width]) => [`System.${name}`, width]),
);

/** An enum's one instance field has its underlying type. */
export function underlyingTypeOf({ metadata, type }: Site): ClrType | undefined {
  const field = metadata.members("TypeDef", type, "Field").find((row) => !isStatic(row));
  return field && signatureAt(metadata, field.signature).result;
}

/** The primitive in which a type's values are stored. Nothing tells that of an enum that is not at hand. */
function storageOf(site: Site, type: ClrNamedType): string | undefined {
  if (widths.has(type.name)) return type.name;
  const definition = definitionAt(site, type);
  const underlying = definition && underlyingTypeOf(siteOf(site.linker, definition));
  return underlying?.kind === "named" ? underlying.name : undefined;
}

/** Gives a number the meaning that it has in a type. Any type but the primitives is taken for an enum. */
export function scalarOf(site: Site, value: bigint | number, type: ClrNamedType): Constant {
  const storage = numberTypeNamed(storageOf(site, type) ?? "");
  if (typeof value === "number") {
    return storage === "Single" || storage === "Double" ? numberConstant(storage, value) : unknownConstant;
  }
  if (type.name === "System.Boolean") return { kind: "boolean", value: value !== 0n };
  if (type.name === "System.Char") return { kind: "char", value: String.fromCharCode(Number(value)) };
  if (storage && widths.has(type.name)) return numberConstant(storage, value);
  const { kind, name } = nameOf(site, type, "value");
  const exact = storage && integerRanges.has(storage) ? BigInt(numberConstant(storage, value).text) : value;
  return kind === "named" ? { kind: "enum", type: name, value: exact } : unknownConstant;
}

/** `guess` is the width to try for an enum that is not at hand. */
export function readScalar(site: Site, bytes: Bytes, type: ClrNamedType, guess: Width = 4): Constant {
  if (type.name === "System.Single") return scalarOf(site, bytes.real(4), type);
  if (type.name === "System.Double") return scalarOf(site, bytes.real(8), type);
  return scalarOf(site, bytes.integer(widths.get(storageOf(site, type) ?? "") ?? guess), type);
}

const nullReference = 0x12;

/** The value of an enum's member or a parameter's default. It is stored as a primitive, whatever its `type`. */
export function constantOf(site: Site, owner: Token, type: ClrType): Constant | undefined {
  const [row] = site.metadata.ownedBy("Constant", owner);
  if (!row) return undefined;
  if (row.type === nullReference) return { kind: "null" };
  const bytes = site.metadata.blob(row.value);
  const stored = primitiveType(row.type) ?? damaged("a constant has an unknown type");
  if (isNamed(stored, "System.String")) return { kind: "string", value: bytes.text("utf16le") };
  const isEnum = type.kind === "named" && type.isValue && !widths.has(type.name);
  return readScalar(site, bytes, isEnum ? type : stored, widths.get(stored.name));
}
