/** Dates and times as .NET prints them. Each is given as a `Date` whose UTC clock shows it. */
import { cached } from "../../cached.js";
import type { DotnetServer } from "../settings.js";
import type { Formattable } from "./composite-format.js";

/** Making a format takes a millisecond, and each posted member asks. */
const firstParts = new Map<string, string>();

export function firstPartOfDate(culture: string): "day" | "month" | "year" {
  const type = cached(firstParts, culture, () => new Intl.DateTimeFormat(culture).formatToParts(0)[0]?.type ?? "year");
  return type === "day" || type === "month" ? type : "year";
}

function inStyle(date: Date, options: Intl.DateTimeFormatOptions, { culture, isFramework }: DotnetServer): string {
  const format = new Intl.DateTimeFormat(culture, { ...options, timeZone: "UTC", numberingSystem: "latn" });
  const year = String(date.getUTCFullYear()).padStart(4, "0");
  const text = format.formatToParts(date).map(({ type, value }) => (type === "year" ? year : value));
  // ICU puts a narrow no-break space before AM and PM. Windows does not, and V8 hides it in some versions.
  return text.join("").replace(/\s(?=[AP]M$)/, isFramework ? " " : "\u202F");
}

const standardFormats = new Map<string, readonly Intl.DateTimeFormatOptions[]>([
  ["d", [{ dateStyle: "short" }]],
  ["D", [{ dateStyle: "full" }]],
  ["t", [{ timeStyle: "short" }]],
  ["T", [{ timeStyle: "medium" }]],
  ["g", [{ dateStyle: "short" }, { timeStyle: "short" }]],
  ["G", [{ dateStyle: "short" }, { timeStyle: "medium" }]],
]);

function inCustomFormat(date: Date, specifier: string, server: DotnetServer): string | undefined {
  const separator = (options: Intl.DateTimeFormatOptions): string | undefined =>
    /\D+/.exec(inStyle(date, options, server))?.[0];
  const numbers = new Map([
    ["y", date.getUTCFullYear()],
    ["M", date.getUTCMonth() + 1],
    ["d", date.getUTCDate()],
    ["H", date.getUTCHours()],
    ["m", date.getUTCMinutes()],
    ["s", date.getUTCSeconds()],
  ]);
  const parts = Array.from(specifier.matchAll(/(.)\1*/g), ([run, letter = ""]) => {
    if (run === "/") return separator({ dateStyle: "short" });
    if (run === ":") return separator({ timeStyle: "short" });
    if (/[ .,-]/.test(letter)) return run;
    const isNumeric = letter === "y" ? run.length === 4 : run.length <= 2;
    return isNumeric ? numbers.get(letter)?.toString().padStart(run.length, "0") : undefined;
  });
  return specifier.length > 1 && !parts.includes(undefined) ? parts.join("") : undefined;
}

/** `usual` is the standard format that the type prints itself in. */
export function dateValue(date: Date, usual: string, server: DotnetServer): Formattable {
  return {
    format(specifier) {
      const styles = standardFormats.get(specifier || usual);
      return styles?.map((style) => inStyle(date, style, server)).join(" ") ?? inCustomFormat(date, specifier, server);
    },
  };
}
