// The `TryParse` methods. Each gives the value, or null where .NET says false.

import { type Decimal, decimalOf, unitsAndScale } from "../dotnet/decimals.js";
import { type EnumNames, parseEnum } from "../dotnet/enums.js";
import { floatNumeral, integerNumeral } from "../dotnet/number-text.js";
import { trimWhiteSpace } from "../dotnet/white-space.js";
import { foldCase } from "./casing.js";
import { raise } from "./exceptions.js";

export function tryParseLong(text: string | null, min = -(2n ** 63n), max = 2n ** 63n - 1n): bigint | null {
  const numeral = integerNumeral(text ?? "");
  return numeral !== undefined && BigInt(numeral) >= min && BigInt(numeral) <= max ? BigInt(numeral) : null;
}

export function tryParseInteger(text: string | null, min = -2147483648, max = 2147483647): number | null {
  const value = Number(integerNumeral(text ?? ""));
  return value >= min && value <= max ? value || 0 : null;
}

/** `infinity` is the culture's word for it. */
export function tryParseDouble(text: string | null, point: string, group: string, infinity: string): number | null {
  const numeral = floatNumeral(text ?? "", point, group);
  if (numeral !== undefined) return Number(numeral);
  const [, sign, word] = /^([+-]?)(.*)$/s.exec(foldCase(trimWhiteSpace(text ?? ""))) ?? [];
  if (word === "NAN") return NaN;
  return word === foldCase(infinity) ? Number(`${sign}Infinity`) : null;
}

/** A decimal has no exponent, and may have its sign at the end. */
function decimalNumeral(text: string, point: string, group: string): string | undefined {
  const signFirst = text.replace(/^[\t-\r ]*([^\t-\r +-][^+-]*)([+-])[\t-\r ]*\0*$/, "$2$1");
  return /e/i.test(text) ? undefined : floatNumeral(signFirst, point, group);
}

export function tryParseDecimal(text: string | null, point: string, group: string): Decimal | null {
  const numeral = decimalNumeral(text ?? "", point, group);
  return (numeral && decimalOf(...unitsAndScale(numeral))) ?? null;
}

export function tryParseBool(text: string | null): boolean | null {
  const word = /^[\0\p{White_Space}]*([a-zA-Z]+)[\0\p{White_Space}]*$/u.exec(text ?? "")?.[1]?.toLowerCase();
  return word === "true" || word === "false" ? word === "true" : null;
}

/** For old callers' sake, a group may begin with a plus sign or `0x` in place of its first digits. */
function hyphenatedDigits(text: string): string | undefined {
  const groups = /^(.{8})-(.{4})-(.{4})-(.{4})-(.{4})([\da-f]{8})$/.exec(text)?.slice(1);
  return groups?.map((group) => group.replace(/^\+?(?:0x)?(?=.)/, (lead) => "0".repeat(lead.length))).join("");
}

/** As in `{0x1,0x2,0x3,{0x4,...}}`. The two short groups may overflow into nothing. */
function listedDigits(text: string): string | undefined {
  const plain = text.replace(/\p{White_Space}/gu, "").replace(/0x\+?(?:0x)?0*([\da-f]{1,8})/g, "<$1>");
  if (!/^\{(?:<\w+>,){3}\{(?:<\w\w?>,){7}<\w\w?>\}\}$/.test(plain)) return undefined;
  const groups = plain.match(/\w+/g) ?? [];
  return groups.map((group, index) => group.padStart(8, "0").slice(-([8, 4, 4][index] ?? 2))).join("");
}

/** `formats` are the letters of those that are allowed. */
export function tryParseGuid(text: string | null, formats = "NDBPX"): string | null {
  const trimmed = trimWhiteSpace(text ?? "").replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  const within = (open: string, close: string): string | undefined =>
    trimmed.startsWith(open) && trimmed.endsWith(close) ? hyphenatedDigits(trimmed.slice(1, -1)) : undefined;
  const readings = {
    N: trimmed,
    D: hyphenatedDigits(trimmed),
    B: within("{", "}"),
    P: within("(", ")"),
    X: listedDigits(trimmed),
  };
  const found = Object.entries(readings).find(
    ([format, digits = ""]) => formats.includes(format) && /^[\da-f]{32}$/.test(digits),
  );
  return found?.[1]?.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-") ?? null;
}

export function tryParseEnum(text: string | null, names: EnumNames, ignoreCase = false): number | null {
  const value = parseEnum(text ?? "", names, ignoreCase);
  return value === (value | 0) ? value | 0 : null;
}

/** `Parse`, from its `TryParse`. */
export function parsedWith<T>(value: T | null): T {
  return value ?? raise("FormatException");
}

/** `Parse` of an integer, which tells a number that is too large from what is no number. */
export function parsedInteger<T>(text: string, value: T | null): T {
  return value ?? raise(integerNumeral(text) === undefined ? "FormatException" : "OverflowException");
}

export function tryParseBigInteger(text: string | null): bigint | null {
  const numeral = integerNumeral(text ?? "");
  return numeral === undefined ? null : BigInt(numeral);
}

/** What `NumberStyles.None` lets through. */
export function digitsOrNull(text: string | null): string | null {
  return text !== null && /^\d+\0*$/.test(text) ? text : null;
}

/** An `int` with `NumberStyles.HexNumber`. */
export function tryParseHexadecimal(text: string | null): number | null {
  const digits = /^[\t-\r ]*0*([\da-f]{1,8})[\t-\r ]*\0*$/i.exec(text ?? "")?.[1];
  return digits === undefined ? null : Number.parseInt(digits, 16) | 0;
}

/** A `Version` is held as its `ToString()`. */
export function tryParseVersion(text: string | null): string | null {
  const parts = (text ?? "").split(".").map((part) => tryParseInteger(part, 0));
  return parts.length >= 2 && parts.length <= 4 && !parts.includes(null) ? parts.join(".") : null;
}

export function versionPart(version: string, index: number): number {
  return Number(version.split(".")[index] ?? -1);
}

/** What is let through without `NumberStyles.AllowThousands`. */
export function withoutGroups(text: string | null, group: string): string | null {
  return text?.includes(group) ? null : text;
}
