// System.Text.Json's converters for the commonest types, with the web defaults, under which numbers may be quoted.
import type { Converter, Report } from "../report.js";
import { mismatches, refuse } from "./mismatches.js";

const loneSurrogate = /\p{Cs}/u;
const numeral = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

export function orNull<T>(convert: Converter<T>): Converter<T | null> {
  return (json, report) => (json === null ? null : convert(json, report));
}

export function text(json: unknown, report: Report): string | null | undefined {
  if (json === null || (typeof json === "string" && !loneSurrogate.test(json))) return json;
  return report.mismatch(mismatches.text);
}

export function character(json: unknown, report: Report): string | undefined {
  if (typeof json === "string" && json.length === 1 && !loneSurrogate.test(json)) return json;
  return refuse(json, report, mismatches.character);
}

export function bool(json: unknown, report: Report): boolean | undefined {
  return typeof json === "boolean" ? json : refuse(json, report, mismatches.boolean);
}

/** An unsigned type takes no sign, not even a plus. */
export function spellsInteger(json: unknown, signed: boolean): json is string {
  return typeof json === "string" && (signed ? /^[+-]?\d+$/ : /^\d+$/).test(json);
}

function integer(min: number, max: number): Converter<number | undefined> {
  return (json, report) => {
    const value = spellsInteger(json, min < 0) ? Number(json) : json;
    if (typeof value !== "number" || !Number.isInteger(value)) return refuse(json, report, mismatches.integer);
    return value >= min && value <= max ? value || 0 : report.mismatch(mismatches.size);
  };
}

export const int8 = /* @__PURE__ */ integer(-128, 127);
export const uint8 = /* @__PURE__ */ integer(0, 255);
export const int16 = /* @__PURE__ */ integer(-32768, 32767);
export const uint16 = /* @__PURE__ */ integer(0, 65535);
export const int32 = /* @__PURE__ */ integer(-2147483648, 2147483647);
export const uint32 = /* @__PURE__ */ integer(0, 4294967295);

export function float64(json: unknown, report: Report): number | undefined {
  if (typeof json === "number") return json;
  if (json === "NaN" || json === "Infinity" || json === "-Infinity") return Number(json);
  if (typeof json !== "string" || !numeral.test(json)) return refuse(json, report, mismatches.number);
  return Number.isFinite(Number(json)) ? Number(json) : report.mismatch(mismatches.size);
}

/** A number that is too large becomes infinite, unless it was quoted. */
export function float32(json: unknown, report: Report): number | undefined {
  const wide = float64(json, report);
  if (wide === undefined) return undefined;
  const value = Math.fround(wide);
  const overflows = typeof json === "string" && Number.isFinite(wide) && !Number.isFinite(value);
  return overflows ? report.mismatch(mismatches.size) : value;
}

/** For a number that must not be quoted. */
export function unquoted<T>(convert: Converter<T>): Converter<T | undefined> {
  return (json, report) => (typeof json === "string" ? report.mismatch(mismatches.number) : convert(json, report));
}
