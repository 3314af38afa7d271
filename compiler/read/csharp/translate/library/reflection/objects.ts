/** Converting and comparing values that code knows only as objects. */

import { constant } from "../../../../../model/build.js";
import { asDatum, choose, held, isNull, withoutNull } from "../../core/choices.js";
import type { Frame } from "../../core/frame.js";
import { refuse } from "../../core/refusal.js";
import { isNamed, isSameType, isValueType, nameOf, scalarOf } from "../../core/types.js";
import {
  certain,
  countValue,
  type Datum,
  datum,
  isNullLiteral,
  nullValue,
  type Special,
  thrown,
  type Value,
} from "../../core/values.js";
import { objectsEqual } from "../../meaning/comparisons.js";
import { boxed, cast } from "../../meaning/conversions.js";
import { textOf } from "../../meaning/text.js";
import { isConvertibleScalar } from "../../meaning/type-tests.js";
import { converting } from "../parsing.js";
import { type Meaning, typeIn } from "../rows.js";
import { compareObjects } from "../values.js";
import { isNullable } from "./types.js";

export const changeType: Meaning = (frame, given, to, ...provider) => {
  const target = typeIn(to);
  const convert = (value: Datum, inner: Frame): Value => {
    if (isNullable(target)) return thrown("InvalidCastException");
    if (isSameType(value.type, target)) return boxed({ ...value, type: { ...value.type, nullable: target.nullable } });
    if (target.kind === "enum" && scalarOf(value.type)) return thrown("InvalidCastException");
    const isConvertible = value.type.kind === "enum" || isConvertibleScalar(value.type);
    if (isConvertible && isNamed(target, "string"))
      return boxed(certain("string", textOf(value, inner, "", provider[0])));
    if (!isConvertible || !isNamed(target, "bool", "int", "long", "double", "decimal"))
      refuse(`Convert.ChangeType from ${nameOf(value.type)} to ${nameOf(target)}`);
    return boxed(asDatum(converting(nameOf(target))(inner, value, ...provider)));
  };
  const value = held(asDatum(given), frame, "operand");
  const ofNull = (): Value => (isValueType(target) ? thrown("InvalidCastException") : nullValue);
  return choose(frame, isNull(value, frame), ofNull, (inner) => convert(asDatum(withoutNull(value)), inner));
};

export const enumFromNumber: Meaning = (frame, type, given) => {
  const value = asDatum(given);
  const target = typeIn(type);
  if (target.kind !== "enum" || scalarOf(value.type)?.family !== "integer") refuse("Enum.ToObject on such a value");
  return boxed(asDatum(cast({ ...value, type: { ...value.type, isBoxed: false } }, target, frame)));
};

/** A comparer's type argument is not kept, so its operands must need no conversion. */
function operandsOf(values: readonly Value[], frame: Frame): [Datum, Datum] {
  const [left = nullValue, right = nullValue] = values.map((value) => held(asDatum(value), frame, "operand"));
  const isAlike = isNullLiteral(left) || isNullLiteral(right) || isSameType(left.type, right.type);
  if (!isAlike && !(left.type.isBoxed && right.type.isBoxed))
    refuse(`a comparison of ${nameOf(left.type)} with ${nameOf(right.type)}`);
  return [left, right];
}

/** Null comes before all else. */
export const defaultComparer: Special = {
  kind: "special",
  typeName: "Comparer",
  call(name, values, frame) {
    if (name !== "Compare" || values.length !== 2) return undefined;
    const [left, right] = operandsOf(values, frame);
    const sign = (value: number) => (): Value => countValue(constant(value));
    return choose(
      frame,
      isNull(left, frame),
      (inner) => choose(inner, isNull(right, inner), sign(0), sign(-1)),
      (inner) => compareObjects(inner, boxed(asDatum(withoutNull(left))), right),
    );
  },
};

export const defaultEquality: Special = {
  kind: "special",
  typeName: "EqualityComparer",
  call(name, values, frame) {
    if (name !== "Equals" || values.length !== 2) return undefined;
    const [left, right] = values.map((value, index) =>
      value.kind === "untyped" ? value.as(asDatum(values[1 - index] ?? nullValue).type, frame) : value,
    );
    const isDefaultOfObject =
      values.some(({ kind }) => kind === "untyped") &&
      values.some((each) => each.kind === "datum" && each.type.isBoxed);
    if (isDefaultOfObject || !left || !right) return undefined;
    return datum("bool", objectsEqual(...operandsOf([left, right], frame), frame));
  },
};
