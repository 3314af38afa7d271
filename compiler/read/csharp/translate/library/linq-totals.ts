/** LINQ's operators that make one value of all items. */
import { binary, constant, member } from "../../../../model/build.js";
import { asDatum, choose, held, isNull } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { method, negate } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isNamed, isSameType, isValueType, nameOf, scalarOf, scalarType, type Type } from "../core/types.js";
import { countValue, type Datum, datum, nullValue, refuseUse, thrown, type Value } from "../core/values.js";
import { compute } from "../meaning/arithmetic.js";
import { areOrdered } from "../meaning/comparisons.js";
import { defaultOf } from "../meaning/constants.js";
import { lambdaOf } from "../meaning/functions.js";
import { castNumber } from "../meaning/numbers.js";
import { eagerSequence, listValue, sequenceOf } from "../meaning/sequences.js";
import { select, where } from "./queries.js";
import { computed, type Meaning, type Row } from "./rows.js";

/** What a total is taken of. Nulls are left out. */
function termsOf(frame: Frame, items: Value, change: Value | undefined): { terms: Datum; item: Type } {
  const all = asDatum(select(frame, items, change));
  const { item } = sequenceOf(all);
  const kept = item.nullable ? where(frame, all, (inner, each) => datum("bool", negate(isNull(each, inner)))) : all;
  return { terms: listValue({ ...item, nullable: false }, sequenceOf(kept).array), item };
}

/** `total` is the type in which the terms are added. */
function sumOf(terms: Datum, total: Type, frame: Frame): Datum {
  const { item, array } = sequenceOf(terms);
  if (!isNamed(item, "int", "long", "double", "decimal")) refuseUse(terms, "in a sum");
  const add = lambdaOf((inner, a, b) => compute("+", a, b, { ...inner, isChecked: true }), [total, item], frame);
  return datum(total, method(array, "reduce", add.code, defaultOf(total).code));
}

/** A total that no terms have is null if they may be, and else throws. */
function unlessEmpty(total: (terms: Datum, frame: Frame) => Value): Meaning {
  return (frame, items, change?) => {
    const { terms, item } = termsOf(frame, items, change);
    if (!isValueType(item)) refuseUse(terms, "in Min, Max or Average");
    const fixed = held(terms, frame, "terms");
    const isEmpty = binary(member(fixed.code, "length"), "===", constant(0));
    const none = (): Value => (item.nullable ? nullValue : thrown("InvalidOperationException"));
    return choose(frame, isEmpty, none, (inner) => total(fixed, inner));
  };
}

function extreme(operator: "<" | ">"): Meaning {
  return unlessEmpty((terms, frame) => {
    const { item, array } = sequenceOf(terms);
    if (isNamed(item, "float", "double")) refuse(`Min or Max of ${nameOf(item)}`);
    const pick = (inner: Frame, best: Datum, next: Datum): Value =>
      choose(
        inner,
        areOrdered(operator, next, best, inner),
        () => next,
        () => best,
      );
    return datum(item, method(array, "reduce", lambdaOf(pick, [item, item], frame).code));
  });
}

const average = unlessEmpty((terms, frame) => {
  const { item, array } = sequenceOf(terms);
  const isWhole = isNamed(item, "int", "long");
  const sum = sumOf(terms, isWhole ? scalarType("long") : item, frame);
  const dividend = isWhole ? castNumber(sum, scalarType("double"), frame) : sum;
  return compute("/", dividend, countValue(member(array, "length")), frame);
});

const aggregate: Meaning = (frame, items, given, step) => {
  const { item, array } = eagerSequence(items, "Aggregate");
  const seed = asDatum(given);
  if (!scalarOf(seed.type) || seed.type.isBoxed) refuseUse(seed, "as the seed of Aggregate");
  const next = lambdaOf(step, [seed.type, item], frame);
  if (!isSameType(next.result.type, seed.type)) refuseUse(next.result, "in Aggregate");
  return datum(seed.type, method(array, "reduce", next.code, seed.code));
};

export const linqTotals: Row[] = computed({
  "sequence.Sum([Func])": (frame, items, change?) => {
    const { terms, item } = termsOf(frame, items, change);
    return sumOf(terms, { ...item, nullable: false }, frame);
  },
  "sequence.Min([Func])": extreme("<"),
  "sequence.Max([Func])": extreme(">"),
  "sequence.Average([Func])": average,
  "sequence.Aggregate(T, Func)": aggregate,
});
