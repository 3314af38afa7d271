/** LINQ, on arrays where that means the same, and item by item on a series. */
import { binary, call, constant, member } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { asDatum, codeOf, findDatum, held, isNull, withoutNull } from "../core/choices.js";
import { type Frame, isStable, under } from "../core/frame.js";
import { always, both, conditional, either, isConstant, isTotal, method, negate, never } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isNamed, isValueType, listType, nameOf, type Type } from "../core/types.js";
import { certain, countValue, type Datum, datum, refuseUse, type Series, type Value } from "../core/values.js";
import { compute } from "../meaning/arithmetic.js";
import { areOrdered, objectsEqual } from "../meaning/comparisons.js";
import { defaultOf } from "../meaning/constants.js";
import { cast, convert } from "../meaning/conversions.js";
import { identityOf, ignoresCase } from "../meaning/equality.js";
import { invoke, lambdaOf, listValue, loopOrUnroll, type Sequence, sequenceOf } from "../meaning/sequences.js";
import { isInstanceOf } from "../meaning/type-tests.js";
import { computed, type Meaning, type Row } from "./rows.js";

type ItemFunction = (frame: Frame, item: Value) => Value;

const called =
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

function where(frame: Frame, items: Value, keeps?: Value | ItemFunction): Value {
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

function select(frame: Frame, items: Value, change?: Value | ItemFunction): Value {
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
function listed(items: Value, frame: Frame): Value {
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
  if (isPlain && (nameOf(list.item) === nameOf(asDatum(sought).type) || asDatum(sought).type.kind === "null")) {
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

function distinct(frame: Frame, items: Value, keyOf: ItemFunction, comparer?: Value): Datum {
  const { item, array } = sequenceOf(items);
  const identity = (inner: Frame, each: Value): Value => {
    const key = asDatum(keyOf(inner, each));
    return { ...key, code: identityOf(key, ignoresCase(comparer), inner) };
  };
  const { code, result } = lambdaOf(identity, [item], frame);
  return listValue(item, call("distinctItems", array, ...(result.code.kind === "local" ? [] : [code])));
}

const itself: ItemFunction = (_, item) => item;

function first(isLast: boolean, hasDefault: boolean): Meaning {
  return (frame, items, matches?) => {
    if (isLast && matches) refuse("Last with a condition");
    const { item, array, iterable } = sequenceOf(where(frame, items, matches));
    const ordered = isLast ? method(array, "slice", constant(-1)) : iterable;
    return datum(
      { ...item, nullable: item.nullable || (hasDefault && !isValueType(item)) },
      call("firstItem", ordered, ...(hasDefault ? [defaultOf(item).code] : [])),
    );
  };
}

const present = (frame: Frame, items: Value): Value =>
  where(frame, items, (inner, item) => datum("bool", negate(isNull(item, inner))));

const sum: Meaning = (frame, items, change?) => {
  const terms = asDatum(select(frame, items, change));
  const { item } = sequenceOf(terms);
  const type = { ...item, nullable: false };
  if (!isNamed(type, "int", "long", "double", "decimal")) refuseUse(terms, "in Sum");
  const add = lambdaOf(
    (inner, total, term) => compute("+", total, term, { ...inner, isChecked: true }),
    [type, type],
    frame,
  );
  return datum(
    type,
    method(sequenceOf(item.nullable ? present(frame, terms) : terms).array, "reduce", add.code, defaultOf(type).code),
  );
};

function extreme(operator: "<" | ">"): Meaning {
  return (frame, items, change?) => {
    const { item, array } = sequenceOf(select(frame, items, change));
    if (item.nullable || isNamed(item, "float", "double"))
      refuse(`Min or Max of ${nameOf(item)}${item.nullable ? "?" : ""}`);
    const beats = lambdaOf((inner, a, b) => datum("bool", areOrdered(operator, a, b, inner)), [item, item], frame);
    return datum(item, call("extremeOf", array, beats.code));
  };
}

export function typeIn(value: Value): Type {
  return value.kind === "type" ? value.type : refuseUse(value, "as a type");
}

/** A lazy query would not be run to its end. */
function eagerArray(items: Value, name: string): Sequence {
  const source = sequenceOf(items);
  return source.isLazy ? refuse(`${name} after a query that can throw`) : source;
}

const atLeastZero = (value: Value): Expression =>
  method({ kind: "global", name: "Math" }, "max", codeOf(value), constant(0));

export const linq: Row[] = computed({
  "sequence.Any([Func])": any,
  "sequence.All(Func)": all,
  "sequence.Count([Func])": count,
  "sequence.Contains(T, [StringComparer])": contains,
  "sequence.Where(Func)": where,
  "sequence.Select(Func)": select,
  "sequence.Cast<T>()": (frame, items, type) => {
    const { item, iterable, isLazy } = sequenceOf(items);
    const target = typeIn(type);
    if (target.kind === "other")
      return certain(listType({ ...item, isBoxed: true }, isLazy ? "lazy" : "list"), iterable);
    return select(frame, items, (inner, each) =>
      cast({ ...asDatum(each), type: { ...item, isBoxed: true } }, target, inner),
    );
  },
  "sequence.OfType<T>()": (frame, items, type) => {
    const kept = where(frame, items, (inner, item) =>
      datum("bool", both(negate(isNull(item, inner)), constant(isInstanceOf(item, typeIn(type), inner)))),
    );
    return select(frame, kept, (inner, item) =>
      convert(
        withoutNull(item),
        isInstanceOf(item, typeIn(type), inner) ? typeIn(type) : refuse("OfType with a type that no item has"),
        inner,
      ),
    );
  },
  "sequence.First([Func])": first(false, false),
  "sequence.FirstOrDefault([Func])": first(false, true),
  "sequence.Last()": first(true, false),
  "sequence.LastOrDefault()": first(true, true),
  "sequence.Sum([Func])": sum,
  "sequence.Min([Func])": extreme("<"),
  "sequence.Max([Func])": extreme(">"),
  "sequence.Distinct([StringComparer])": (frame, items, comparer?) => distinct(frame, items, itself, comparer),
  "sequence.DistinctBy(Func, [StringComparer])": (frame, items, keyOf, comparer?) =>
    distinct(frame, items, called(keyOf), comparer),
  "sequence.ToHashSet([StringComparer])": (frame, items, comparer?) => {
    const set = distinct(frame, items, itself, comparer);
    return { ...set, type: { ...listType(sequenceOf(set).item, "set"), ignoresCase: ignoresCase(comparer) } };
  },
  "sequence.GroupBy(Func)": (frame, items, keyOf) => {
    const { item, array } = sequenceOf(items);
    const { code, result } = lambdaOf(keyOf, [item], frame);
    if (isNamed(result.type, "decimal") || identityOf(result, false, frame) !== result.code)
      refuseUse(result, "as a key");
    return listValue({ ...listType(item), nullable: false, key: result.type }, call("groupsOf", array, code));
  },
  "sequence.Skip(int)": (_, items, skipped) => {
    const { item, array } = eagerArray(items, "Skip");
    return listValue(item, method(array, "slice", atLeastZero(skipped)));
  },
  "sequence.Take(int)": (_, items, taken) => {
    const { item, array } = eagerArray(items, "Take");
    return listValue(item, method(array, "slice", constant(0), atLeastZero(taken)));
  },
  "sequence.Except(sequence)": (frame, items, others) => {
    const fixed = held(listed(others, frame), frame, "excepted");
    return distinct(
      frame,
      where(frame, items, (inner, item) => datum("bool", negate(codeOf(contains(inner, fixed, item))))),
      itself,
    );
  },
  "sequence.Intersect(sequence)": (frame, items, others) => {
    const fixed = held(listed(others, frame), frame, "shared");
    return distinct(
      frame,
      where(frame, items, (inner, item) => contains(inner, fixed, item)),
      itself,
    );
  },
  "sequence.ToList()": (frame, items) => listed(items, frame),
  "sequence.ToArray()": (frame, items) => listed(items, frame),
  "sequence.AsEnumerable()": (_, items) => items,
  "static Enumerable.Empty<T>()": (_, type) => ({ kind: "series", items: [], type: listType(typeIn(type)) }),
  "static Array.Empty<T>()": (_, type) => ({ kind: "series", items: [], type: listType(typeIn(type), "array") }),
  "results.ToList()": (_, results) => results,
  "results.ToArray()": (_, results) => results,
});
