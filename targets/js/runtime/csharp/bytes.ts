import { isLenientBase64String } from "../dotnet/base64.js";
import { type Decimal, unitsAndScale } from "../dotnet/decimals.js";
import { raise } from "./exceptions.js";

/** Half of a surrogate pair becomes the replacement character, here as in .NET and in Node. */
export function utf8Bytes(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** `Convert.FromBase64String`. */
export function fromBase64(text: string): Uint8Array {
  if (!isLenientBase64String(text)) raise("FormatException");
  return Uint8Array.from(atob(text), (unit) => unit.charCodeAt(0));
}

/** `Convert.TryFromBase64String`: the number of bytes, if there is room for them. */
export function base64Length(text: string, room: number): number | null {
  const length = isLenientBase64String(text) ? atob(text).length : Infinity;
  return length <= room ? length : null;
}

/** `BitConverter.GetBytes` of an `int`, on a little-endian server. */
export function bytesOfInteger(value: number): number[] {
  return [0, 8, 16, 24].map((shift) => (value >> shift) & 255);
}

/** `decimal.GetBits`. */
export function bitsOfDecimal(value: Decimal): number[] {
  const [units, scale] = unitsAndScale(value);
  const size = units < 0n ? -units : units;
  const words = [0n, 32n, 64n].map((shift) => Number(BigInt.asIntN(32, size >> shift)));
  return [...words, (scale << 16) | (units < 0n ? 1 << 31 : 0)];
}
