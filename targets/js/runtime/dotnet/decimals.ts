import type { Report } from "../report.js";
import { mismatches, refuse } from "./mismatches.js";

/** A decimal is held as the invariant culture prints it: no exponent, and with its trailing zeros, as in `"19.90"`. */
export type Decimal = string;

const maxUnits = 79228162514264337593543950335n;
const maxScale = 28;
const numeralParts = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;

export function decimal(json: unknown, report: Report): Decimal | undefined {
  const sent = typeof json === "number" ? String(json) : json;
  if (typeof json === "number" && !String(sent).includes("e")) return sent as Decimal;
  const parts = typeof sent === "string" && numeralParts.exec(sent);
  if (!parts) return refuse(json, report, mismatches.number);
  const [, sign, whole = "", fraction = "", exponent = "0"] = parts;
  const units = BigInt(whole + fraction);
  // Further out, the outcome is the same, and the powers of ten are costly.
  const scale = Math.max(-30, Math.min(fraction.length - Number(exponent), parts[0].length + 30));
  return decimalOf(sign === "-" ? -units : units, scale) ?? report.mismatch(mismatches.size);
}

/** The decimal nearest to `units / 10 ** scale`, ties to even. There is none beyond 96 bits. */
export function decimalOf(units: bigint, scale: number): Decimal | undefined {
  const size = (units < 0n ? -units : units) * 10n ** BigInt(Math.max(-scale, 0));
  const exactScale = Math.max(scale, 0);
  for (let kept = Math.min(exactScale, maxScale); kept >= 0; kept--) {
    const rounded = divideToEven(size, 10n ** BigInt(exactScale - kept));
    if (rounded > maxUnits) continue;
    const digits = String(rounded).padStart(kept + 1, "0");
    const sign = units < 0n && rounded > 0n ? "-" : "";
    return sign + (kept === 0 ? digits : `${digits.slice(0, -kept)}.${digits.slice(-kept)}`);
  }
  return undefined;
}

function divideToEven(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const excess = (dividend % divisor) * 2n - divisor;
  return excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** The inverse of `decimalOf`. */
export function unitsAndScale(value: Decimal): [units: bigint, scale: number] {
  const [whole = "", fraction = ""] = value.split(".");
  return [BigInt(whole + fraction), fraction.length];
}

/** Negative, zero or positive, as `a` is less than, equal to or greater than `b`. */
export function compareDecimals(a: Decimal, b: Decimal): number {
  const roughly = Number(a) - Number(b);
  if (roughly !== 0) return roughly;
  const [unitsA, scaleA] = unitsAndScale(a);
  const [unitsB, scaleB] = unitsAndScale(b);
  return Number(unitsA * 10n ** BigInt(scaleB) - unitsB * 10n ** BigInt(scaleA));
}

/** .NET divides two doubles, which beyond 15 digits does not always give the nearest one. */
export function decimalToDouble(value: Decimal): number {
  if (value.length <= 15) return Number(value);
  const [units, scale] = unitsAndScale(value);
  const low = units % 2n ** 64n;
  return (Number(low) + Number(units - low)) / Number(`1e${scale}`);
}
