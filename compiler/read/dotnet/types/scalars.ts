import { call, constant } from "../../../model/build.js";
import type { Builtin, Expression, Json, TextFormat } from "../../../model/index.js";

export interface Scalar {
  /** In the namespace `System`. */
  readonly name: string;
  /** The kinds of type that are read and compared alike. */
  readonly family: "text" | "boolean" | "integer" | "float" | "decimal" | "ticks" | "bytes";
  /** System.Text.Json's converter. */
  readonly converter: Builtin;
  /** `default(T)` in JSON; null for a reference type. */
  readonly zero: Json;
  readonly format?: TextFormat;
  readonly isInstant?: true;
}

const firstDay = "0001-01-01";

const table: readonly Scalar[] = [
  { name: "String", family: "text", converter: "text", zero: null },
  { name: "Uri", family: "text", converter: "text", zero: null, format: "uri" },
  { name: "Char", family: "text", converter: "character", zero: "\0", format: "character" },
  { name: "Guid", family: "text", converter: "guid", zero: "00000000-0000-0000-0000-000000000000", format: "uuid" },
  { name: "Boolean", family: "boolean", converter: "bool", zero: false },
  { name: "SByte", family: "integer", converter: "int8", zero: 0 },
  { name: "Byte", family: "integer", converter: "uint8", zero: 0 },
  { name: "Int16", family: "integer", converter: "int16", zero: 0 },
  { name: "UInt16", family: "integer", converter: "uint16", zero: 0 },
  { name: "Int32", family: "integer", converter: "int32", zero: 0 },
  { name: "UInt32", family: "integer", converter: "uint32", zero: 0 },
  { name: "Int64", family: "integer", converter: "int64", zero: 0 },
  { name: "UInt64", family: "integer", converter: "uint64", zero: 0 },
  { name: "Single", family: "float", converter: "float32", zero: 0 },
  { name: "Double", family: "float", converter: "float64", zero: 0 },
  { name: "Decimal", family: "decimal", converter: "decimal", zero: 0 },
  { name: "DateTime", family: "ticks", converter: "dateTime", zero: firstDay, format: "dateTime" },
  {
    name: "DateTimeOffset",
    family: "ticks",
    converter: "dateTimeOffset",
    zero: `${firstDay}T00:00Z`,
    format: "dateTime",
    isInstant: true,
  },
  { name: "DateOnly", family: "ticks", converter: "dateOnly", zero: firstDay, format: "date" },
  { name: "TimeOnly", family: "ticks", converter: "timeOnly", zero: "00:00:00", format: "time" },
  { name: "TimeSpan", family: "ticks", converter: "timeSpan", zero: "00:00:00", format: "duration" },
];

export const scalars: ReadonlyMap<string, Scalar> = new Map(table.map((scalar) => [`System.${scalar.name}`, scalar]));

export const byteArray: Scalar = { name: "Byte[]", family: "bytes", converter: "bytes", zero: null, format: "base64" };

export function isNumeric({ family }: Scalar): boolean {
  return family === "integer" || family === "float" || family === "decimal";
}

/** The size of an integer type, and whether it has a sign. */
export function widthOf({ converter }: Scalar): { readonly bits: number; readonly isSigned: boolean } {
  return { bits: Number(converter.replace(/\D/g, "")), isSigned: !converter.startsWith("u") };
}

export function isLong({ name }: Scalar): boolean {
  return name === "Int64" || name === "UInt64";
}

/** The bound value for a constant, which is given as System.Text.Json would read it. */
export function boundValue(scalar: Scalar, json: string | number | boolean): Expression {
  if (isLong(scalar)) return constant(BigInt(json));
  switch (scalar.family) {
    case "integer":
    case "float":
      return constant(scalar.name === "Single" ? Math.fround(Number(json)) : Number(json));
    case "decimal":
      return constant(String(json));
    case "ticks":
      return json === scalar.zero
        ? constant(0n)
        : { kind: "once", hint: "ticks", value: call("ticksOf", constant(json)) };
    default:
      return constant(scalar.name === "Guid" ? String(json).toLowerCase() : json);
  }
}
