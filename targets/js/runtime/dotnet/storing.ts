// For a member whose setter or constructor trims its value, changes its letter case, or throws for a blank one.
import type { Converter } from "../report.js";
import { mismatches, refuse } from "./mismatches.js";
import { trimWhiteSpace } from "./white-space.js";

/** `blanks` are what becomes of null, of "" and of white space: a value, true for itself, or false for an exception. */
export function storedAs<T>(
  convert: Converter<T>,
  steps: readonly ((value: string) => string)[],
  blanks: readonly (string | null | boolean)[],
): Converter<T | string | null | undefined> {
  return (json, report) => {
    const value = convert(json, report);
    if (value !== null && typeof value !== "string") return value;
    const text = value as string | null;
    if (text !== null && trimWhiteSpace(text) !== "") return steps.reduce((changed, step) => step(changed), text);
    const stored = blanks[text === null ? 0 : Math.min(text.length, 1) + 1];
    if (stored === false) return refuse(null, report, mismatches.required);
    return stored === true ? text : stored;
  };
}
