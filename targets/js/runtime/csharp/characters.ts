import { leaveToServer, raise } from "./exceptions.js";

// A character is a string of one UTF-16 unit. Half of a surrogate pair is in none of these categories.

function inCategory(category: RegExp): (character: string) => boolean {
  return (character) => category.test(character);
}

/** For `char.IsUpper(text, index)` and its kin, which take a surrogate pair that starts there as a whole. */
export function characterAt(text: string, index: number): string {
  return String.fromCodePoint(text.codePointAt(index) ?? raise("ArgumentOutOfRangeException"));
}

export const isDigit = /* @__PURE__ */ inCategory(/\p{Nd}/u);
export const isLetter = /* @__PURE__ */ inCategory(/\p{L}/u);
export const isLetterOrDigit = /* @__PURE__ */ inCategory(/[\p{L}\p{Nd}]/u);
export const isUpper = /* @__PURE__ */ inCategory(/\p{Lu}/u);
export const isLower = /* @__PURE__ */ inCategory(/\p{Ll}/u);
export const isWhiteSpace = /* @__PURE__ */ inCategory(/\p{White_Space}/u);
export const isNumeral = /* @__PURE__ */ inCategory(/\p{N}/u);
export const isPunctuation = /* @__PURE__ */ inCategory(/\p{P}/u);
export const isSymbol = /* @__PURE__ */ inCategory(/\p{S}/u);
export const isControl = /* @__PURE__ */ inCategory(/\p{Cc}/u);

/** `char.GetNumericValue`. Browsers have no table of the values of other scripts' numerals. */
export function numericValueOf(unit: string): number {
  if (unit >= "0" && unit <= "9") return Number(unit);
  return /[\p{N}\p{Lo}]/u.test(unit) ? leaveToServer() : -1;
}
