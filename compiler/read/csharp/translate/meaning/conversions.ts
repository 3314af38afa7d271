/** Assignments, arguments and casts: a value as another type has it. */
import { across, choose, dereferenced, discard, findDatum, held, isNull } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { isCallOf } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isNamed, isSameType, isValueType, nameOf, scalarOf, type Type } from "../core/types.js";
import {
  certain,
  type Datum,
  datum,
  describe,
  isNullLiteral,
  knownNumber,
  knownText,
  mayBeNull,
  nullValue,
  type Series,
  thrown,
  type Value,
} from "../core/values.js";
import { otherName } from "./declared-types.js";
import { castNumber, convertsImplicitly, isNumber } from "./numbers.js";
import { isInstanceOf } from "./type-tests.js";

/** As C# converts without a cast. A collection or an object keeps the type that it has, which says more. */
export function convert(value: Value, target: Type | undefined, frame: Frame): Value {
  if (!target) return value;
  return across(value, frame, (arm, inner) => {
    if (arm.kind === "untyped") return arm.as(target, inner);
    if (arm.kind === "series" && target.kind === "list") {
      const items = arm.items.map((item) => ({ ...item, value: convert(item.value, target.item, inner) }));
      const isNewSet = target.collection === "set" && !arm.type;
      return { ...arm, items: isNewSet ? withoutRepeats(items) : items, type: arm.type ?? target };
    }
    return arm.kind === "datum" ? convertDatum(arm, target, inner) : arm;
  });
}

function withoutRepeats(items: Series["items"]): Series["items"] {
  const keyOf = ({ value }: Series["items"][number]): string =>
    String(knownText(value) ?? knownNumber(value) ?? refuse("a set whose items are not constant"));
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

function convertDatum(value: Datum, target: Type, frame: Frame): Value {
  const { type } = value;
  if (isNullLiteral(value))
    return target.kind === "other" || target.kind === "model" ? nullValue : datum(target, value.code);
  if (target.kind === "other") return target.reference.kind === "parameter" ? value : boxed(value);
  if (target.kind !== "scalar" && target.kind !== "enum") {
    if (type.kind === "scalar" && target.kind === "model") refuse(`a conversion to ${nameOf(target)}`);
    const boxesItems = type.kind === "list" && target.kind === "list" && target.item.kind === "other";
    const item = boxesItems && otherName(target.item) === "Object" ? { item: { ...type.item, isBoxed: true } } : {};
    return { ...value, type: { ...type, ...item, isBoxed: false } };
  }
  const retyped = (from: Datum): Datum => ({
    ...from,
    type: { ...target, nullable: target.nullable || mayBeNull(from) },
    isPresent: !mayBeNull(from),
  });
  if (isSameType(type, target)) return retyped(value);
  // An instant needs the `Kind` of a DateTime, which only the clock's is known to have.
  if (isNamed(target, "DateTimeOffset") && isCallOf(value.code, "utcNow")) return retyped(value);
  const isNumeric = (each: Type): boolean => each.kind === "enum" || isNumber(each);
  if (!isNumeric(type) || !isNumeric(target)) refuse(`a conversion from ${nameOf(type)} to ${nameOf(target)}`);
  return lifted([value], frame, (inner, number) => retyped(castNumber(number, target, inner)));
}

export function boxed(value: Datum): Datum {
  return { ...value, type: { ...value.type, isBoxed: true } };
}

/** An operation on nullable values, which gives `otherwise` if any is null. */
export function lifted(
  operands: readonly Datum[],
  frame: Frame,
  work: (frame: Frame, ...operands: Datum[]) => Value,
  otherwise: Value = nullValue,
): Value {
  const index = operands.findIndex(mayBeNull);
  if (index < 0) return work(frame, ...operands);
  // Every operand is evaluated, whichever is null.
  const all = operands.map((operand) => held(operand, frame, "operand"));
  const sure = all.map((operand, at) => (at === index ? { ...operand, isPresent: true } : operand));
  return choose(
    frame,
    isNull(all[index] ?? nullValue, frame),
    () => otherwise,
    (inner) => lifted(sure, inner, work, otherwise),
  );
}

export function cast(value: Value, target: Type, frame: Frame): Value {
  return across(value, frame, (arm, inner) => {
    const needsValue = isValueType(target) && !target.nullable;
    const failing = (exception: string): Value =>
      scalarOf(target) ? certain(target, thrown(exception).code) : thrown(exception);
    if (isNullLiteral(arm) && needsValue) return failing("NullReferenceException");
    const isChecked =
      arm.kind === "instance" || (arm.kind === "datum" && (arm.type.isBoxed || arm.type.kind === "model"));
    if (isChecked && !isNullLiteral(arm) && !isInstanceOf(arm, target, inner) && !unboxesAs(arm, target)) {
      const own = held(arm, inner, "operand");
      const failure = (): Value => failing("InvalidCastException");
      return choose(inner, isNull(own, inner), () => cast(nullValue, target, inner), failure);
    }
    return convert(needsValue && arm.kind === "datum" ? dereferenced(arm) : arm, target, inner);
  });
}

/** A boxed enum may be taken out as its underlying type, and the other way round. */
function unboxesAs(value: Value, target: Type): boolean {
  const scalar = value.kind === "datum" ? scalarOf(value.type) : undefined;
  return scalar !== undefined && scalar === scalarOf(target) && !target.nullable;
}

/** `value as T`. */
export function castOrNull(value: Value, target: Type, frame: Frame): Value {
  return across(value, frame, (arm, inner) => {
    if (!isNullLiteral(arm) && isInstanceOf(arm, target, inner)) return convert(arm, target, inner);
    discard(arm, inner);
    return convert(nullValue, target, inner);
  });
}

/** How well a value suits a parameter, for choosing among overloads: 0 if it does not. */
export function fitOf(value: Value, target: Type, frame: Frame): number {
  const isScalar = target.kind === "scalar" || target.kind === "enum";
  if (value.kind === "refused" || value.kind === "untyped" || value.kind === "out") return 2;
  if (otherName(target) === "Object") return 1;
  const given = value.kind === "series" ? undefined : findDatum(value);
  if (!given) {
    if (value.kind === "series") return target.kind === "list" ? 4 : target.kind === "other" ? 2 : 0;
    return describe(value) === (otherName(target) ?? nameOf(target)) ? 4 : isScalar ? 0 : 2;
  }
  const { type } = given;
  if (type.kind === "null") return target.nullable ? 2 : 0;
  if (target.kind === "other") return 2;
  if (type.isBoxed || (isValueType(type) && type.nullable && !target.nullable)) return 0;
  if (isSameType(type, target)) return type.nullable === target.nullable ? 4 : 3.5;
  if (isScalar)
    return convertsImplicitly(given, target) || (target.kind === "enum" && knownNumber(given) === 0) ? 3 : 0;
  if (type.kind === "model") return target.kind === "model" && isInstanceOf(given, target, frame) ? 3 : 0;
  return target.kind === "list" && (type.kind === "list" || isNamed(type, "string"))
    ? 2
    : type.kind === target.kind
      ? 2
      : 0;
}
