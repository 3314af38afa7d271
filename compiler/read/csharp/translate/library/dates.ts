/** Dates, times and durations, all of which are held as ticks. */

import { binary, call, constant } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { namedType } from "../../symbols/types.js";
import { asDatum, codeOf } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { global, isCallOf } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { scalarType } from "../core/types.js";
import { certain, countValue, datum, knownNumber, type Value } from "../core/values.js";
import { clockDistance, ticksPerDay } from "../meaning/arithmetic.js";
import { compareTo } from "../meaning/comparisons.js";
import { typeFrom } from "../meaning/declared-types.js";
import { operate } from "../meaning/operators.js";
import { textOf } from "../meaning/text.js";
import { universalTime } from "../meaning/universal-time.js";
import { freeDate, freeDateOrNull } from "./free-dates.js";
import { absoluteLong } from "./numbers.js";
import { tryParsed } from "./parsing.js";
import { computed, type Meaning, plain, type Row } from "./rows.js";

const ticksPer = { Days: ticksPerDay, Hours: 36_000_000_000n, Minutes: 600_000_000n, Seconds: 10_000_000n };
type Unit = keyof typeof ticksPer;
const units = Object.keys(ticksPer) as Unit[];
const lastTick = 3_155_378_975_999_999_999n;

const same = (ticks: Expression): Expression => ticks;
const timeOfDay = (ticks: Expression): Expression => binary(ticks, "%", constant(ticksPer.Days));
const spanOf = (unit: Unit) => (count: Expression) => call("ticksIn", count, constant(unit.toLowerCase()));

/** The whole units in some ticks, without those that make up a larger unit. */
function partOf(unit: Unit, perLarger?: bigint): (ticks: Expression) => Expression {
  return (ticks) => {
    const whole = binary(ticks, "/", constant(ticksPer[unit]));
    return call(global("Number"), perLarger === undefined ? whole : binary(whole, "%", constant(perLarger)));
  };
}

/** Only the whole may be too long for a `TimeSpan`, whatever its parts are. */
function clockTicks(hours: Expression, minutes: Expression, seconds: Expression): Expression {
  const carried = (larger: Expression, smaller: Expression): Expression =>
    binary(binary(larger, "*", constant(60)), "+", smaller);
  return spanOf("Seconds")(carried(carried(hours, minutes), seconds));
}

const calendar = (owner: string): Row[] => [
  ...plain({
    [`static ${owner}.MinValue: ${owner}`]: () => constant(0n),
    [`${owner}.Year: count`]: "yearOf",
    [`${owner}.Month: count`]: "monthOf",
    [`${owner}.Day: count`]: "dayOf",
    [`${owner}.DayOfYear: count`]: "dayOfYear",
    [`${owner}.AddDays(whole): ${owner}`]: (date, days) => call("addTicks", date, spanOf("Days")(days)),
    [`${owner}.AddMonths(int): ${owner}`]: "addMonths",
    [`${owner}.AddYears(int): ${owner}`]: "addYears",
    [`static ${owner}.new(int, int, int): ${owner}`]: "dateFrom",
  }),
  ...computed({
    [`${owner}.DayOfWeek`]: (frame, date) =>
      datum(typeFrom(namedType("System.DayOfWeek"), frame), call("weekdayOf", codeOf(date))),
    [`${owner}.ToShortDateString()`]: (frame, date) => certain("string", textOf(date, frame, "d")),
  }),
];

function reading(owner: string): Row[] {
  const tryParse = (frame: Frame, text: Value, out: Value, provider?: Value): Value =>
    tryParsed(freeDateOrNull(owner, text, provider, frame), scalarType(owner), out, frame);
  return computed({
    [`static ${owner}.Parse(string, [CultureInfo])`]: (frame, text, provider?) =>
      freeDate(owner, text, provider, frame),
    [`static ${owner}.TryParse(string?, out)`]: tryParse,
    [`static ${owner}.TryParse(string?, CultureInfo, out)`]: (frame, text, provider, out) =>
      tryParse(frame, text, out, provider),
    ...(owner !== "TimeSpan" && {
      [`static ${owner}.TryParse(string?, CultureInfo, DateTimeStyles, out)`]: (frame, text, provider, styles, out) =>
        knownNumber(styles) === 0 ? tryParse(frame, text, out, provider) : refuse("DateTimeStyles"),
    }),
  });
}

const operator =
  (sign: string): Meaning =>
  (frame, left, right) =>
    operate(sign, left, right, frame);

