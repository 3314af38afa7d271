/** Filters, projections and searches: on arrays where that means the same, and item by item on a series. */
import { binary, call, constant, member } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { asDatum, codeOf, findDatum, held } from "../core/choices.js";
import { type Frame, isStable, under } from "../core/frame.js";
import { always, both, conditional, either, isConstant, isTotal, method, negate, never } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isNamed, listType, nameOf, type Type } from "../core/types.js";
import { certain, countValue, type Datum, datum, type Series, type Value } from "../core/values.js";
import { objectsEqual } from "../meaning/comparisons.js";
import { convert } from "../meaning/conversions.js";
import { identityOf, ignoresCase } from "../meaning/equality.js";
import { invoke, lambdaOf, listValue, loopOrUnroll, type Sequence, sequenceOf } from "../meaning/sequences.js";
import type { Meaning } from "./rows.js";

export type ItemFunction = (frame: Frame, item: Value) => Value;

export const called =
  (callable: Value): ItemFunction =>
  (frame, item) =>
    invoke(callable, [item], frame);
const asFunction = (given: Value | ItemFunction): ItemFunction => (typeof given === "function" ? given : called(given));

/** Applies a function to each item of a series now. A query would do so later or never, so it must not throw yet. */
function eachOf(
  { items }: Series,
  given: Value | ItemFunction,
  frame: Frame,
): { item: Series["items"][number]; result: Value }[] {
  const { length } = frame.out;
  const results = items.map((item) => ({ item, result: asFunction(given)(under(frame, item.when), item.value) }));
  const mayThrow = frame.out.slice(length).some((step) => step.kind !== "declare" || !isTotal(step.value));
  return mayThrow && items.length > 1 ? refuse("a query over constants whose steps can throw") : results;
}

/** An array's method runs the function for every item at once. That shows only if it can throw, or things change. */
function query(
  source: Sequence,
  lambda: Expression,
  names: readonly ["filter", "lazyFilter"] | readonly ["map", "lazyMap"],
  item: Type,
  frame: Frame,
): Datum {
  const isEager = !source.isLazy && !source.isOwn && isTotal(lambda) && isStable(lambda, frame);
  return isEager
    ? listValue(item, method(source.array, names[0], lambda))
    : certain(listType(item, "lazy"), call(names[1], source.iterable, lambda));
}

export function where(frame: Frame, items: Value, keeps?: Value | ItemFunction): Value {
  if (!keeps) return items;
  const looped = (): Value => {
    const source = sequenceOf(items);
    return query(source, lambdaOf(keeps, [source.item], frame).code, ["filter", "lazyFilter"], source.item, frame);
  };
  return loopOrUnroll(items, frame, looped, (series) => {
    const kept = eachOf(series, keeps, frame).map(({ item, result }) => ({
      ...item,
      when: both(item.when, codeOf(result)),
    }));
    return {
      kind: "series",
      items: kept.filter(({ when }) => !isConstant(when, false)),
      type: series.type && listType(series.type.item),
    };
  });
}

export function select(frame: Frame, items: Value, change?: Value | ItemFunction): Value {
  if (!change) return items;
  const looped = (): Value => {
    const source = sequenceOf(items);
    const { code, result } = lambdaOf(change, [source.item], frame);
    return query(source, code, ["map", "lazyMap"], result.type, frame);
  };
  return loopOrUnroll(items, frame, looped, (series) => {
    return {
      kind: "series",
      items: eachOf(series, change, frame).map(({ item, result }) => ({ ...item, value: result })),
    };
  });
}

function someItem(frame: Frame, items: Value, matches?: Value | ItemFunction): Expression {
  const looped = (): Expression => {
    const { item, array, iterable, isLazy } = sequenceOf(items);
    const test = matches ? [lambdaOf(matches, [item], frame).code] : [];
    if (isLazy) return call("anyItem", iterable, ...test);
    return matches ? method(array, "some", ...test) : binary(member(array, "length"), ">", constant(0));
  };
  const next = (before: Expression, { value, when }: Series["items"][number]): Expression => {
    const reached = under(frame, both(negate(before), when));
    return isConstant(before, true)
      ? before
      : either(before, both(when, matches ? codeOf(asFunction(matches)(reached, value)) : always));
  };
  return loopOrUnroll(items, frame, looped, (series) => series.items.reduce(next, never));
}

export const any: Meaning = (frame, items, matches?) => datum("bool", someItem(frame, items, matches));

export const all: Meaning = (frame, items, matches) => {
  const source = items.kind === "series" ? undefined : sequenceOf(items);
  if (source && !source.isLazy)
    return datum("bool", method(source.array, "every", lambdaOf(matches, [source.item], frame).code));
  return datum(
    "bool",
    negate(someItem(frame, items, (inner, item) => datum("bool", negate(codeOf(invoke(matches, [item], inner)))))),
  );
};

/** All the items, now. */
export function listed(items: Value, frame: Frame): Value {
  if (items.kind === "series")
    return held({ ...items, type: items.type && listType(items.type.item), table: undefined }, frame, "item");
  const { item, array, isOwn } = sequenceOf(items);
  return listValue(item, isOwn ? method(array, "slice") : array);
}

export const count: Meaning = (frame, items, matches?) => {
  const kept = where(frame, items, matches);
  if (kept.kind !== "series") return countValue(member(sequenceOf(kept).array, "length"));
  const sure = kept.items.filter(({ when }) => isConstant(when, true)).length;
  const terms = kept.items.flatMap(({ when }) =>
    isConstant(when, true) ? [] : conditional(when, constant(1), constant(0)),
  );
  return countValue(
    [...(sure > 0 || terms.length === 0 ? [constant(sure)] : []), ...terms].reduce((sum, term) =>
      binary(sum, "+", term),
    ),
  );
};

export const contains: Meaning = (frame, items, given, comparer?) => {
  const list = findDatum(items)?.type;
  const isCaseless = comparer ? ignoresCase(comparer) : list?.kind === "list" && list.ignoresCase === true;
  const sought = convert(
    given,
    list?.kind === "list" && !list.item.isBoxed && !asDatum(given).type.isBoxed ? list.item : undefined,
    frame,
  );
  const isPlain = list?.kind === "list" && list.collection !== "lazy" && !isCaseless && !isNamed(list.item, "decimal");
  const isKnown = items.kind === "series" && asDatum(sought).code.kind === "constant";
  if (
    isPlain &&
    !isKnown &&
    (nameOf(list.item) === nameOf(asDatum(sought).type) || asDatum(sought).type.kind === "null")
  ) {
    return datum("bool", method(sequenceOf(items).array, "includes", identityOf(asDatum(sought), false, frame)));
  }
  const fixed = held(sought, frame, "sought");
  const isSame: ItemFunction = (inner, item) =>
    datum(
      "bool",
      isCaseless ? call("equalsIgnoringCase", codeOf(item), codeOf(fixed)) : objectsEqual(item, fixed, inner),
    );
  return datum("bool", someItem(frame, items, isSame));
};
