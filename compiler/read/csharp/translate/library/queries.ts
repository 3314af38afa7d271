/** Filters, projections and searches: on arrays where that means the same, and item by item on a series. */
import { binary, call, constant, member } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { asDatum, codeOf, discard, findDatum, held } from "../core/choices.js";
import { freeVariablesOf } from "../core/flow.js";
import { attempt, type Frame, isStable, under } from "../core/frame.js";
import { always, both, conditional, either, isConstant, isTotal, method, negate, never } from "../core/logic.js";
import { inTurn } from "../core/order.js";
import { Refusal, refusalOf } from "../core/refusal.js";
import { isNamed, type ListType, listType, nameOf, scalarType, type Type } from "../core/types.js";
import { certain, codesIn, countValue, type Datum, datum, type Series, type Value } from "../core/values.js";
import { objectsEqual } from "../meaning/comparisons.js";
import { convert } from "../meaning/conversions.js";
import { identityOf, ignoresCase } from "../meaning/equality.js";
import { asCallable, invoke, lambdaOf } from "../meaning/functions.js";
import { eagerSequence, isEager, listValue, loopOrUnroll, type Sequence, sequenceOf } from "../meaning/sequences.js";
import type { Meaning } from "./rows.js";

export type ItemFunction = (frame: Frame, item: Value) => Value;

export const called =
  (callable: Value): ItemFunction =>
  (frame, item) =>
    invoke(callable, [item], frame);
const asFunction = (given: Value | ItemFunction): ItemFunction => (typeof given === "function" ? given : called(given));

/** The function of `Where` and `Select` may take the item's index too. */
function parametersFor(given: Value | ItemFunction, { item }: Sequence): Type[] {
  return takesIndex(given) ? [item, scalarType("int")] : [item];
}

export function takesIndex(given: Value | ItemFunction): boolean {
  return typeof given !== "function" && asCallable(given).parameters?.length === 2;
}

/** Applies a function to each item of a series now. A query does so later or never, so none if that could be told. */
function eachOf(
  { items }: Series,
  given: Value | ItemFunction,
  frame: Frame,
): { item: Series["items"][number]; result: Value }[] | undefined {
  if (takesIndex(given)) return undefined;
  const tooEarly = refusalOf("a query that is run too early");
  const results = attempt(frame, () => {
    const { length } = frame.out;
    const each = items.map((item) => ({ item, result: asFunction(given)(under(frame, item.when), item.value) }));
    const steps = frame.out.slice(length);
    const isQuiet = items.length < 2 || (steps.every(({ kind }) => kind === "declare") && isTotal(...steps));
    const codes = [...freeVariablesOf(steps), ...each.flatMap(({ result }) => codesIn(result))];
    if (!isQuiet || !codes.every((code) => isStable(code, frame))) throw tooEarly;
    return each;
  });
  if (results === tooEarly) return undefined;
  if (results instanceof Refusal) throw results;
  return results;
}

const lazyMethods = { filter: "lazyFilter", map: "lazyMap", flatMap: "lazyFlatMap" } as const;

export function query(
  source: Sequence,
  lambda: Expression,
  name: keyof typeof lazyMethods,
  item: Type,
  frame: Frame,
): Datum {
  return isEager(source, frame, lambda)
    ? listValue(item, method(source.array, name, lambda))
    : certain(listType(item, "lazy"), call(lazyMethods[name], source.iterable, lambda));
}

export function where(frame: Frame, items: Value, keeps?: Value | ItemFunction): Value {
  if (!keeps) return items;
  const looped = (): Value => {
    const source = sequenceOf(items);
    return query(source, lambdaOf(keeps, parametersFor(keeps, source), frame).code, "filter", source.item, frame);
  };
  return loopOrUnroll(items, frame, looped, (series) => {
    const kept = eachOf(series, keeps, frame)?.map(({ item, result }) => ({
      ...item,
      when: both(item.when, codeOf(result)),
    }));
    return (
      kept && {
        kind: "series",
        items: kept.filter(({ when }) => !isConstant(when, false)),
        type: series.type && listType(series.type.item),
      }
    );
  });
}

export function select(frame: Frame, items: Value, change?: Value | ItemFunction): Value {
  if (!change) return items;
  const looped = (): Value => {
    const source = sequenceOf(items);
    const { code, result } = lambdaOf(change, parametersFor(change, source), frame);
    return query(source, code, "map", result.type, frame);
  };
  return loopOrUnroll(items, frame, looped, (series) => {
    const changed = eachOf(series, change, frame)?.map(({ item, result }) => ({ ...item, value: result }));
    return changed && { kind: "series", items: changed };
  });
}

export const selectMany: Meaning = (frame, items, change) => {
  const source = sequenceOf(items);
  const partsOf = (inner: Frame, each: Value): Value => {
    const { item, array } = eagerSequence(invoke(change, [each], inner), "SelectMany");
    return listValue(item, array);
  };
  const { code, result } = lambdaOf(partsOf, [source.item], frame);
  return query(source, code, "flatMap", sequenceOf(result).item, frame);
};

function someItem(frame: Frame, items: Value, matches?: Value | ItemFunction): Expression {
  const looped = (): Expression => {
    const { item, array, iterable, isLazy } = sequenceOf(items);
    const test = matches ? [lambdaOf(matches, [item], frame).code] : [];
    if (isLazy) return call("anyItem", iterable, ...test);
    return matches ? method(array, "some", ...test) : binary(member(array, "length"), ">", constant(0));
  };
  const next = (before: Expression, { value, when }: Series["items"][number]): Expression => {
    const reached = under(frame, both(negate(before), when));
    if (isConstant(before, true)) return before;
    const verdict = matches && inTurn(reached, (inner) => asFunction(matches)(inner, value));
    return either(before, both(when, verdict ? codeOf(verdict) : always));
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
export function listed(items: Value, frame: Frame, collection: "list" | "array" = "list"): Value {
  const typeOf = (item: Type): ListType => ({
    ...listType(item, collection),
    className: collection === "list" ? "List" : undefined,
  });
  if (items.kind === "series") {
    const known = items.type ?? findDatum(items)?.type;
    const type = known?.kind === "list" ? typeOf(known.item) : undefined;
    return { ...held(items, frame, "item"), type, table: undefined, isShared: false };
  }
  const { item, array, isOwn } = sequenceOf(items);
  return certain(typeOf(item), isOwn ? method(array, "slice") : array);
}

export const count: Meaning = (frame, items, matches?) => {
  const kept = where(frame, items, matches);
  if (kept.kind !== "series") return countValue(member(sequenceOf(kept).array, "length"));
  // .NET works out the items that it counts.
  for (const { value, when } of kept.items) if (value.kind === "datum") discard(value, under(frame, when));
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
