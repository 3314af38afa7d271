// A culture's ways to write a date are countless. Those that inputs and date pickers send are judged.
import type { Spelling } from "./spellings.js";
import { trimWhiteSpace } from "./white-space.js";

const yearFirst = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)(.*)$/;
const yearLast = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})((?: .*)?)$/;
const timeOfDay = /^[T ](?!24)(\d\d?)(:\d\d(?::\d\d(?:\.\d{1,7})?)?(?:Z|[+-](?:0\d|1[0-3]):[0-5]\d)?)$/;
const duration = /^-?\d{1,7}$|^(?:\d{1,7}\.)?(?:[01]?\d|2[0-3]):\d\d?(?::\d\d?(?:\.\d{1,7})?)?$/;

/** `first` is the part that the culture begins a short date with. */
export function looseDate(first: "day" | "month" | "year", withTime = true): Spelling {
  return (json) => {
    if (typeof json !== "string") return json;
    const text = trimWhiteSpace(json);
    const [year, month = "", day = "", rest = ""] = partsOf(text, first);
    // Text without a digit, or with nothing else, is no date in any culture.
    if (year === undefined) return /^\D*$|^\d+$/.test(text) ? text : undefined;
    const date = `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
    if (rest === "") return date;
    const [, hours, others] = (withTime && timeOfDay.exec(rest)) || [];
    return hours === undefined ? undefined : `${date}T${hours.padStart(2, "0")}${others}`;
  };
}

function partsOf(text: string, first: string): (string | undefined)[] {
  const [, year, , month, day, rest] = yearFirst.exec(text) ?? [];
  if (year !== undefined || first === "year") return [year, month, day, rest];
  const [, one, , other, lastYear, time] = yearLast.exec(text) ?? [];
  return first === "day" ? [lastYear, other, one, time] : [lastYear, one, other, time];
}

export function looseTime(json: unknown): unknown {
  if (typeof json !== "string") return json;
  const text = trimWhiteSpace(json);
  return duration.test(text) || !/\d/.test(text) ? text : undefined;
}
