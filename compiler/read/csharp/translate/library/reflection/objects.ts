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
  knownText,
  nullValue,
  type Special,
  textValue,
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

/** A `TypeConverter`, for the constants that every culture reads alike. */
export const converterFor: Meaning = (_, given) => {
  const type = { ...typeIn(given), nullable: false };
  const convert = (text: string): Datum | undefined => {
    if (isNamed(type, "string")) return textValue(text);
    if (isNamed(type, "bool") && /^(?:true|false)$/i.test(text)) return datum(type, constant(/^t/i.test(text)));
    if (isNamed(type, "int") && /^\d{1,9}$/.test(text)) return datum(type, constant(Number(text)));
    const isPlainEnum =
      type.kind === "enum" && !type.declaration.attributes.some((each) => each.type.name.includes("TypeConverter"));
    const member = isPlainEnum ? type.declaration.enumMembers.find(({ name }) => name === text) : undefined;
    return member && datum(type, constant(Number(member.value)));
  };
  return {
    kind: "special",
    typeName: "TypeConverter",
    call(name, [value, more]) {
      const text = /^ConvertFrom(?:String|InvariantString)?$/.test(name) && !more ? knownText(value) : undefined;
      const converted = text === undefined ? undefined : convert(text);
      return converted && boxed(converted);
    },
  };
};
