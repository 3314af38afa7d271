// Dates, times and durations are all held as ticks of 100 ns. A date counts them from the start of the year 1.
import type { Report } from "../report.js";
import { mismatches, refuse } from "./mismatches.js";

export const ticksPerMillisecond = 10_000n;
const ticksPerMinute = 600_000_000n;
export const unixEpoch = 621_355_968_000_000_000n;
export const lastTick = 3_155_378_975_999_999_999n;

// The part of ISO 8601 that System.Text.Json reads, and .NET's "constant" format for durations.
const isoDate = /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d:\d\d(?::\d\d(?:\.(?!$)\d{0,16})?)?)(Z|[+-]\d\d(?::[0-5]\d)?)?)?$/;
const clock = /^(\d+):(\d+)(?::(\d+)(?:\.(\d*))?)?$/;
const duration = /^(-?)(?:(\d+)$|(?:(\d+)\.)?(\d+:\d+(?::\d+(?:\.\d{1,7})?)?)$)/;

function ticksOfDay(time: string): bigint | undefined {
  const [, hours, minutes, seconds = "0", fraction = ""] = clock.exec(time) ?? [];
  if (!(Number(hours) < 24 && Number(minutes) < 60 && Number(seconds) < 60)) return undefined;
  const whole = (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds);
  return BigInt(whole + fraction.slice(0, 7).padEnd(7, "0"));
}

interface Moment {
  /** As its own clock shows it. */
  readonly ticks: bigint;
  /** The same on the clock of UTC, if it names a zone. */
  readonly utc?: bigint;
}

function momentOf(json: unknown): Moment | undefined {
  const [, year, month, day, time = "0:0", zone] = (typeof json === "string" && isoDate.exec(json)) || [];
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  const sinceMidnight = ticksOfDay(time);
  if (year === "0000" || date.getUTCMonth() !== Number(month) - 1 || sinceMidnight === undefined) return undefined;
  const ticks = unixEpoch + BigInt(date.getTime()) * ticksPerMillisecond + sinceMidnight;
  if (zone === undefined) return { ticks };
  const minutes = Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4));
  const utc = ticks - BigInt(zone.startsWith("-") ? -minutes : minutes) * ticksPerMinute;
  return minutes <= 14 * 60 && utc >= 0n && utc <= lastTick ? { ticks, utc } : undefined;
}

/** How far the browser's clock is behind UTC, about a given time. */
export function zoneLag(ticks: bigint): bigint {
  const date = new Date(Number((ticks - unixEpoch) / ticksPerMillisecond));
  return BigInt(Math.round(date.getTimezoneOffset())) * ticksPerMinute;
}

/** A time with a numeric offset is moved into the local zone; one with `Z` or with none stays as written. */
export function dateTime(json: unknown, report: Report): bigint | undefined {
  const moment = momentOf(json);
  if (!moment) return refuse(json, report, mismatches.date);
  return moment.utc === undefined || String(json).endsWith("Z") ? moment.ticks : moment.utc - zoneLag(moment.utc);
}

/** Gives the ticks in UTC. A time without an offset is local. */
export function dateTimeOffset(json: unknown, report: Report): bigint | undefined {
  const moment = momentOf(json);
  if (!moment) return refuse(json, report, mismatches.date);
  return moment.utc ?? moment.ticks + zoneLag(moment.ticks);
}

export function dateOnly(json: unknown, report: Report): bigint | undefined {
  return (String(json).length === 10 ? momentOf(json)?.ticks : undefined) ?? refuse(json, report, mismatches.date);
}

export function timeOnly(json: unknown, report: Report): bigint | undefined {
  const isTime = typeof json === "string" && json.length <= 16 && /^\d+:/.test(json);
  return (isTime ? durationOf(json) : undefined) ?? refuse(json, report, mismatches.time);
}

export function timeSpan(json: unknown, report: Report): bigint | undefined {
  const isShortText = typeof json === "string" && json.length <= 26;
  return (isShortText ? durationOf(json) : undefined) ?? refuse(json, report, mismatches.time);
}

function durationOf(text: string): bigint | undefined {
  const [matched, sign, onlyDays, days = onlyDays ?? "0", time = "0:0"] = duration.exec(text) ?? [];
  const rest = ticksOfDay(time);
  if (matched === undefined || rest === undefined) return undefined;
  const ticks = (BigInt(days) * 1440n * ticksPerMinute + rest) * (sign ? -1n : 1n);
  return BigInt.asIntN(64, ticks) === ticks ? ticks : undefined;
}

/** The ticks of a constant: an ISO date, in UTC if it names a zone, or a time or duration. */
export function ticksOf(text: string): bigint | undefined {
  const moment = momentOf(text);
  return moment ? (moment.utc ?? moment.ticks) : durationOf(text);
}
