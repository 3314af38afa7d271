/** Assignments, arguments and casts: a value as another type has it. */
import { across, choose, dereferenced, discard, held, isNull } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { isCallOf } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isNamed, isSameType, isValueType, type ListType, nameOf, scalarOf, type Type } from "../core/types.js";
import {
  type Callable,
  certain,
  type Datum,
  datum,
  isNullLiteral,
  knownNumber,
  knownText,
  mayBeNull,
  nullValue,
  type Series,
  thrown,
  type Value,
} from "../core/values.js";
import { convertBigInteger, isBigInteger } from "./big-integers.js";
import { otherName, typeFrom } from "./declared-types.js";
import { castNumber, isNumber } from "./numbers.js";
import { isInstanceOf } from "./type-tests.js";

/** As C# converts without a cast. A collection or an object keeps the type that it has, which says more. */
export function convert(value: Value, target: Type | undefined, frame: Frame): Value {
  if (!target) return value;
  return across(value, frame, (arm, inner) => {
    if (arm.kind === "untyped") return arm.as(target, inner);
    if (arm.kind === "series" && target.kind === "list") {
      if (target.className === "SortedSet") refuse("a SortedSet");
      const items = arm.items.map((item) => ({ ...item, value: convert(item.value, target.item, inner) }));
      const isNewSet = target.collection === "set" && !arm.type;
      return { ...arm, items: isNewSet ? withoutRepeats(items, target) : items, type: arm.type ?? target };
    }
    if (arm.kind === "callable") return asDelegate(arm, target, inner);
    return arm.kind === "datum" ? convertDatum(arm, target, inner) : arm;
  });
}

function withoutRepeats(items: Series["items"], { item, ignoresCase }: ListType): Series["items"] {
  const keyOf = (value: Value): string => {
    const text = String(knownText(value) ?? knownNumber(value) ?? refuse("a set whose items are not constant"));
    if (isNamed(item, "decimal")) return text.replace(/(\.\d*[1-9])0+$|\.0+$/, "$1");
    return ignoresCase ? text.replace(/[a-z]/g, (letter) => letter.toUpperCase()) : text;
  };
  const keys = items.map(({ value }) => keyOf(value));
  return items.filter(({ value }, index) => keys.indexOf(keyOf(value)) === index);
}

/** A `Func<decimal, double>` converts the numbers that it is given, and the one that it gives. */
function asDelegate(callable: Callable, target: Type, frame: Frame): Callable {
  const reference = target.kind === "other" ? target.reference : undefined;
  const written = reference && "arguments" in reference ? reference.arguments : [];
  const types = written.map((each) => typeFrom(each, frame)).map((type) => (isNumber(type) ? type : undefined));
  const name = otherName(target) ?? "";
  if (!/^(?:Func|Predicate|Action)$/.test(name)) return callable;
  return {
    ...callable,
    invoke(call, inner) {
      const given = call.arguments.map(({ value }, index) => ({ value: convert(value, types[index], inner) }));
      return convert(callable.invoke({ arguments: given }, inner), name === "Func" ? types.at(-1) : undefined, inner);
    },
  };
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
    const seenAs =
      type.kind === "model" && target.kind === "model" ? { seenAs: target.model.declaration.fullName } : {};
    const asWrapper = type.kind === "opaque" && type.wraps?.isStruct ? { nullable: target.nullable } : {};
    return { ...value, type: { ...type, ...item, ...seenAs, ...asWrapper, isBoxed: false } };
  }
  const retyped = (from: Datum): Datum => ({
    ...from,
    type: { ...target, nullable: target.nullable || mayBeNull(from) },
    isPresent: !mayBeNull(from),
  });
  if (isSameType(type, target)) return retyped(value);
  // An instant needs the `Kind` of a DateTime, which only the clock's is known to have.
  if (isNamed(target, "DateTimeOffset") && isCallOf(value.code, "utcNow")) return retyped(value);
  if (isBigInteger(type) || isBigInteger(target))
    return lifted([value], frame, (_, number) => retyped(convertBigInteger(number, target)));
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
      arm.kind === "instance" ||
      (arm.kind === "special" && arm.isInstanceOf !== undefined) ||
      (arm.kind === "datum" && (arm.type.isBoxed || arm.type.kind === "model"));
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
