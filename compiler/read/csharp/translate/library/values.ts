/** What all values have, and nullable ones. */
import { constant, when } from "../../../../model/build.js";
import { asDatum, choose, dereferenced, discard, findDatum, held, isNull, withoutNull } from "../core/choices.js";
import { emit, type Frame } from "../core/frame.js";
import { conditional, negate } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isSameType, isValueType, scalarOf } from "../core/types.js";
import {
  certain,
  countValue,
  type Datum,
  datum,
  describe,
  isNullLiteral,
  knownText,
  nullValue,
  thrown,
  type Value,
} from "../core/values.js";
import { annotation } from "../meaning/annotations.js";
import { areEqual, compareTo, objectsEqual } from "../meaning/comparisons.js";
import { defaultOf } from "../meaning/constants.js";
import { convert } from "../meaning/conversions.js";
import { convertsImplicitly } from "../meaning/numbers.js";
import { resultType } from "../meaning/results.js";
import { textOf } from "../meaning/text.js";
import { computed, type Meaning, type Row } from "./rows.js";

/** A `Nullable<T>` answers for its null. A reference, or a boxed value, throws. */
function receiver(value: Value): Datum {
  const own = asDatum(value);
  return isValueType(own.type) && !own.type.isBoxed ? own : dereferenced(own);
}

/** An argument as the receiver's own overload takes it, if one does. */
function alike(own: Datum, other: Value, frame: Frame): Value {
  const given = findDatum(other);
  if (!given) return other;
  const isTyped = !own.type.isBoxed && !own.type.nullable && !given.type.isBoxed && !given.type.nullable;
  return isTyped && convertsImplicitly(given, own.type) ? convert(given, own.type, frame) : given;
}

export const compareObjects: Meaning = (frame, value, given) => {
  const own = dereferenced(asDatum(value));
  const other = asDatum(alike(own, given, frame));
  if (/^(?:S?Byte|U?Int16|Char)$/.test(scalarOf(own.type)?.name ?? ""))
    refuse("CompareTo on a type that gives a difference");
  if (!isNullLiteral(other) && isSameType(own.type, other.type)) return countValue(compareTo(own, other, frame));
  discard(own, frame);
  return countValue(conditional(isNull(other, frame), constant(1), thrown("ArgumentException").code));
};

function toText(frame: Frame, value: Value, format?: Value, provider?: Value): Value {
  const specifier = format ? (knownText(format) ?? refuse("a format that is not constant")) : "";
  return certain("string", textOf(receiver(value), frame, specifier, provider));
}

const annotations = Object.entries({
  ...{ Required: "", EmailAddress: "", Phone: "", Url: "", CreditCard: "", RegularExpression: "string" },
  ...{ StringLength: "int", MinLength: "int", MaxLength: "int", Range: "int, int" },
}).map(([name, parameters]): [string, Meaning] => [
  `static ${name}Attribute.new(${parameters})`,
  (frame, ...given) => annotation(name, given, frame),
]);

export const values: Row[] = computed({
  ...Object.fromEntries(annotations),
  "Nullable.HasValue": (frame, value) => datum("bool", negate(isNull(value, frame))),
  "Nullable.Value": (_, value) => {
    const own = dereferenced(asDatum(value));
    return { ...own, type: { ...own.type, nullable: false } };
  },
  "Nullable.GetValueOrDefault([T])": (frame, value, fallback?) => {
    const own = held(asDatum(value), frame, "operand");
    const type = { ...own.type, nullable: false };
    const otherwise = fallback ? held(convert(fallback, type, frame), frame, "fallback") : defaultOf(type);
    return choose(
      frame,
      isNull(own, frame),
      () => otherwise,
      () => withoutNull({ ...own, type }),
    );
  },
  "object.Equals(T)": (frame, value, other) =>
    datum("bool", objectsEqual(receiver(value), alike(asDatum(value), other, frame), frame)),
  "object.CompareTo(T)": compareObjects,
  "object.ToString([CultureInfo])": (frame, value, provider?) => toText(frame, value, undefined, provider),
  "object.ToString(string, [CultureInfo])": toText,
  "static object.Equals(T, T)": (frame, a, b) => datum("bool", objectsEqual(a, b, frame)),
  "static object.ReferenceEquals(T, T)": (frame, a, b) => {
    if (isNullLiteral(a) || isNullLiteral(b)) return datum("bool", isNull(isNullLiteral(a) ? b : a, frame));
    return [a, b].every((each) => describe(each) === "Type")
      ? datum("bool", areEqual(a, b, frame))
      : refuse("ReferenceEquals");
  },
  "static ArgumentNullException.ThrowIfNull(T, [T])": (frame, value) => {
    emit(frame, when(isNull(value, frame), [{ kind: "run", effect: thrown("ArgumentNullException").code }]));
    return nullValue;
  },
  "static ValidationResult.Success": () => ({
    ...nullValue,
    type: resultType,
  }),
});
