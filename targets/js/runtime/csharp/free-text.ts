// .NET reads dates and numbers in countless spellings. The usual ones are read here, and the rest left to the server.
import { zoneLag } from "../dotnet/dates.js";
import { tryParseDate } from "./calendar.js";
import { leaveToServer } from "./exceptions.js";

const dayPatterns = {
  year: /^(?<y>\d{4})(?<mark>[-/.])(?<M>\d\d?)\k<mark>(?<d>\d\d?)$/,
  month: /^(?<M>\d\d?)(?<mark>[-/.])(?<d>\d\d?)\k<mark>(?<y>\d{4})$/,
  day: /^(?<d>\d\d?)(?<mark>[-/.])(?<M>\d\d?)\k<mark>(?<y>\d{4})$/,
};
const dayAndClock = /^(?:([-/.\d]+)|([-/.\d]+) (.+)|(\d{4}-\d\d-\d\d)T(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z?))$/;
const writtenClock = /^(\d\d?):(\d\d)(?::(\d\d)(?:\.(\d{1,7}))?)?(?:[ \u202F]([AP])M)?$/;

/** Every date, time and duration has a digit. */
function lacksDigits(text: string): boolean {
  return !/\d/.test(text);
}

/** `hasMeridiem` says whether the culture writes AM and PM. */
function ticksOfClock(text: string, hasMeridiem: boolean): bigint | null {
  const [, hour, minute, second = "0", fraction = "", half] = writtenClock.exec(text) ?? leaveToServer();
  let hours = Number(hour);
  if (half !== undefined) {
    if (!hasMeridiem || hours < 1 || hours > 12) leaveToServer();
    hours = (hours % 12) + (half === "P" ? 12 : 0);
  }
  // Releases differ on the hour 24 and on leap seconds.
  if (hours === 24 || second === "60") leaveToServer();
  if (hours > 23 || Number(minute) > 59 || Number(second) > 59) return null;
  return BigInt((hours * 60 + Number(minute)) * 60 + Number(second) + fraction.padEnd(7, "0"));
}

/** `DateOnly.TryParse`. `first` is the part that the culture begins a short date with. */
export function tryParseAnyDay(text: string | null, first: "day" | "month"): bigint | null {
  if (text === null || lacksDigits(text) || /^\d+$/.test(text)) return null;
  const pattern = [dayPatterns.year, dayPatterns[first]].find((each) => each.test(text)) ?? leaveToServer();
  return tryParseDate(text, pattern);
}

/** `DateTime.TryParse`, which moves a time in UTC into the local zone. */
export function tryParseAnyDate(text: string | null, first: "day" | "month", hasMeridiem: boolean): bigint | null {
  if (text === null || lacksDigits(text)) return null;
  const [, written = "", time, zone] = (dayAndClock.exec(text) ?? leaveToServer()).filter((part) => part !== undefined);
  if (time !== undefined && !/\d\D\d/.test(written)) leaveToServer();
  const day = tryParseAnyDay(written, first);
  const sinceMidnight = time === undefined ? 0n : ticksOfClock(time, hasMeridiem);
  if (day === null || sinceMidnight === null) return null;
  if (zone !== "Z") return day + sinceMidnight;
  if (/^(?:0001|9999)/.test(written)) leaveToServer();
  return day + sinceMidnight - zoneLag(day + sinceMidnight);
}

/** `TimeOnly.TryParse`. */
export function tryParseAnyTime(text: string | null, hasMeridiem: boolean): bigint | null {
  return text === null || lacksDigits(text) ? null : ticksOfClock(text, hasMeridiem);
}

/** `TimeSpan.TryParse`. Beyond the hours of a day, .NET may take the first number for days. */
export function tryParseAnySpan(text: string | null): bigint | null {
  if (text === null || lacksDigits(text)) return null;
  return /^\d\d?:\d\d$/.test(text) && !text.startsWith("24")
    ? ticksOfClock(text, false)
    : (ticksOfClock(text, false) ?? leaveToServer());
}

/**
 * What any `NumberStyles` let through of a plain numeral, for the parser with the type's usual ones. `point` is the
 * culture's. Text without a digit is no number under any, or is NaN or infinity under all.
 */
export function plainNumeralOrNull(text: string | null, styles: number, point: string): string | null {
  if (text === null || lacksDigits(text)) return text;
  const [, sign, separator] = /^(-?)\d+(?:([.,])\d+)?$/.exec(text) ?? leaveToServer();
  if (separator !== undefined && separator !== point) leaveToServer();
  const allowLeadingSign = 4;
  const allowDecimalPoint = 32;
  const needed = (sign ? allowLeadingSign : 0) | (separator ? allowDecimalPoint : 0);
  return (styles & needed) === needed ? text : null;
}

/** For a search in English or the invariant culture, which within visible ASCII goes letter by letter. */
export function plainlySearchable(text: string): string {
  return /^[ -~]*$/.test(text) ? text : leaveToServer();
}
