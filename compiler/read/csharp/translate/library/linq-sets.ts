/** The operators of LINQ that tell equal items apart. */
import { call } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { asDatum, codeOf, held } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { negate } from "../core/logic.js";
import { listType, type Type } from "../core/types.js";
import { certain, type Datum, datum, type Value } from "../core/values.js";
import { identityOf, ignoresCase } from "../meaning/equality.js";
import { lambdaOf, queryValue, sequenceOf } from "../meaning/sequences.js";
import { called, contains, type ItemFunction, listed, where } from "./queries.js";
import { computed, type Meaning, type Row } from "./rows.js";

function distinct(frame: Frame, items: Value, keyOf: ItemFunction, comparer?: Value): Datum {
  const { item, array, isOwn } = sequenceOf(items);
  const identities = identityFunction(item, keyOf, comparer, frame);
  return queryValue(item, call("distinctItems", array, ...identities), isOwn);
}

/** The function that tells values apart by their keys, unless they can stand for themselves. */
function identityFunction(type: Type, keyOf: ItemFunction, comparer: Value | undefined, frame: Frame): Expression[] {
  const identity = (inner: Frame, each: Value): Value => {
    const key = asDatum(keyOf(inner, each));
    return { ...key, code: identityOf(key, ignoresCase(comparer), inner) };
  };
  const { code } = lambdaOf(identity, [type], frame);
  const isItself = code.kind === "lambda" && code.body.kind === "local" && code.parameters.includes(code.body.name);
  return isItself ? [] : [code];
}

const itself: ItemFunction = (_, item) => item;

function amongOthers(hint: string, keeps: (isAmong: Expression) => Expression): Meaning {
  return (frame, items, others) => {
    const fixed = held(listed(others, frame), frame, hint);
    const kept = where(frame, items, (inner, item) => datum("bool", keeps(codeOf(contains(inner, fixed, item)))));
    return distinct(frame, kept, itself);
  };
}

export const linqSets: Row[] = computed({
  "sequence.Distinct([StringComparer])": (frame, items, comparer?) => distinct(frame, items, itself, comparer),
  "sequence.DistinctBy(Func, [StringComparer])": (frame, items, keyOf, comparer?) =>
    distinct(frame, items, called(keyOf), comparer),
  "sequence.ToHashSet([StringComparer])": (frame, items, comparer?) => {
    const { item, array } = sequenceOf(distinct(frame, items, itself, comparer));
    return certain({ ...listType(item, "set"), ignoresCase: ignoresCase(comparer) }, array);
  },
  "sequence.GroupBy(Func, [StringComparer])": (frame, items, keyOf, comparer?) => {
    const { item, array, isOwn } = sequenceOf(items);
    const { code, result } = lambdaOf(keyOf, [item], frame);
    const groups = call("groupsOf", array, code, ...identityFunction(result.type, itself, comparer, frame));
    return queryValue({ ...listType(item), nullable: false, key: result.type }, groups, isOwn);
  },
  "sequence.Except(sequence)": amongOthers("excepted", negate),
  "sequence.Intersect(sequence)": amongOthers("shared", (isAmong) => isAmong),
});
