/** A `Date`, or a value of Moment, Luxon or Day.js. */
export interface DateLike {
  toJSON(): string | null;
}

/** An instant, and the clock on which the user saw it. */
export interface PickedTime {
  readonly milliseconds: number;
  /** Minutes east of UTC. */
  readonly offset: number;
}

const textWithZone = /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)$/;

export function hasZone(text: unknown): text is string {
  return typeof text === "string" && textWithZone.test(text);
}

export function hasToJson(value: unknown): value is DateLike {
  return typeof (value as DateLike | null | undefined)?.toJSON === "function";
}

export function inLocalZone(date: Date): PickedTime {
  return { milliseconds: date.getTime(), offset: -Math.round(date.getTimezoneOffset()) };
}

/** The libraries' values have a zone of their own: Moment and Day.js tell it by `utcOffset()`, and Luxon by `offset`. */
export function pickedTimeOf(value: unknown): PickedTime | undefined {
  const json = hasToJson(value) ? value.toJSON() : undefined;
  if (!hasZone(json)) return undefined;
  const local = inLocalZone(new Date(json));
  const zoned = value as { utcOffset?: () => unknown; offset?: unknown };
  const offset = zoned.utcOffset?.() ?? zoned.offset;
  return typeof offset === "number" ? { ...local, offset: Math.round(offset) } : local;
}

/** The date and time that the user saw, without a zone, as a native input gives it. */
export function clockText({ milliseconds, offset }: PickedTime): string {
  return new Date(milliseconds + offset * 60_000).toISOString().replace(/(?:\.000)?Z/, "");
}
