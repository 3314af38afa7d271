import { isNullOrWhiteSpace, trimWhiteSpace } from "../dotnet/white-space.js";
import { raise } from "./exceptions.js";

export function isNullOrEmpty(text: string | null): boolean {
  return text === null || text === "";
}

/** `Substring`, and a range of a string. */
export function sliceOf(text: string, start: number, end: number = text.length): string {
  return start >= 0 && start <= end && end <= text.length
    ? text.slice(start, end)
    : raise("ArgumentOutOfRangeException");
}

export function insertText(text: string, start: number, inserted: string): string {
  return sliceOf(text, 0, start) + inserted + text.slice(start);
}

export function removeText(text: string, start: number, count: number = text.length - start): string {
  return sliceOf(text, 0, start) + text.slice(start + sliceOf(text, start, start + count).length);
}

export function indexFrom(text: string, character: string, start: number): number {
  const index = sliceOf(text, start).indexOf(character);
  return index < 0 ? index : start + index;
}

export function padText(text: string, length: number, filler: string, side: "start" | "end"): string {
  if (length < 0) raise("ArgumentOutOfRangeException");
  return side === "start" ? text.padStart(length, filler) : text.padEnd(length, filler);
}

/** The formats `D3` and `000`. */
export function paddedInteger(value: number | bigint, digits: number): string {
  return String(value).replace(/\d+/, (run) => run.padStart(digits, "0"));
}

/** No characters stand for white space. */
export function trimCharacters(text: string, characters: readonly string[], side?: "start" | "end"): string {
  const isTrimmed = (unit: string): boolean =>
    characters.length > 0 ? characters.includes(unit) : isNullOrWhiteSpace(unit);
  let [start, end] = [0, text.length];
  while (side !== "end" && start < end && isTrimmed(text.charAt(start))) start++;
  while (side !== "start" && start < end && isTrimmed(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/** `options` are `StringSplitOptions`: 1 removes empty entries, and 2 trims each. */
export function splitText(text: string, separator: string | RegExp, options = 0): string[] {
  const entries = text.split(separator).map((entry) => (options & 2 ? trimWhiteSpace(entry) : entry));
  return options & 1 ? entries.filter((entry) => entry !== "") : entries;
}

export function replaceText(text: string, old: string, replacement: string | null): string {
  return old === "" ? raise("ArgumentException") : text.split(old).join(replacement ?? "");
}

/** Only its sign is .NET's. Null comes first. */
export function compareOrdinal(a: string | null, b: string | null): number {
  return a === b ? 0 : a === null || (b !== null && a < b) ? -1 : 1;
}

/** Respells an invariant number with a culture's signs. */
export function inCulture(numeral: string, point: string, minus: string): string {
  return numeral.replace(".", point).replaceAll("-", minus);
}

/** The pieces between the characters that `unit` matches, or with `inRuns` between runs of them. */
export function splitAt(text: string, unit: RegExp, inRuns: boolean): string[] {
  const pieces = text.split(unit);
  return inRuns ? pieces.filter((piece, index) => piece !== "" || index === 0 || index === pieces.length - 1) : pieces;
}
