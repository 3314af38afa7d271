// For a string that goes through a `JsonConverter` of the user's.
import type { Converter } from "../report.js";
import { text } from "./scalars.js";

/** Unless the converter `refusesOthers`, what it makes of a value that is no string is not known. */
export function convertedText(
  steps: readonly ((value: string) => string)[],
  refusesOthers: boolean,
): Converter<string | null | undefined> {
  return (json, report) => {
    const value = refusesOthers || json === null || typeof json === "string" ? text(json, report) : undefined;
    return typeof value === "string" ? steps.reduce((changed, step) => step(changed), value) : value;
  };
}

const entities = new Map([
  ["<", "&lt;"],
  [">", "&gt;"],
  ['"', "&quot;"],
  ["&", "&amp;"],
]);

/** `WebUtility.HtmlEncode`. */
export function htmlEncode(value: string): string {
  return value.replace(
    /[<>"&'\xA0-\xFF\u{10000}-\u{10FFFF}]/gu,
    (unit) => entities.get(unit) ?? `&#${unit.codePointAt(0)};`,
  );
}
