/** Reads the bounds of `Range(typeof(T), ...)` in the spellings that are sure to mean one thing. */
import { constant } from "../../../model/build.js";
import type { Expression } from "../../../model/index.js";
import { type Formattable, plain } from "../messages/composite-format.js";
import { dateValue, firstPartOfDate } from "../messages/dates.js";
import { exactNumber, floatNumber, symbolsOf } from "../messages/numbers.js";
import type { DotnetServer } from "../settings.js";
import { boundValue, isNumeric, type Scalar } from "../types/scalars.js";

export interface Bound {
  readonly value: Expression;
  readonly shown: Formattable;
  /** Grows with the value. For a number it is the number. */
  readonly order: number;
}

export function parseBound(text: string, scalar: Scalar, culture: string, server: DotnetServer): Bound | undefined {
  const trimmed = text.trim();
  if (isNumeric(scalar)) return numberBound(trimmed, scalar, culture, server);
  if (scalar.family === "boolean") return booleanBound(trimmed);
  if (scalar.name === "TimeSpan") return durationBound(trimmed, scalar);
  return scalar.family === "ticks" ? dateBound(trimmed, scalar, culture, server) : undefined;
}

function booleanBound(text: string): Bound | undefined {
  const order = ["false", "true"].indexOf(text.toLowerCase());
  return order < 0 ? undefined : { value: constant(order === 1), shown: plain(order ? "True" : "False"), order };
}

const numerals = {
  integer: /^-?\d{1,20}$/,
  decimal: /^-?(?=[\d.]{1,29}$)\d+(?:\.\d+)?$/,
  float: /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i,
};

function numberBound(text: string, scalar: Scalar, culture: string, server: DotnetServer): Bound | undefined {
  const { point } = symbolsOf(culture);
  if (point !== "." && text.includes(".")) return undefined;
  const digits = text
    .replace(point, ".")
    .replace(/^\+?(-?)(?:0+(?=\d))?/, "$1")
    .replace(/^(-?)\./, "$10.");
  const family = scalar.family === "integer" || scalar.family === "decimal" ? scalar.family : "float";
  if (!numerals[family].test(digits)) return undefined;
  const order = Number(digits);
  const shown = family === "float" ? floatNumber(order, server, scalar.name === "Single") : exactNumber(digits, server);
  return { value: boundValue(scalar, digits), shown, order };
}

const two = (number: string | number): string => String(number).padStart(2, "0");

function durationBound(text: string, scalar: Scalar): Bound | undefined {
  const parts = /^(-?)(?:(\d{1,7})\.)?([01]?\d|2[0-3]):([0-5]?\d)(?::([0-5]?\d)(\.\d{1,7})?)?$/.exec(text);
  if (!parts) return undefined;
  const [, sign = "", days = "0", hours = "", minutes = "", seconds = "0", fraction = ""] = parts;
  const clock = [hours, minutes, seconds].map(two).join(":") + (Number(fraction) ? fraction.padEnd(8, "0") : "");
  const canonical = sign + (Number(days) ? `${Number(days)}.` : "") + clock;
  const size = ((Number(days) * 24 + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds + fraction);
  const shown = { format: (specifier: string) => (specifier === "" || specifier === "c" ? canonical : undefined) };
  return { value: boundValue(scalar, canonical), shown, order: sign ? -size : size };
}

const isoDate = /^(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)(?:$|[T ](?<time>.+))/;
const americanDate = /^(?<month>\d\d?)[-/](?<day>\d\d?)[-/](?<year>\d{4})(?:$| (?<time>.+))/;
const europeanDate = /^(?<day>\d\d?)[-/.](?<month>\d\d?)[-/.](?<year>\d{4})(?:$| (?<time>.+))/;

function dateParts(text: string, culture: string): Partial<Record<string, string>> | undefined {
  const local = { year: isoDate, month: americanDate, day: europeanDate }[firstPartOfDate(culture)];
  return (isoDate.exec(text) ?? local.exec(text))?.groups;
}

function clockOf(text: string): string | undefined {
  const [matched, hours, minutes = "", seconds = "00", half] =
    /^(\d\d?):(\d\d)(?::(\d\d(?:\.\d{1,7})?))?\s*([ap]m)?$/i.exec(text) ?? [];
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "pm" ? 12 : 0) : Number(hours);
  return matched && hour < 24 ? `${two(hour)}:${minutes}:${seconds}` : undefined;
}

const usualFormats = new Map([
  ["DateTime", "G"],
  ["DateTimeOffset", "G"],
  ["DateOnly", "d"],
  ["TimeOnly", "t"],
]);

function dateBound(text: string, scalar: Scalar, culture: string, server: DotnetServer): Bound | undefined {
  // Without an offset, a DateTimeOffset is in the server's zone, and so is a DateTime with one.
  const [, local = text, zone] = (scalar.name === "DateTimeOffset" && /^(.*:.*?) ?(Z|[+-]\d\d:\d\d)$/.exec(text)) || [];
  if (scalar.name === "DateTimeOffset" && !zone) return undefined;
  const parts =
    scalar.name === "TimeOnly" ? { year: "2000", month: "1", day: "1", time: local } : dateParts(local, culture);
  const clock = clockOf(parts?.["time"] ?? "0:00");
  if (!parts || !clock) return undefined;
  const day = `${parts["year"]}-${two(parts["month"] ?? "")}-${two(parts["day"] ?? "")}`;
  const date = new Date(`${day}T${clock}Z`);
  if (!date.toJSON()?.startsWith(day)) return undefined;

  const moment = parts["time"] === undefined ? day : `${day}T${clock}${zone ?? ""}`;
  const { format } = dateValue(date, usualFormats.get(scalar.name) ?? "G", server);
  const offset = zone ? ` ${zone.replace("Z", "+00:00")}` : "";
  return {
    value: boundValue(scalar, scalar.name === "TimeOnly" ? clock : moment),
    shown: { format: (specifier) => (specifier ? format(specifier) : format("") + offset) },
    order: Date.parse(`${day}T${clock}${zone ?? "Z"}`),
  };
}
