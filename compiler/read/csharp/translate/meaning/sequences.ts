/** What can be enumerated, and functions as the browser's array methods take them. */
import { call, constant } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { asDatum, dereferenced, findDatum, held } from "../core/choices.js";
import { attempt, type Frame, freshName, isStable, stepsOf } from "../core/frame.js";
import { global, isCallOf, isTotal, method } from "../core/logic.js";
import { Refusal, refuse, refuseBecause } from "../core/refusal.js";
import { isNamed, listType, scalarType, type Type } from "../core/types.js";
import {
  type Callable,
  callWith,
  certain,
  type Datum,
  datum,
  nullValue,
  refuseUse,
  type Series,
  type Value,
} from "../core/values.js";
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
  const [deferred] = isCallOf(code, "lazyItems") ? code.arguments : [];
  if (deferred?.kind === "lambda") return { ...of(type.item, deferred.body, true), iterable: code };
  return type.collection === "lazy"
    ? { ...of(type.item, call("allItems", code)), iterable: code, isLazy: true }
    : of(type.item, code, type.isOwn);
}

/** For an operator that would not run a lazy query to its end, as an array's methods do. */
export function eagerSequence(items: Value, operator: string): Sequence {
  const source = sequenceOf(items);
  return source.isLazy ? refuse(`${operator} after a query that can throw`) : source;
}

/** For a query that may be run later. `items` itself is evaluated at once, and throws at once if it is null. */
export function lastingSequence(items: Value, frame: Frame): Sequence {
  const source = sequenceOf(items);
  const isFixed = source.isOwn || (isTotal(source.iterable) && isStable(source.iterable, frame));
  return isFixed ? source : sequenceOf(held(dereferenced(asDatum(items)), frame, "items"));
}

/** Whether an array's method may run `functions` for every item at once: nothing can throw, and nothing changes. */
export function isEager({ isLazy, isOwn }: Sequence, frame: Frame, ...functions: Expression[]): boolean {
  return !isLazy && !isOwn && isTotal(...functions) && functions.every((code) => isStable(code, frame));
}

export function listValue(item: Type, code: Expression): Datum {
  return certain(listType(item), code);
}

/** Its indexer throws another exception than a list's. */
export function arrayValue(item: Type, code: Expression): Datum {
  return certain(listType(item, "array"), code);
}

/** A query's items, which `code` gives as an array. Where it matters when, they are found once they are asked for. */
export function queryValue(item: Type, code: Expression, isDeferred: boolean): Datum {
  if (!isDeferred) return listValue(item, code);
  return certain(listType(item, "lazy"), call("lazyItems", { kind: "lambda", parameters: [], body: code }));
}

export function asCallable(value: Value): Callable {
  return value.kind === "callable" ? value : refuseUse(value, "as a function");
}

export function invoke(callable: Value, values: readonly Value[], frame: Frame): Value {
  return asCallable(callable).invoke(callWith(...values), frame);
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

/**
 * Takes a short series item by item, and a long one or a table only if its items are needed as constants. `unroll`
 * gives undefined to decline.
 */
export function loopOrUnroll<T>(
  items: Value,
  frame: Frame,
  loop: () => T,
  unroll: (series: Series) => T | undefined,
): T {
  if (items.kind !== "series") return loop();
  if (!items.table && items.items.length <= longestUnrolled) return unroll(items) ?? loop();
  const looped = attempt(frame, loop);
  return looped instanceof Refusal ? (unroll(items) ?? loop()) : looped;
}
