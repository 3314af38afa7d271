/** LINQ, but for the operators that tell equal items apart. */
import { call, constant } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { asDatum, codeOf, isNull, withoutNull } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { both, method, negate } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isNamed, isValueType, listType, nameOf } from "../core/types.js";
import { certain, datum, refuseUse, type Value } from "../core/values.js";
import { compute } from "../meaning/arithmetic.js";
import { areOrdered } from "../meaning/comparisons.js";
import { defaultOf } from "../meaning/constants.js";
import { cast, convert } from "../meaning/conversions.js";
import { lambdaOf, listValue, type Sequence, sequenceOf } from "../meaning/sequences.js";
import { isInstanceOf } from "../meaning/type-tests.js";
import { all, any, contains, count, listed, select, where } from "./queries.js";
import { computed, type Meaning, type Row, typeIn } from "./rows.js";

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
  "sequence.Skip(int)": (_, items, skipped) => {
    const { item, array } = eagerArray(items, "Skip");
    return listValue(item, method(array, "slice", atLeastZero(skipped)));
  },
  "sequence.Take(int)": (_, items, taken) => {
    const { item, array } = eagerArray(items, "Take");
    return listValue(item, method(array, "slice", constant(0), atLeastZero(taken)));
  },
  "sequence.ToList()": (frame, items) => listed(items, frame),
  "sequence.ToArray()": (frame, items) => listed(items, frame),
  "sequence.AsEnumerable()": (_, items) => items,
  "static Enumerable.Empty<T>()": (_, type) => ({ kind: "series", items: [], type: listType(typeIn(type)) }),
  "static Array.Empty<T>()": (_, type) => ({ kind: "series", items: [], type: listType(typeIn(type), "array") }),
  "results.ToList()": (_, results) => results,
  "results.ToArray()": (_, results) => results,
});
