// DateTime, DateOnly and TimeSpan, all held as ticks.
import { lastTick, ticksPerMillisecond, unixEpoch, zoneLag } from "../dotnet/dates.js";
import { leaveToServer, raise } from "./exceptions.js";

const ticksPerDay = 864_000_000_000n;

function ticksAt(time: number): bigint {
  return unixEpoch + BigInt(time) * ticksPerMillisecond;
}

/** A `Date` whose UTC clock shows the ticks. */
function asDate(ticks: bigint): Date {
  return new Date(Number(ticks / ticksPerMillisecond - unixEpoch / ticksPerMillisecond));
}

function within(value: number, min: number, max: number): number {
  return value >= min && value <= max ? value : raise("ArgumentOutOfRangeException");
}

export function utcNow(): bigint {
  return ticksAt(Date.now());
}

export function localNow(): bigint {
  const now = utcNow();
  return now - zoneLag(now);
}

export function daysInMonth(year: number, month: number): number {
  return new Date(new Date(0).setUTCFullYear(within(year, 1, 9999), within(month, 1, 12), 0)).getUTCDate();
}

export function dateFrom(year: number, month: number, day: number, hour = 0, minute = 0, second = 0): bigint {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, within(day, 1, daysInMonth(year, month)));
  return ticksAt(date.setUTCHours(within(hour, 0, 23), within(minute, 0, 59), within(second, 0, 59)));
}

export function addTicks(date: bigint, ticks: bigint): bigint {
  return date + ticks >= 0n && date + ticks <= lastTick ? date + ticks : raise("ArgumentOutOfRangeException");
}

/** A day that the new month lacks becomes its last. */
export function addMonths(date: bigint, months: number): bigint {
  const count = yearOf(date) * 12 + monthOf(date) - 1 + months;
  const [year, month] = [Math.floor(count / 12), (count % 12) + 1];
  return dateFrom(year, month, Math.min(dayOf(date), daysInMonth(year, month))) + (date % ticksPerDay);
}

export function addYears(date: bigint, years: number): bigint {
  return addMonths(date, years * 12);
}

const ticksPer = { days: 864e9, hours: 36e9, minutes: 6e8, seconds: 1e7 };

export function ticksIn(count: number, unit: keyof typeof ticksPer): bigint {
  const ticks = BigInt(count) * BigInt(ticksPer[unit]);
  return BigInt.asIntN(64, ticks) === ticks ? ticks : raise("ArgumentOutOfRangeException");
}

export function unitsIn(ticks: bigint, unit: keyof typeof ticksPer): number {
  return Number(ticks) / ticksPer[unit];
}

export function startOfDay(date: bigint): bigint {
  return date - (date % ticksPerDay);
}

export function yearOf(date: bigint): number {
  return asDate(date).getUTCFullYear();
}

export function monthOf(date: bigint): number {
  return asDate(date).getUTCMonth() + 1;
}

export function dayOf(date: bigint): number {
  return asDate(date).getUTCDate();
}

export function weekdayOf(date: bigint): number {
  return asDate(date).getUTCDay();
}

export function dayOfYear(date: bigint): number {
  return Number((date - dateFrom(yearOf(date), 1, 1)) / ticksPerDay) + 1;
}

/** `layout` has runs of `y`, `M`, `d`, `H`, `h`, `m` and `s` for numbers, and `tt` for AM or PM. */
export function dateToText(ticks: bigint, layout: string): string {
  const date = asDate(ticks);
  const [H, m, s] = [date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds()];
  const parts = {
    y: yearOf(ticks),
    M: monthOf(ticks),
    d: dayOf(ticks),
    H,
    h: H % 12 || 12,
    m,
    s,
    t: H < 12 ? "AM" : "PM",
  };
  return layout.replace(/([yMdHhmst])\1*/g, (run, letter: keyof typeof parts) =>
    String(parts[letter]).padStart(run.length, "0"),
  );
}

/**
 * `TryParseExact`, for layouts that the patterns match with groups that are named by the letters of a format. A time
 * without a date is today's.
 */
export function tryParseDate(text: string | null, ...patterns: readonly RegExp[]): bigint | null {
  for (const pattern of patterns) {
    const groups = pattern.exec(text ?? "")?.groups;
    const ticks = groups ? dateOfGroups(groups) : null;
    if (ticks !== null) return ticks;
  }
  return null;
}

function dateOfGroups({
  y,
  M = "1",
  d = "1",
  H = "0",
  m = "0",
  s = "0",
}: Partial<Record<string, string>>): bigint | null {
  const sinceMidnight = ticksIn((Number(H) * 60 + Number(m)) * 60 + Number(s), "seconds");
  if (Number(H) > 23 || Number(m) > 59 || Number(s) > 59) return null;
  if (y === undefined) return startOfDay(localNow()) + sinceMidnight;
  // Two digits stand for a year from 1950 to 2049.
  const year = y.length === 2 ? 1950 + ((Number(y) + 50) % 100) : Number(y);
  const month = Number(M);
  const day = Number(d);
  const isReal = year >= 1 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return isReal ? dateFrom(year, month, day) + sinceMidnight : null;
}

export function timeOfDayOrNull(date: bigint | null): bigint | null {
  return date === null ? null : date % ticksPerDay;
}

/**
 * Compares `date.ToUniversalTime()` with a moment. The client does not know the date's `Kind`, so it answers only if
 * the order is the same whether the date is local or not.
 */
export function compareUniversal(date: bigint, other: bigint): number {
  const order = Math.sign(Number(date - other));
  return order === Math.sign(Number(date + zoneLag(date) - other)) ? order : leaveToServer();
}

/** `[-][d.]hh:mm:ss[.fffffff]`, in every culture. */
export function spanToText(ticks: bigint): string {
  const size = ticks < 0n ? -ticks : ticks;
  const [days, fraction] = [size / ticksPerDay, size % 10_000_000n];
  const time = dateToText(size % ticksPerDay, "HH:mm:ss");
  return `${ticks < 0n ? "-" : ""}${days ? `${days}.` : ""}${time}${fraction ? `.${String(fraction).padStart(7, "0")}` : ""}`;
}
