/** The expressions that evaluate one of their operands and not another: `?.`, `??`, `?:` and `switch`. */

import { binary } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import type { Syntax } from "../../syntax/syntax.js";
import { choose, findDatum, held, isNull, settled, sharedType, withoutNull } from "../core/choices.js";
import { evaluate, type Frame, required, unevaluated } from "../core/frame.js";
import { isTotal } from "../core/logic.js";
import { isValueType, type Type } from "../core/types.js";
import { type Datum, isNullLiteral, mayBeNull, nullValue, thrown, type Value } from "../core/values.js";
import { convert } from "../meaning/conversions.js";
import { convertsImplicitly, isNumber } from "../meaning/numbers.js";
import { outOfNullable } from "../meaning/wrappers.js";
import { matchesLabel, subjectOf } from "./patterns.js";

const links = /^(?:(?:conditional|member|element)_access|invocation|postfix_unary)_expression$/;

/** The first `?.` of a chain whose receiver has not been tested. It cuts short the whole chain. */
export function openAccessIn(node: Syntax, frame: Frame): Syntax | undefined {
  const left = links.test(node.type) ? node.children[0] : undefined;
  if (!left || frame.receivers?.has(left.end)) return undefined;
  return openAccessIn(left, frame) ?? (node.type === "conditional_access_expression" ? node : undefined);
}

export function unlessNull(access: Syntax, chain: Syntax, frame: Frame): Value {
  const left = required(access.children[0]);
  const receiver = held(evaluate(left, frame), frame, "target");
  const receivers = new Map(frame.receivers).set(left.end, outOfNullable(withoutNull(receiver)));
  return choose(
    frame,
    isNull(receiver, frame),
    () => nullValue,
    (inner) => asNullable(evaluate(chain, { ...inner, receivers })),
  );
}

function asNullable(value: Value): Value {
  return value.kind === "datum"
    ? { ...value, type: { ...value.type, nullable: true }, isPresent: !mayBeNull(value) }
    : value;
}

/** The type to which C# brings two numbers that a choice is made between. */
function widerOf(a: Value, b: Value): Type | undefined {
  const [x, y] = [findDatum(a), findDatum(b)];
  if (!x || !y || x.type.isBoxed || y.type.isBoxed || sharedType(x.type, y.type)) return undefined;
  const loose = (value: Datum): Datum => ({ ...value, code: { kind: "undefined" } });
  const pairs = [
    [loose(x), y],
    [loose(y), x],
    [x, y],
    [y, x],
  ] as const;
  const wider = pairs.find(([from, to]) => convertsImplicitly(from, to.type))?.[1].type;
  return wider && { ...wider, nullable: x.type.nullable || y.type.nullable };
}

/** `choose`, with the arms brought to one type as C# does. */
export function oneOf(
  frame: Frame,
  test: Expression,
  yes: (frame: Frame) => Value,
  no: (frame: Frame) => Value,
): Value {
  const value = choose(frame, test, yes, no);
  if (test.kind === "constant") return widenedBy(test.value ? no : yes, value, frame);
  if (value.kind !== "choice") return value;
  const arms = [value.yes, value.no];
  const lacksType = (arm: Value): boolean => arm.kind === "untyped" || (arm.kind === "series" && !arm.type);
  const typed = arms.some(lacksType) ? arms.map(findDatum).find((arm) => arm && arm.type.kind !== "null") : undefined;
  return convert(value, typed?.type ?? widerOf(value.yes, value.no), frame);
}

/** An arm that is ruled out has its say in the type: `true ? 1 : 0.5` is a `double`. */
function widenedBy(ruledOut: (frame: Frame) => Value, value: Value, frame: Frame): Value {
  const own = findDatum(value);
  const other = own && (isNumber(own.type) || own.type.kind === "never") && unevaluated(frame, ruledOut);
  if (!other) return value;
  if (own.type.kind !== "never") return convert(value, widerOf(own, other), frame);
  const type = findDatum(other)?.type;
  return type && isNumber(type) ? { ...own, type } : value;
}

export function coalesce(given: Value, right: Syntax | undefined, frame: Frame): Value {
  const otherwise = (inner: Frame): Value => evaluate(right, inner);
  if (given.kind === "choice" && isNullLiteral(given.yes) && given.no.kind === "datum" && !mayBeNull(given.no)) {
    return oneOf(frame, given.test, otherwise, () => given.no);
  }
  if (given.kind === "datum" && !mayBeNull(given) && given.type.kind !== "opaque")
    return widenedBy(otherwise, given, frame);
  const own = findDatum(given);
  const left = own && isTotal(own.code) ? own : settled(given, frame, "first");
  const result = oneOf(frame, isNull(left, frame), otherwise, () => withoutNull(left));
  if (result.kind !== "datum" || left.kind !== "datum") return result;
  const { code } = result;
  return {
    ...result,
    code: code.kind === "conditional" && code.no === left.code ? binary(code.no, "??", code.yes) : code,
  };
}

/** `int? ?? int` is an `int`. */
export function unwrapped(value: Value): Value {
  const isPlain = value.kind === "datum" && isValueType(value.type) && !mayBeNull(value);
  return isPlain ? { ...value, type: { ...value.type, nullable: false } } : value;
}

export function readSwitch({ children: [subject, ...arms] }: Syntax, frame: Frame): Value {
  const value = held(subjectOf(subject, frame), frame, "tested");
  const from = ([arm, ...rest]: readonly Syntax[], outer: Frame): Value => {
    if (!arm) return thrown("SwitchExpressionException");
    const own = { ...outer, variables: new Map(outer.variables) };
    const result = (inner: Frame): Value => evaluate(arm.children.at(-1), inner);
    return oneOf(own, matchesLabel(value, arm, own), result, (inner) =>
      from(rest, { ...inner, variables: outer.variables }),
    );
  };
  return from(arms, frame);
}
