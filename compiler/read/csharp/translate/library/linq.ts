/** LINQ's operators that filter, project and pick. */

import { call, constant } from "../../../../model/build.js";
import type { Expression, Steps } from "../../../../model/index.js";
import { doesNothing } from "../code/derived-results.js";
import { asDatum, codeOf, discard, held, isNull, withoutNull } from "../core/choices.js";
import { attempt, emit, type Frame, freshName, stepsOf } from "../core/frame.js";
import { both, global, isCallOf, method, negate } from "../core/logic.js";
import { Refusal, refuse } from "../core/refusal.js";
import { isValueType, listType, scalarType } from "../core/types.js";
import { certain, datum, describe, nullValue, type Value } from "../core/values.js";
import { areOrdered } from "../meaning/comparisons.js";
import { defaultOf } from "../meaning/constants.js";
import { cast, convert } from "../meaning/conversions.js";
import { asCallable, invoke, lambdaOf } from "../meaning/functions.js";
import { file } from "../meaning/results.js";
import { eagerSequence, listValue, queryValue, sequenceOf } from "../meaning/sequences.js";
import { isInstanceOf } from "../meaning/type-tests.js";
import { all, any, contains, count, listed, query, select, selectMany, takesIndex, where } from "./queries.js";
import { computed, type Meaning, type Row, typeIn } from "./rows.js";

function picking(picker: "firstItem" | "onlyItem", hasDefault: boolean): Meaning {
  return (frame, items, matches?) => {
    const { item, iterable } = sequenceOf(where(frame, items, matches));
    return datum(
      { ...item, nullable: item.nullable || (hasDefault && !isValueType(item)) },
      call(picker, iterable, ...(hasDefault ? [defaultOf(item).code] : [])),
    );
  };
}

function last(hasDefault: boolean): Meaning {
  return (frame, items) => {
    const { item, array } = eagerSequence(items, "Last");
    return picking("firstItem", hasDefault)(frame, listValue(item, method(array, "slice", constant(-1))));
  };
}

/** `Skip` and `Take`, as the arguments of `slice`. */
function slicing(name: string, ...before: Expression[]): Meaning {
  return (frame, items, given) => {
    const source = eagerSequence(items, name);
    const count = source.isOwn ? held(given, frame, "count") : given;
    const atLeastZero = call(global("Math", "max"), codeOf(count), constant(0));
    return queryValue(source.item, method(source.array, "slice", ...before, atLeastZero), source.isOwn);
  };
}

/** .NET does not run a `Select` for the items that it skips, but must run any other query. */
const skip: Meaning = (frame, items, given) => {
  const source = sequenceOf(items);
  if (!isCallOf(source.iterable, "lazyFilter", "lazyDistinct")) return slicing("Skip")(frame, items, given);
  const count = held(asDatum(given), frame, "count");
  const isBeyond = (inner: Frame, _item: Value, index: Value): Value =>
    datum("bool", areOrdered(">=", index, count, inner));
  return query(source, lambdaOf(isBeyond, [source.item, count.type], frame).code, "filter", source.item, frame);
};

/** A loop that hands what a function makes of each item to `use`. */
function loopCalling(given: Value, items: Value, frame: Frame, use: (value: Value, frame: Frame) => void): Steps {
  const { item, iterable } = sequenceOf(items);
  const name = freshName(frame, asCallable(given).parameters?.[0] ?? "item");
  const each = datum(item, { kind: "local", name });
  const steps = stepsOf({ ...frame, building: undefined }, (inner) => use(invoke(given, [each], inner), inner));
  return [{ kind: "loop", item: name, items: iterable, steps }];
}

/** A query that makes a `ValidationResult` of each item is the loop that files them. */
const selectOrFile: Meaning = (frame, items, change) => {
  const selected = attempt(frame, () => select(frame, items, change));
  if (!(selected instanceof Refusal)) return selected;
  if (takesIndex(change)) throw selected;
  const steps = loopCalling(change, items, frame, (result, inner) => {
    if (describe(result) !== "ValidationResult") throw selected;
    file(result, inner);
  });
  return { kind: "results", steps };
};

export const linq: Row[] = computed({
  "sequence.Any([Func])": any,
  "sequence.All(Func)": all,
  "sequence.Count([Func])": count,
  "sequence.Contains(T, [StringComparer])": contains,
  "sequence.Where(Func)": where,
  "sequence.Select(Func)": selectOrFile,
  "sequence.SelectMany(Func)": selectMany,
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
  "sequence.First([Func])": picking("firstItem", false),
  "sequence.FirstOrDefault([Func])": picking("firstItem", true),
  "sequence.Last()": last(false),
  "sequence.LastOrDefault()": last(true),
  "sequence.Single([Func])": picking("onlyItem", false),
  "sequence.SingleOrDefault([Func])": picking("onlyItem", true),
  "sequence.ElementAt(int)": (_, items, index) => {
    const { item, array } = eagerSequence(items, "ElementAt");
    return datum(item, call("itemAt", array, codeOf(index), constant("ArgumentOutOfRangeException")));
  },
  "sequence.Skip(int)": skip,
  "sequence.Take(int)": slicing("Take", constant(0)),
  "sequence.ToList()": (frame, items) => listed(items, frame),
  "sequence.ToArray()": (frame, items) => listed(items, frame, "array"),
  "sequence.AsEnumerable()": (_, items) => items,
  "static Enumerable.Empty<T>()": (_, type) => ({ kind: "series", items: [], type: listType(typeIn(type)) }),
  "static Array.Empty<T>()": (_, type) => ({ kind: "series", items: [], type: listType(typeIn(type), "array") }),
  "static Enumerable.Range(int, int)": (_, start, count) =>
    certain(listType(scalarType("int"), "lazy"), call("integersFrom", codeOf(start), codeOf(count))),
  "List.ForEach(Func)": (frame, items, action) => {
    if (action === doesNothing) return nullValue;
    if (sequenceOf(items).isOwn) refuse("ForEach on a list that may change");
    emit(frame, loopCalling(action, items, frame, discard));
    return nullValue;
  },
  "List.Find(Func)": picking("firstItem", true),
  "List.FindAll(Func)": (frame, items, keeps) => listed(where(frame, items, keeps), frame),
  "results.ToList()": (_, results) => results,
  "results.ToArray()": (_, results) => results,
});
