/**
 * A `RangeAttribute` whose maximum is worked out from the year, as in `base(1900, DateTime.Now.Year)`. The server reads
 * its clock once, so its maximum is never above the client's. For a minimum, that would make the client the stricter.
 */
import { constant } from "../../../../model/build.js";
import type { Expression, TextPart } from "../../../../model/index.js";
import type { AttributeUse } from "../../../dotnet/attributes/use.js";
import type { Formattable } from "../../../dotnet/messages/composite-format.js";
import { asDatum, codeOf, findDatum, held } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { both, isCallOf, negate } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isNamed } from "../core/types.js";
import { countValue, type Datum, datum, type Value } from "../core/values.js";
import { isValidFor } from "../meaning/annotations.js";
import { areOrdered } from "../meaning/comparisons.js";
import { concatenated, partsOf, textOf } from "../meaning/text.js";

function risesWithClock(code: Expression): boolean {
  if (code.kind === "binary")
    return "+-".includes(code.operator) && code.right.kind === "constant" && risesWithClock(code.left);
  if (isCallOf(code, "utcNow", "localNow")) return true;
  if (!isCallOf(code, "yearOf", "startOfDay", "addYears")) return false;
  const [date, ...amounts] = code.arguments;
  return date !== undefined && risesWithClock(date) && amounts.every(({ kind }) => kind === "constant");
}

/** The maximum, if these are the arguments of such an attribute. */
export function yearlyMaximum(builtin: string, values: readonly Value[]): Datum | undefined {
  const bounds = values.map(findDatum);
  const areWhole = bounds.length === 2 && bounds.every((bound) => bound && isNamed(bound.type, "int"));
  const [, maximum] = bounds;
  return builtin === "Range" && areWhole && maximum && risesWithClock(maximum.code) ? maximum : undefined;
}

/** Takes the maximum's place among the attribute's constant arguments. */
export const noMaximum: Datum = countValue(constant(2 ** 31 - 1));

export function isValidUpTo(use: AttributeUse, maximum: Datum, given: Value, frame: Frame): Value {
  const value = held(asDatum(given), frame, "checked");
  if (!isNamed(value.type, "int", "short") || use.properties.has("MaximumIsExclusive"))
    refuse("such a Range with a maximum from the clock");
  const isAbove = areOrdered(">", value, maximum, frame);
  return datum("bool", both(codeOf(isValidFor(use, value, frame)), negate(isAbove)));
}

/** A noncharacter, which no text has. */
const maximumMark = "\uFDD1";

/** Keeps the maximum's place in a message. */
export const shownMaximum: Formattable = { format: (specifier) => (specifier === "" ? maximumMark : undefined) };

export function withMaximum(message: Value, maximum: Datum, frame: Frame): Value {
  const filled = (text: string): TextPart[] =>
    text.split(maximumMark).flatMap((piece, index) => (index > 0 ? [textOf(maximum, frame), piece] : [piece]));
  return concatenated(partsOf(codeOf(message)).flatMap((part) => (typeof part === "string" ? filled(part) : [part])));
}
