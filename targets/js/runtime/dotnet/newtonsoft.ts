// The spellings that are Newtonsoft.Json's alone.
import type { Converter } from "../report.js";
import { wrapInteger } from "./number-text.js";
import { looseBool, looseDecimal, looseInteger, type Spelling, unreadable } from "./spellings.js";

/** The empty string stands for null, except in a string. */
export function emptyAsNull<T>(convert: Converter<T>): Converter<T> {
  return (json, report) => convert(json === "" ? null : json, report);
}

/** The types that its reader has no method for go through `Convert.ChangeType`, which rounds, half to even. */
export function roundedInteger(json: unknown): unknown {
  if (typeof json !== "number" && typeof json !== "boolean") return looseInteger(json);
  const nearest = Math.round(Number(json));
  return (nearest - Number(json) === 0.5 ? nearest - Math.abs(nearest % 2) : nearest) || 0;
}

export function numberAsBool(json: unknown): unknown {
  return typeof json === "number" ? json !== 0 : looseBool(json);
}

/** A number is cast to the enum's underlying type, unchecked. */
export function castEnum(bits: number, isSigned: boolean, takesBool: boolean): Spelling {
  return (json) => {
    if (typeof json === "boolean" && takesBool) return Number(json);
    return typeof json === "number" && Number.isSafeInteger(json) ? wrapInteger(json, bits, isSigned) : json;
  };
}

export function exactTime(json: unknown): unknown {
  return /^\d\d:\d\d(?::\d\d(?:\.\d{0,7})?)?$/.test(String(json)) ? String(json).replace(/\.$/, "") : unreadable;
}

/** A member without a setter takes in an object or a list, and overlooks anything else. */
export function filledInto<T>(initial: unknown, convert: Converter<T>): Converter<T> {
  return (json, report) => convert(typeof json === "object" ? (json ?? initial ?? null) : (initial ?? null), report);
}

export function codeAsCharacter(json: unknown): unknown {
  return typeof json === "number" && json === (json & 0xffff) ? String.fromCharCode(json) : json;
}

/** A decimal's sign may follow it. */
export function signedDecimal(json: unknown): unknown {
  return looseDecimal(".", ",")(typeof json === "string" ? json.replace(/^\s*([\d.,]+)\s*([+-])\s*$/, "$2$1") : json);
}

/** Bytes may also come as a list of numbers, or as the text of a Guid. */
export function looseBytes(json: unknown): unknown {
  return Array.isArray(json) || /-|=/.test(String(json)) ? undefined : json;
}