export const dates: Row[] = [
  ...calendar("DateTime"),
  ...calendar("DateOnly"),
  ...["DateTime", "DateOnly", "TimeOnly", "TimeSpan"].flatMap(reading),
  ...plain({
    "static DateTime.Now: DateTime": "localNow",
    "static DateTime.UtcNow: DateTime": "utcNow",
    "static DateTime.Today: DateTime": () => call("startOfDay", call("localNow")),
    "static DateTime.MaxValue: DateTime": () => constant(lastTick),
    "static DateTime.new(): DateTime": () => constant(0n),
    "static DateTime.new(int, int, int, int, int, int): DateTime": "dateFrom",
    "static DateTime.DaysInMonth(int, int): count": "daysInMonth",
    "static DateTime.IsLeapYear(int): bool": (year) =>
      binary(call("daysInMonth", year, constant(2)), "===", constant(29)),
    "DateTime.Date: DateTime": "startOfDay",
    "DateTime.TimeOfDay: TimeSpan": timeOfDay,
    "DateTime.Ticks: long": same,
    "DateTime.AddHours(whole): DateTime": (date, hours) => call("addTicks", date, spanOf("Hours")(hours)),
    "DateTime.AddMinutes(whole): DateTime": (date, minutes) => call("addTicks", date, spanOf("Minutes")(minutes)),
    "DateTime.AddSeconds(whole): DateTime": (date, seconds) => call("addTicks", date, spanOf("Seconds")(seconds)),
    "static DateOnly.FromDateTime(DateTime): DateOnly": "startOfDay",
    "DateOnly.ToDateTime(TimeOnly): DateTime": (date, time) => binary(date, "+", time),
    "static DateOnly.MaxValue: DateOnly": () => constant(lastTick + 1n - ticksPer.Days),
    "DateOnly.DayNumber: count": partOf("Days"),
    "static DateTimeOffset.Now: DateTimeOffset": "utcNow",
    "static DateTimeOffset.UtcNow: DateTimeOffset": "utcNow",
    "static DateTimeOffset.MinValue: DateTimeOffset": () => constant(0n),
    "static DateTimeOffset.MaxValue: DateTimeOffset": () => constant(lastTick),
    "DateTimeOffset.UtcDateTime: DateTime": same,
    "DateTimeOffset.UtcTicks: long": same,
    "DateTimeOffset.ToUniversalTime(): DateTimeOffset": same,
    "DateTimeOffset.ToUnixTimeSeconds(): long": (date) =>
      binary(binary(date, "/", constant(ticksPer.Seconds)), "-", constant(62_135_596_800n)),
    "DateTime.AddTicks(long): DateTime": "addTicks",
    "TimeSpan.Seconds: count": partOf("Seconds", 60n),
    "DateTimeOffset.AddDays(whole): DateTimeOffset": (date, days) => call("addTicks", date, spanOf("Days")(days)),
    "DateTimeOffset.AddHours(whole): DateTimeOffset": (date, hours) => call("addTicks", date, spanOf("Hours")(hours)),
    "DateTimeOffset.AddMinutes(whole): DateTimeOffset": (date, minutes) =>
      call("addTicks", date, spanOf("Minutes")(minutes)),
    "static TimeOnly.MinValue: TimeOnly": () => constant(0n),
    "static TimeOnly.new(int, int, [int]): TimeOnly": (...clock) =>
      call("dateFrom", constant(1), constant(1), constant(1), ...clock),
    "static TimeOnly.FromDateTime(DateTime): TimeOnly": timeOfDay,
    "TimeOnly.ToTimeSpan(): TimeSpan": same,
    "TimeOnly.IsBetween(TimeOnly, TimeOnly): bool": (time, start, end) =>
      binary(clockDistance(time, start), "<", clockDistance(end, start)),
    "static TimeSpan.Zero: TimeSpan": () => constant(0n),
    "static TimeSpan.new(int, int, int): TimeSpan": clockTicks,
    "static TimeSpan.new(int, int, int, int): TimeSpan": (days, hours, minutes, seconds) =>
      clockTicks(binary(binary(days, "*", constant(24)), "+", hours), minutes, seconds),
    "static TimeSpan.FromMilliseconds(whole): TimeSpan": (count) =>
      binary(call(global("BigInt"), count), "*", constant(10_000n)),
    "TimeSpan.Duration(): TimeSpan": absoluteLong,
    "TimeSpan.Ticks: long": same,
    "TimeSpan.Days: count": partOf("Days"),
    "TimeSpan.Hours: count": partOf("Hours", 24n),
    "TimeSpan.Minutes: count": partOf("Minutes", 60n),
  }),
  ...["DateTime", "TimeOnly"].flatMap((owner) =>
    plain({
      [`${owner}.Hour: count`]: partOf("Hours", 24n),
      [`${owner}.Minute: count`]: partOf("Minutes", 60n),
      [`${owner}.Second: count`]: partOf("Seconds", 60n),
    }),
  ),
  ...units.flatMap((unit) =>
    plain({
      [`static TimeSpan.From${unit}(whole): TimeSpan`]: spanOf(unit),
      [`TimeSpan.Total${unit}: double`]: (ticks) => call("unitsIn", ticks, constant(unit.toLowerCase())),
    }),
  ),
  ...computed({
    "DateTime.ToUniversalTime()": (frame, date) =>
      isCallOf(codeOf(date), "utcNow", "localNow")
        ? certain("DateTime", call("utcNow"))
        : universalTime(codeOf(date), frame),
    "DateTime.Add(TimeSpan)": operator("+"),
    "DateTime.Subtract(TimeSpan)": operator("-"),
    "DateTime.Subtract(DateTime)": operator("-"),
    "static DateTime.Compare(DateTime, DateTime)": (frame, a, b) =>
      countValue(compareTo(asDatum(a), asDatum(b), frame)),
  }),
];
