import { compareDecimals, type Decimal, decimalOf, unitsAndScale } from "../dotnet/decimals.js";
import { raise } from "./exceptions.js";
import { roundToEven } from "./integers.js";

function nearest(units: bigint, scale: number): Decimal {
  return decimalOf(units, scale) ?? raise("OverflowException");
}

/** The units of both, at the larger of their scales. */
function aligned(a: Decimal, b: Decimal): [a: bigint, b: bigint, scale: number] {
  const [[unitsA, scaleA], [unitsB, scaleB]] = [unitsAndScale(a), unitsAndScale(b)];
  const scale = Math.max(scaleA, scaleB);
  return [unitsA * 10n ** BigInt(scale - scaleA), unitsB * 10n ** BigInt(scale - scaleB), scale];
}

export function addDecimals(a: Decimal, b: Decimal): Decimal {
  const [x, y, scale] = aligned(a, b);
  return nearest(x + y, scale);
}

export function subtractDecimals(a: Decimal, b: Decimal): Decimal {
  return addDecimals(a, negateDecimal(b));
}

export function negateDecimal(value: Decimal): Decimal {
  const [units, scale] = unitsAndScale(value);
  return nearest(-units, scale);
}

export function multiplyDecimals(a: Decimal, b: Decimal): Decimal {
  const [[x, scaleA], [y, scaleB]] = [unitsAndScale(a), unitsAndScale(b)];
  // A zero keeps its places only where .NET multiplies within 32 bits, and they are not too many.
  const isShort = (units: bigint): boolean => units < 2n ** 32n && -units < 2n ** 32n;
  const isBareZero = isShort(x) && isShort(y) ? scaleA + scaleB > 47 : x * y === 0n;
  return isBareZero ? "0" : nearest(x * y, scaleA + scaleB);
}

export function divideDecimals(a: Decimal, b: Decimal): Decimal {
  const [[x, scaleA], [y, scaleB]] = [unitsAndScale(a), unitsAndScale(b)];
  if (y === 0n) raise("DivideByZeroException");
  if (x % y === 0n) return nearest(x / y, scaleA - scaleB);
  // With so many places, what is cut off cannot turn a quotient into a tie.
  return trimDecimal(nearest((x * 10n ** 90n) / y, 90 + scaleA - scaleB));
}

export function decimalRemainder(a: Decimal, b: Decimal): Decimal {
  const [x, y, scale] = aligned(a, b);
  if (y === 0n) raise("DivideByZeroException");
  return x % y === x ? a : nearest(x % y, scale);
}

/** `mode` is a `MidpointRounding`: to even, away from zero, toward zero, down or up. */
export function roundDecimal(value: Decimal, places: number, mode: number): Decimal {
  const [units, scale] = unitsAndScale(value);
  if (places < 0 || places > 28) raise("ArgumentOutOfRangeException");
  return scale <= places ? value : nearest(withoutDigits(units, scale - places, mode), places);
}

function withoutDigits(units: bigint, count: number, mode: number): bigint {
  const step = 10n ** BigInt(count);
  const [kept, rest, sign] = [units / step, units % step, units < 0n ? -1n : 1n];
  const excess = 2n * rest * sign - step;
  const goesOutward = [excess > 0n || (excess === 0n && kept % 2n !== 0n), excess >= 0n, false, rest < 0n, rest > 0n];
  return goesOutward[mode] ? kept + sign : kept;
}

/** Without trailing zeros, so that equal values are the same text. */
export function trimDecimal(value: Decimal): Decimal {
  return value.includes(".") ? value.replace(/\.?0*$/, "") : value;
}

export function sameDecimal(a: Decimal | null, b: Decimal | null): boolean {
  return a === null || b === null ? a === b : compareDecimals(a, b) === 0;
}

/** .NET keeps only the `digits` of which the binary type is sure, and finds them by scaling in doubles. */
export function doubleToDecimal(value: number, digits: number): Decimal {
  const size = Math.abs(value);
  if (!(size < 2 ** 96)) raise("OverflowException");
  if (size < 2 ** -95) return "0";
  const roughly = Math.floor(Math.log2(size));
  const exponent = 2 ** roughly > size ? roughly : roughly + 1;
  let scale = Math.min(digits - 1 - ((exponent * 19728) >> 16), 28);
  if (scale === -1 && size < 10 ** digits) scale = 0;
  let units = scale >= 0 ? size * Number(`1e${scale}`) : size / Number(`1e${-scale}`);
  if (units < 10 ** (digits - 1) && scale < 28) [units, scale] = [units * 10, scale + 1];
  let whole = roundToEven(units);
  if (whole === 0) return "0";
  // Where rounding has added a digit, one trailing zero stays.
  for (let removed = 1; removed < digits && scale > 0 && whole % 10 === 0; removed++) {
    whole /= 10;
    scale--;
  }
  return nearest(BigInt(Math.sign(value) * whole), scale);
}

/** A finite double is a whole number of halves, quarters and so on, so it has an exact decimal form. */
function exactUnitsAndScale(value: number): [units: bigint, scale: number] {
  let whole = value;
  let scale = 0;
  for (; !Number.isInteger(whole); scale++) whole *= 2;
  return [BigInt(whole) * 5n ** BigInt(scale), scale];
}

/** As .NET 11 converts: with all the digits that a decimal can hold. */
export function doubleToExactDecimal(value: number): Decimal {
  if (!Number.isFinite(value)) raise("OverflowException");
  const converted = nearest(...exactUnitsAndScale(value));
  return /[1-9]/.test(converted) ? converted : "0";
}

/** As .NET 11 rounds: 2.675 is a little less than it looks, so it becomes 2.67. */
export function roundDoubleExactly(value: number, places: number, mode: number): number {
  if (places < 0) raise("ArgumentOutOfRangeException");
  if (!(mode >= 0 && mode <= 4)) raise("ArgumentException");
  if (!Number.isFinite(value)) return value;
  const [units, scale] = exactUnitsAndScale(value);
  if (scale <= places) return value;
  return Number(`${withoutDigits(units, scale - places, mode)}e-${places}`) || Math.sign(value) * 0;
}

export function scaleOf(value: Decimal): number {
  return unitsAndScale(value)[1];
}

/** Formats such as `N2`, `F0` and `C`. What is rounded to zero has no sign. */
export function decimalToText(value: Decimal, places: number, point: string, group: string, currency = ""): string {
  const rounded = roundDecimal(value, places, 1);
  const [whole = "", fraction = ""] = rounded.replace("-", "").split(".");
  const sign = compareDecimals(rounded, "0") < 0 ? "-" : "";
  return sign + currency + whole.replace(/\B(?=(?:\d{3})+$)/g, group) + point + fraction.padEnd(places, "0");
}
