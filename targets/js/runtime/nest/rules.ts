/** The tests of class-validator that are too long for an expression and need no package. */
import { isJsonObject } from "../json.js";

/** `each: true`. Every item is tested, since the server would throw for any of them. */
export function holdsForEach(value: unknown, test: (item: unknown) => unknown): unknown {
  if (!Array.isArray(value) && !(value instanceof Set) && !(value instanceof Map)) return test(value);
  return Array.from(value.values(), (item) => test(item)).every(Boolean);
}

/** A surrogate pair is one character, and a variation selector is part of the one before it. */
export function isTextOfLength(value: unknown, min?: number, max?: number): boolean {
  if (typeof value !== "string") return false;
  let { length } = value;
  // A character takes at most three units, so most texts fit however they are counted.
  if (length >= 3 * (min || 0) && (max === undefined || length <= max)) return true;
  if (/[\uD800-\uDBFF]|\uFE0E|\uFE0F/.test(value)) {
    length -= value.match(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g)?.length ?? 0;
    length -= value.match(/(?!\uFE0E|\uFE0F).(?:\uFE0E|\uFE0F)/gs)?.length ?? 0;
  }
  return length >= (min || 0) && (max === undefined || length <= max);
}

export function isTextMatching(value: unknown, pattern: RegExp | string, flags?: string): boolean {
  return (
    typeof value === "string" && value.search(pattern instanceof RegExp ? pattern : new RegExp(pattern, flags)) >= 0
  );
}

interface NumberOptions {
  readonly allowNaN?: boolean;
  readonly allowInfinity?: boolean;
  readonly maxDecimalPlaces?: number;
}

/** Like the server, it throws where it must count the places of a number such as 1e-7. */
export function isNumberWithin(value: unknown, options: NumberOptions = {}): boolean {
  if (typeof value !== "number") return false;
  const { allowNaN, allowInfinity, maxDecimalPlaces } = options;
  if (!Number.isFinite(value)) return Boolean(Number.isNaN(value) ? allowNaN : allowInfinity);
  if (maxDecimalPlaces === undefined) return true;
  return (Number.isInteger(value) ? 0 : (String(value).split(".")[1] as string).length) <= maxDecimalPlaces;
}

/** NaN for anything but a valid date, which therefore fails every comparison. */
export function instantOf(value: unknown): number {
  return value instanceof Date ? value.getTime() : Number.NaN;
}

export function instantOfLimit(limit: Date | (() => Date)): number {
  return (limit instanceof Date ? limit : limit()).getTime();
}

export function isAmong(value: unknown, choices: unknown): boolean {
  return Array.isArray(choices) && choices.some((choice) => choice === value);
}

export function hasUniqueItems(value: unknown, identify?: (item: unknown) => unknown): boolean {
  if (!Array.isArray(value)) return false;
  const keys = identify ? value.map((item) => (item === null || item === undefined ? item : identify(item))) : value;
  // The server looks for each key with indexOf, which never finds NaN.
  return new Set(keys).size === keys.length && !keys.includes(Number.NaN);
}

export function hasAnyMember(value: unknown, options?: { readonly nullable?: boolean }): boolean {
  const counts = (member: unknown): boolean => options?.nullable !== false || (member !== undefined && member !== null);
  return isJsonObject(value) && Object.values(value).some(counts);
}

export function isTimeZoneName(value: unknown): boolean {
  try {
    return typeof value === "string" && Boolean(Intl.DateTimeFormat(undefined, { timeZone: value }));
  } catch {
    return false;
  }
}
