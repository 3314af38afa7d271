/** The operators of LINQ that tell equal items apart. */
import { call } from "../../../../model/build.js";
import { asDatum, codeOf, held } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { negate } from "../core/logic.js";
import { isNamed, listType } from "../core/types.js";
import { type Datum, datum, refuseUse, type Value } from "../core/values.js";
import { identityOf, ignoresCase } from "../meaning/equality.js";
import { lambdaOf, listValue, sequenceOf } from "../meaning/sequences.js";
import { called, contains, type ItemFunction, listed, where } from "./queries.js";
import { computed, type Row } from "./rows.js";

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

export const linqSets: Row[] = computed({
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
});
