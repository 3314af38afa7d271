/** What can be enumerated, and functions as the browser's array methods take them. */
import { call, constant } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { asDatum, dereferenced, findDatum } from "../core/choices.js";
import { attempt, type Frame, freshName, stepsOf } from "../core/frame.js";
import { global, method } from "../core/logic.js";
import { Refusal, refuse, refuseBecause } from "../core/refusal.js";
import { isNamed, listType, scalarType, type Type } from "../core/types.js";
import { certain, type Datum, datum, nullValue, refuseUse, type Series, type Value } from "../core/values.js";
import { liftedCall } from "./helpers.js";

export interface Sequence {
  readonly item: Type;
  /** For those who may stop early. */
  readonly iterable: Expression;
  readonly array: Expression;
  readonly isLazy: boolean;
  /** Whether the rule may change it between building a query and running it. */
  readonly isOwn: boolean;
}

export function isEnumerable(value: Value): boolean {
  const type = findDatum(value)?.type;
  return (
    value.kind === "series" ||
    type?.kind === "list" ||
    type?.kind === "dictionary" ||
    (type !== undefined && isNamed(type, "string"))
  );
}

export function sequenceOf(value: Value): Sequence {
  const { type, code } = dereferenced(asDatum(value));
  const of = (item: Type, array: Expression, isOwn = false): Sequence => {
    return { item: type.isBoxed ? { ...item, isBoxed: true } : item, iterable: array, array, isLazy: false, isOwn };
  };
  if (type.kind === "opaque") refuseBecause(type.reason);
  if (isNamed(type, "string")) return of(scalarType("char"), method(code, "split", constant("")));
  if (type.kind === "dictionary") {
    if (type.ignoresCase) refuse("the entries of a dictionary that ignores case");
    const pair: Type = { kind: "pair", key: type.key, item: type.item, nullable: false };
    return of(pair, call(global("Array", "from"), code), type.isOwn);
  }
  if (type.kind !== "list") return refuseUse(value, "as a sequence");
  return type.collection === "lazy"
    ? { ...of(type.item, call("allItems", code)), iterable: code, isLazy: true }
    : of(type.item, code, type.isOwn);
}

export function listValue(item: Type, code: Expression): Datum {
  return certain(listType(item), code);
}

export function invoke(callable: Value, values: readonly Value[], frame: Frame): Value {
  return callable.kind === "callable" ? callable.invoke(values, frame) : refuseUse(callable, "as a function");
}

/** A function of the output, with the datum that it gives. */
export function lambdaOf(
  callable: Value | ((frame: Frame, ...values: Datum[]) => Value),
  types: readonly Type[],
  frame: Frame,
): { readonly code: Expression; readonly result: Datum } {
  const hints = typeof callable !== "function" && callable.kind === "callable" ? callable.parameters : undefined;
  if (hints && hints.length !== types.length) refuse(`a lambda of ${hints.length} parameters in this place`);
  const outer = { ...frame, names: new Set(frame.names), isSetup: false };
  const parameters = types.map((_, index) => freshName(outer, hints?.[index] ?? "item"));
  const values = types.map((type, index) => datum(type, { kind: "local", name: parameters[index] ?? "" }));
  let result = nullValue;
  const steps = stepsOf(outer, (inner) => {
    result = asDatum(typeof callable === "function" ? callable(inner, ...values) : invoke(callable, values, inner));
  });
  const body = steps.length === 0 ? result.code : liftedCall([...steps, { kind: "return", value: result.code }], frame);
  return { code: { kind: "lambda", parameters, body }, result: { ...result, code: body } };
}

const longestUnrolled = 8;

/** Takes a short series item by item, and a long one or a table only if its items are needed as constants. */
export function loopOrUnroll<T>(items: Value, frame: Frame, loop: () => T, unroll: (series: Series) => T): T {
  if (items.kind !== "series") return loop();
  if (!items.table && items.items.length <= longestUnrolled) return unroll(items);
  const looped = attempt(frame, loop);
  return looped instanceof Refusal ? unroll(items) : looped;
}
