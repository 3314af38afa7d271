// Newtonsoft.Json and MVC's form binders take more spellings of a value than System.Text.Json does.
import { foldCase } from "../csharp/casing.js";
import type { Converter } from "../report.js";
import { floatNumeral, integerNumeral } from "./number-text.js";
import { trimWhiteSpace } from "./white-space.js";

/**
 * Turns a value into the spelling that System.Text.Json's converter takes. It gives `unreadable` for what the
 * server refuses, and undefined for what only the server can judge, on which no rule then runs.
 */
export type Spelling = (json: unknown) => unknown;

export const unreadable: unique symbol = /* @__PURE__ */ Symbol("unreadable");

export function respelled<T>(respell: Spelling, convert: Converter<T>): Converter<T | undefined> {
  return (json, report) => {
    const spelling = json === null ? null : respell(json);
    return spelling === undefined ? undefined : convert(spelling, report);
  };
}

/** Half of a surrogate pair arrives as the replacement character. */
export function looseText(json: unknown): unknown {
  return typeof json === "object" ? json : String(json).replace(/\p{Cs}/gu, "\uFFFD");
}

export function looseInteger(json: unknown): unknown {
  return typeof json === "string" ? (integerNumeral(json)?.replace(/^\+|^-(?=0+$)/, "") ?? unreadable) : json;
}

/** `infinity` is the culture's word for it. */
export function looseFloat(point: string, group: string, infinity: string): Spelling {
  const symbols = new Map([
    ["NAN", NaN],
    ["+NAN", NaN],
    ["-NAN", NaN],
    [foldCase(infinity), Infinity],
    [`+${foldCase(infinity)}`, Infinity],
    [`-${foldCase(infinity)}`, -Infinity],
  ]);
  return (json) => {
    if (typeof json !== "string") return json;
    const numeral = floatNumeral(json, point, group);
    return numeral === undefined ? (symbols.get(foldCase(trimWhiteSpace(json))) ?? unreadable) : Number(numeral);
  };
}

export function looseDecimal(point: string, group: string): Spelling {
  return (json) => (typeof json === "string" ? (floatNumeral(json, point, group) ?? unreadable) : json);
}

export function looseBool(json: unknown): unknown {
  const word = typeof json === "string" && trimWhiteSpace(json).toLowerCase();
  return word === "true" || word === "false" ? word === "true" : json;
}

/** With hyphens or without, and the former also in braces or parentheses. */
export function looseGuid(json: unknown): unknown {
  if (typeof json !== "string") return json;
  const digits = trimWhiteSpace(json).replace(/^\{(.{36})\}$|^\((.{36})\)$/, "$1$2");
  return /0x|\+/i.test(digits) ? undefined : digits.replace(/^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/, "$1-$2-$3-$4-$5");
}
