/** Numbers as both readers write them into declarations. */
import type { Constant, NumberType } from "./declarations.js";

export type NumberConstant = Extract<Constant, { kind: "number" }>;
type Range = readonly [min: bigint, max: bigint];

const signed = (bits: bigint): Range => [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n];
const unsigned = (bits: bigint): Range => [0n, 2n ** bits - 1n];

export const integerRanges: ReadonlyMap<NumberType, Range> = new Map([
  ["SByte", signed(8n)],
  ["Byte", unsigned(8n)],
  ["Int16", signed(16n)],
  ["UInt16", unsigned(16n)],
  ["Int32", signed(32n)],
  ["UInt32", unsigned(32n)],
  ["Int64", signed(64n)],
  ["UInt64", unsigned(64n)],
]);

const numberTypes: readonly NumberType[] = [...integerRanges.keys(), "Single", "Double", "Decimal"];

export function numberTypeNamed(fullName: string): NumberType | undefined {
  return numberTypes.find((type) => fullName === `System.${type}`);
}

/** An integer wraps around, as under `unchecked`; elsewhere an overflow would not have compiled. */
export function numberConstant(type: NumberType, value: bigint | number): NumberConstant {
  const range = integerRanges.get(type);
  if (range) {
    const [min, max] = range;
    const size = max - min + 1n;
    return { kind: "number", type, text: String(((((BigInt(value) - min) % size) + size) % size) + min) };
  }
  if (type === "Decimal") return { kind: "number", type, text: decimalText(String(value)) };
  const real = type === "Single" ? Math.fround(Number(value)) : Number(value);
  return { kind: "number", type, text: Object.is(real, -0) ? "-0" : String(real) };
}

/** A decimal as .NET holds it: `units` divided by ten to the power of `scale`. */
export interface Decimal {
  readonly units: bigint;
  readonly scale: number;
}

export function parseDecimal(text: string): Decimal {
  const [mantissa = "", exponent = "0"] = text.split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  const scale = fraction.length - Number(exponent);
  return { units: BigInt(whole + fraction) * 10n ** BigInt(Math.max(-scale, 0)), scale: Math.max(scale, 0) };
}

export function formatDecimal({ units, scale }: Decimal): string {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, "0");
  return (units < 0n ? "-" : "") + (scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`);
}

export function decimalText(text: string): string {
  return formatDecimal(parseDecimal(text));
}
