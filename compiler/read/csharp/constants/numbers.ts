/** C#'s numeric types: their literals and conversions. */
import type { Constant, NumberType } from "../../dotnet/declarations.js";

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

export function fits(value: bigint, type: NumberType): boolean {
  const range = integerRanges.get(type);
  return range !== undefined && range[0] <= value && value <= range[1];
}

export function convertNumber(from: NumberConstant, to: NumberType): NumberConstant | undefined {
  if (from.type === to) return from;
  if (integerRanges.has(from.type)) return numberConstant(to, BigInt(from.text));
  const value = Number(from.text);
  if (to === "Single" || to === "Double") return numberConstant(to, value);
  if (!Number.isFinite(value)) return undefined;
  // .NET keeps only the digits of which the binary type is sure.
  if (to === "Decimal") return numberConstant(to, Number(value.toPrecision(from.type === "Single" ? 7 : 15)));
  return numberConstant(to, from.type === "Decimal" ? BigInt(from.text.replace(/\..*/, "")) : Math.trunc(value));
}

export function integerLiteral(written: string): NumberConstant | undefined {
  if (/^(?:0|[1-9]\d{0,8})$/.test(written)) return { kind: "number", type: "Int32", text: written };
  const [, digits, suffix = ""] =
    /^(0x[\da-f]+|0b[01]+|\d+)([ul]*)$/.exec(written.toLowerCase().replaceAll("_", "")) ?? [];
  if (digits === undefined) return undefined;
  const value = BigInt(digits);
  const type = (["Int32", "UInt32", "Int64", "UInt64"] as const)
    .filter((name) => (name.startsWith("U") || !suffix.includes("u")) && (name.endsWith("64") || !suffix.includes("l")))
    .find((name) => fits(value, name));
  return type && numberConstant(type, value);
}

export function realLiteral(written: string): NumberConstant | undefined {
  const [, digits, suffix] =
    /^([\d.]+(?:e[+-]?\d{1,3})?)([fdm]?)$/.exec(written.toLowerCase().replaceAll("_", "")) ?? [];
  if (digits === undefined) return undefined;
  if (suffix === "m") return { kind: "number", type: "Decimal", text: decimalText(digits) };
  return numberConstant(suffix === "f" ? "Single" : "Double", Number(digits));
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

function decimalText(text: string): string {
  return formatDecimal(parseDecimal(text));
}
