import { raise } from "./exceptions.js";

type Integer = number | bigint;

/** The least value of a type has no opposite. */
function checkDivision(dividend: Integer, divisor: Integer): void {
  const least = typeof dividend === "number" ? -2147483648 : -9223372036854775808n;
  if (Number(divisor) === 0) raise("DivideByZeroException");
  if (dividend === least && Number(divisor) === -1) raise("OverflowException");
}

export function quotientOf(dividend: Integer, divisor: Integer): Integer {
  checkDivision(dividend, divisor);
  const quotient = BigInt(dividend) / BigInt(divisor);
  return typeof dividend === "number" ? Number(quotient) : quotient;
}

export function remainderOf(dividend: Integer, divisor: Integer): Integer {
  checkDivision(dividend, divisor);
  const remainder = BigInt(dividend) % BigInt(divisor);
  return typeof dividend === "number" ? Number(remainder) : remainder;
}

export function checkedWithin<T extends Integer>(value: T, min: Integer, max: Integer): T {
  return value >= min && value <= max ? value : raise("OverflowException");
}

/** A cast from a floating-point number, which from .NET 9 on stops at the ends of the type. */
export function truncatedWithin(value: number, min: Integer, max: Integer): Integer {
  if (value <= min || value >= max) return value <= min ? min : max;
  const whole = Math.trunc(value) || 0;
  return typeof min === "number" ? whole : BigInt(whole);
}

export function roundToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

/** `mode` is a `MidpointRounding`. .NET scales in doubles too, and leaves alone what is too large to have places. */
export function roundDouble(value: number, places: number, mode: number): number {
  if (places < 0 || places > 15) raise("ArgumentOutOfRangeException");
  const awayFromZero = (scaled: number): number => Math.sign(scaled) * Math.round(Math.abs(scaled));
  const round = [roundToEven, awayFromZero, Math.trunc, Math.floor, Math.ceil][mode] ?? raise("ArgumentException");
  const scale = Number(`1e${places}`);
  return Math.abs(value) < 1e16 ? round(value * scale) / scale : value;
}
