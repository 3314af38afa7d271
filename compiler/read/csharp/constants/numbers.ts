/** C#'s numeric types: their literals and conversions. */
import type { NumberType } from "../../dotnet/declarations.js";
import { decimalText, integerRanges, type NumberConstant, numberConstant } from "../../dotnet/number-constants.js";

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
