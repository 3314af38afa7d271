/** What can be enumerated. */
import { call, constant } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { asDatum, dereferenced, findDatum, held } from "../core/choices.js";
import { attempt, type Frame, isStable } from "../core/frame.js";
import { global, isCallOf, isTotal, method } from "../core/logic.js";
import { Refusal, refuse, refuseBecause } from "../core/refusal.js";
import { isNamed, listType, scalarType, type Type } from "../core/types.js";
import { certain, type Datum, refuseUse, type Series, type Value } from "../core/values.js";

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
