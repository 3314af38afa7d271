// A culture's ways to write a date are countless. Those that inputs and date pickers send are judged.
import { type Spelling, unreadable } from "./spellings.js";
import { trimWhiteSpace } from "./white-space.js";

const yearFirst = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)(.*)$/;
const yearLast = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})((?: .*)?)$/;
const timeOfDay = /^[T ](?!24)(\d\d?)(:\d\d(?::\d\d(?:\.\d{1,7})?)?(?:Z|[+-](?:0\d|1[0-3]):[0-5]\d)?)$/;
const looseDurationPattern = /^-?\d{1,7}$|^(?:\d{1,7}\.)?(?:[01]?\d|2[0-3]):\d\d?(?::\d\d?(?:\.\d{1,7})?)?$/;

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
  return looseDurationPattern.test(text) || !/\d/.test(text) ? text : undefined;
}

/** System.Text.Json in .NET 8 takes no time or duration that is shorter than `08:30:00`. */
export function longTime(json: unknown): unknown {
  return typeof json === "string" && json.length < 8 ? unreadable : json;
}

const hour24 = /^(?!0000)(\d{4}-\d\d-\d\d)T24:00(?::00(?:\.(?!$)(?:0{0,7}|0{7}\d{0,9}))?)?([Z+-].*)?$/;

/** .NET 11 takes the hour 24 for the start of the next day. */
export function endOfDay(json: unknown): unknown {
  const [, day, zone = ""] = (typeof json === "string" && hour24.exec(json)) || [];
  const date = new Date(`${day}T00:00Z`);
  // `Date` moves February 30 into March.
  if (day === undefined || !date.toJSON()?.startsWith(day)) return json;
  date.setUTCDate(date.getUTCDate() + 1);
  return `${date.toJSON().slice(0, 10)}T00:00${zone}`;
}
