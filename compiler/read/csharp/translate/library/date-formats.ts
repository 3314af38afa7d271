/** `ParseExact` and `TryParseExact`, for formats that have only digits and fixed characters. */
import { call } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { codeOf } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { always } from "../core/logic.js";
import { refuse, refuseInCulture } from "../core/refusal.js";
import { scalarType } from "../core/types.js";
import { datum, isNullLiteral, knownNumber, knownText, type Value } from "../core/values.js";
import { isInvariant } from "../meaning/culture.js";
import { tryParsed } from "./parsing.js";
import { computed, type Row } from "./rows.js";

/** By type, the letters that a format may have, sorted. With others, the result depends on the year of the request. */
const fieldsOf: Readonly<Record<string, RegExp>> = {
  DateTime: /^(?:Md?y|y|HMdms?y|Hms?)$/,
  DateOnly: /^Md?y$/,
  TimeOnly: /^Hms?$/,
  TimeSpan: /^Hms?$/,
};

function patternOfPart(part: string, next = ""): string | undefined {
  if (/^(?:yyyy|yy|MM|dd|HH|mm|ss)$/.test(part)) return `(?<${part[0]}>\\d{${part.length}})`;
  // .NET takes two digits wherever it can, and does not go back as a pattern does.
  if (/^[MdHms]$/.test(part)) return /^[yMdHms]/.test(next) ? undefined : `(?<${part}>\\d{1,2})`;
  if (part === " ") return String.raw`[ \xA0\u202F]`;
  const literal = /^(?:\\?([-./:T])|'([-./:T])')$/.exec(part);
  return literal ? `[${literal[1] ?? literal[2]}]` : undefined;
}

function patternOf(owner: string, written: string, { run }: Frame): Expression {
  // A `TimeSpan` spells its hours in lower case, and has no character that stands for itself.
  const isSpan = owner === "TimeSpan";
  const format = isSpan ? written.replaceAll("h", "H") : written;
  const parts: readonly string[] = format.match(/\\.|'.'|(.)\1*/g) ?? [];
  const letters = parts.map((part) => part.charAt(0)).filter((letter) => /[yMdHms]/.test(letter));
  const sources = parts.map((part, index) => patternOfPart(part, parts[index + 1]));
  const { isFramework, version } = run.site.server;
  // Older releases have another last year for two digits, and take only the plain space.
  const isOlder = (isFramework || version < 8) && (parts.includes("yy") || parts.includes(" "));
  const isMisspelt = isSpan && !/^hh?\\:mm(?:\\:ss)?$/.test(written);
  if (isOlder || isMisspelt || sources.includes(undefined) || !fieldsOf[owner]?.test(letters.sort().join("")))
    refuse(`the format "${written}" for reading a ${owner}`);
  return { kind: "pattern", source: `^${sources.join("")}$`, flags: "" };
}

function parsed(owner: string, text: Value, formats: Value, provider: Value | undefined, frame: Frame): Expression {
  const isFixed =
    (provider && !isNullLiteral(provider) && isInvariant(provider)) || frame.run.site.server.culture === "en-US";
  // These cultures count years and months as the invariant one does, but have separators of their own.
  const isGregorian = /^(?:en|de|fr|es|it|nl|pt|pl|cs|sv|da|nb|fi|ru|uk|tr)\b/.test(frame.run.site.server.culture);
  const items = formats.kind === "series" ? formats.items : [{ value: formats, when: always }];
  const patterns = items.map(({ value, when }) => {
    const format = (when.kind === "constant" && knownText(value)) || refuse("a format that is not constant");
    if (!isFixed && owner !== "TimeSpan" && (!isGregorian || /[/:]/.test(format)))
      refuseInCulture("such a format of dates");
    return patternOf(owner, format, frame);
  });
  const date = call("tryParseDate", codeOf(text), ...patterns);
  return owner.startsWith("Time") ? call("timeOfDayOrNull", date) : date;
}

function rowsOf(owner: string): Row[] {
  const tryParse = (frame: Frame, text: Value, formats: Value, out: Value, provider?: Value): Value =>
    tryParsed(parsed(owner, text, formats, provider, frame), scalarType(owner), out, frame);
  if (owner === "TimeSpan") {
    return computed({
      "static TimeSpan.TryParseExact(string?, T, CultureInfo, out)": (frame, text, formats, provider, out) =>
        tryParse(frame, text, formats, out, provider),
    });
  }
  return computed({
    [`static ${owner}.TryParseExact(string?, T, CultureInfo, DateTimeStyles, out)`]: (
      frame,
      text,
      formats,
      provider,
      styles,
      out,
    ) => (knownNumber(styles) === 0 ? tryParse(frame, text, formats, out, provider) : refuse("DateTimeStyles")),
    [`static ${owner}.ParseExact(string, string, CultureInfo)`]: (frame, text, format, provider) =>
      datum(owner, call("parsedWith", parsed(owner, text, format, provider, frame))),
    ...(owner !== "DateTime" && { [`static ${owner}.TryParseExact(string?, T, out)`]: tryParse }),
  });
}

export const dateFormats: Row[] = Object.keys(fieldsOf).flatMap(rowsOf);
