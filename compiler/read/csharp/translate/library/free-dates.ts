/** `Parse` and `TryParse` of dates and times, without a format. */
import { binary, call, constant } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { firstPartOfDate } from "../../../dotnet/messages/dates.js";
import { boundValue } from "../../../dotnet/types/scalars.js";
import { codeOf } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { conditional, isCallOf } from "../core/logic.js";
import { refuse, refuseInCulture } from "../core/refusal.js";
import { scalarType } from "../core/types.js";
import { certain, type Datum, datum, isNullLiteral, knownText, type Value } from "../core/values.js";
import { isInvariant } from "../meaning/culture.js";
import { textOf } from "../meaning/text.js";

/** The cultures in which the runtime's parsers have been compared with .NET's. */
export const dateCultures: readonly string[] = ["en-US", "en-GB", "de-DE", "fr-FR", "es-ES", "it-IT", "nl-NL", "pt-BR"];

/** A constant in a spelling that the runtime leaves to the server would leave every value to it. */
const usualConstant = /^(?:\D*|\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2\d{4})$/;
const usualClock = /^(?:\D*|(?!24)\d\d?:\d\d|(?:[01]?\d|2[0-3]):[0-5]\d:[0-5]\d)$/;

/** `value.ToString()` of a date, read back in the same culture, is that date without its fraction of a second. */
function readBack(text: Expression, frame: Frame): Expression | undefined {
  if (text.kind === "conditional") {
    const yes = readBack(text.yes, frame);
    const no = readBack(text.no, frame);
    return yes && no && conditional(text.test, yes, no);
  }
  if (text.kind === "constant" && !text.value) return constant(null);
  const [date] = isCallOf(text, "dateToText") ? text.arguments : [];
  if (!date || JSON.stringify(textOf(certain("DateTime", date), frame)) !== JSON.stringify(text)) return undefined;
  const second = constant(10_000_000n);
  return binary(binary(date, "/", second), "*", second);
}

/** The value that a text spells, or null. */
export function freeDateOrNull(owner: string, text: Value, provider: Value | undefined, frame: Frame): Expression {
  const isFixed = provider !== undefined && !isNullLiteral(provider) && isInvariant(provider);
  const code = codeOf(text);
  const known = owner === "DateTime" && !isFixed ? readBack(code, frame) : undefined;
  if (known) return known;

  const { server } = frame.run.site;
  const culture = isFixed ? "en-US" : server.culture;
  if (server.isFramework || server.version < 8) refuse(`reading a ${owner} from text before .NET 8`);
  if (!dateCultures.includes(culture)) refuseInCulture(`reading a ${owner} from text`);
  const written = knownText(text);
  if (written !== undefined && !(owner.startsWith("Time") ? usualClock : usualConstant).test(written))
    refuse(`the ${owner} "${written}"`);

  const first = constant(firstPartOfDate(culture));
  const hasMeridiem = constant(culture === "en-US");
  if (owner === "DateTime") return call("tryParseAnyDate", code, first, hasMeridiem);
  if (owner === "DateOnly") return call("tryParseAnyDay", code, first);
  return owner === "TimeOnly" ? call("tryParseAnyTime", code, hasMeridiem) : call("tryParseAnySpan", code);
}

export function freeDate(owner: string, text: Value, provider: Value | undefined, frame: Frame): Datum {
  const written = knownText(text) ?? "";
  const isDay = /^\d{4}-\d\d-\d\d$/.test(written) && new Date(written).toJSON()?.startsWith(written);
  if (isDay && owner.startsWith("Date")) return datum(owner, boundValue(scalarType(owner).scalar, written));
  // .NET throws one exception for what is no duration, and another for one with too many minutes.
  if (owner === "TimeSpan" && frame.tellsExceptionsApart) refuse("TimeSpan.Parse in such a place");
  return datum(owner, call("parsedWith", freeDateOrNull(owner, text, provider, frame)));
}
