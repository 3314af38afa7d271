/** Converts between a server's dates and times and what inputs can hold. A field's shape names its codec. */
import { clockText, hasZone, inLocalZone, type PickedTime, pickedTimeOf } from "./clock-text.js";
import type { InputCodec } from "./schema.js";

const millisecondsPerDay = 86_400_000;
const textWithoutZone = /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.\d+)?)?$/;

/** Inputs leave out seconds of zero, which not every server can do without. */
function withSeconds(text: string): string {
  return text.replace(/(?:^|T)\d\d:\d\d$/, "$&:00");
}

/** An input shows nothing for a time with more than three decimals, and .NET writes seven. */
function withoutTicks(text: string): string {
  return text.replace(/(\d\d:\d\d:\d\d)\.\d{4,}$/, "$1");
}

/** The day as it is written. Moving it to the browser's zone would make it another day for half of the world. */
function dayIn(text: string): string {
  return hasZone(text) || textWithoutZone.test(text) ? text.slice(0, 10) : text;
}

function pickedDay(input: unknown): unknown {
  // `valueAsDate` and `new Date("2030-01-05")` give a day as midnight in UTC.
  if (input instanceof Date && input.getTime() % millisecondsPerDay === 0) return dayIn(input.toJSON());
  const picked = pickedTimeOf(input);
  return picked ? dayIn(clockText(picked)) : input;
}

/** The time that a `datetime-local` input names. A day that does not exist, which `Date` would move, names none. */
function typedTimeOf(input: unknown): PickedTime | undefined {
  if (typeof input !== "string") return pickedTimeOf(input);
  const date = new Date(input);
  if (!textWithoutZone.test(input) || Number.isNaN(date.getTime())) return undefined;
  const time = inLocalZone(date);
  return dayIn(clockText(time)) === dayIn(input) ? time : undefined;
}

function localTimeIn(text: string): string {
  const date = new Date(text);
  if (!hasZone(text) || Number.isNaN(date.getTime())) return withoutTicks(text);
  const local = clockText(inLocalZone(date));
  // A server's smallest and largest dates can leave the years that have four digits.
  return textWithoutZone.test(local) ? local.slice(0, 19).replace(/:00$/, "") : text;
}

function textWithOffset(time: PickedTime): string {
  const hoursAndMinutes = new Date(Math.abs(time.offset) * 60_000).toISOString().slice(11, 16);
  return `${clockText(time)}${time.offset < 0 ? "-" : "+"}${hoursAndMinutes}`;
}

/** Inputs and pickers spell the time that they were given in their own ways. That is no edit. */
function isLoadedTime(input: unknown, loaded: unknown): boolean {
  const time = typedTimeOf(input);
  return typeof loaded === "string" && time !== undefined && clockText(time) === withSeconds(localTimeIn(loaded));
}

function isUtcText(text: unknown): boolean {
  return hasZone(text) && text.endsWith("Z");
}

/** For .NET's `DateOnly`. */
export const dayCodec: InputCodec = {
  toInput: dayIn,
  toJson: (input) => (typeof input === "string" ? dayIn(input) : pickedDay(input)),
};

/** For a date and time of which the form asks only the day. */
export const midnightCodec: InputCodec = {
  toInput: dayIn,
  toJson(input, loaded) {
    const day = pickedDay(input);
    if (typeof day !== "string" || !/^\d{4}-\d\d-\d\d$/.test(dayIn(day))) return day;
    if (typeof loaded === "string" && dayIn(loaded) === dayIn(day)) return loaded;
    // A server that stores UTC, as Npgsql does, rejects a value without its zone.
    return isUtcText(loaded) ? `${dayIn(day)}T00:00:00Z` : day;
  },
};

export const timeCodec: InputCodec = {
  toInput: withoutTicks,
  toJson(input) {
    const picked = pickedTimeOf(input);
    if (picked) return clockText(picked).slice(11);
    return typeof input === "string" ? withSeconds(input) : input;
  },
};

/** For .NET's `DateTime`. It is a time on any clock, unless the record's value came with a zone. */
export const dateTimeCodec: InputCodec = {
  toInput: localTimeIn,
  toJson(input, loaded) {
    if (isLoadedTime(input, loaded)) return loaded;
    const time = typedTimeOf(input);
    if (!time) return input;
    if (isUtcText(loaded)) return `${clockText({ ...time, offset: 0 })}Z`;
    if (hasZone(loaded)) return textWithOffset(time);
    return typeof input === "string" ? input : clockText(time);
  },
};

/** For .NET's `DateTimeOffset` and JavaScript's `Date`. Without an offset, the server would assume its own. */
export const instantCodec: InputCodec = {
  toInput: localTimeIn,
  toJson(input, loaded) {
    if (isLoadedTime(input, loaded)) return loaded;
    const time = typedTimeOf(input);
    return time ? textWithOffset(time) : input;
  },
};
