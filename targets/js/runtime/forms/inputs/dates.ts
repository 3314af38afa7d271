const millisecondsPerDay = 86_400_000;

/**
 * A picker's `Date` as the user saw it, without a zone, just as a native input gives it. As an instant in UTC,
 * midnight east of Greenwich would be the day before.
 */
export function dateAsText(date: Date, part: string | undefined): string {
  // `valueAsDate` and `new Date("2030-01-05")` give a day as midnight in UTC.
  const isUtcDay = part === "date" && date.getTime() % millisecondsPerDay === 0;
  const offset = isUtcDay ? 0 : date.getTimezoneOffset() * 60_000;
  const [day = "", time = ""] = new Date(date.getTime() - offset).toISOString().split(/T|(?:\.000)?Z/);
  if (part === "date") return day;
  return part === "time" ? time : `${day}T${time}`;
}

/** A time input leaves out seconds of zero, which not every server can do without. */
export function withSeconds(time: string): string {
  return /^\d\d:\d\d$/.test(time) ? `${time}:00` : time;
}

/** A date input shows nothing for a day that comes with its midnight, as a server's date and time does. */
export function withoutMidnight(text: string): string {
  return text.replace(/^(\d{4}-\d\d-\d\d)T00:00:00(?:\.0+)?Z?$/, "$1");
}
