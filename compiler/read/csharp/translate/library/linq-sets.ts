/** The operators of LINQ that tell equal items apart. */
import { call } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { asDatum, codeOf, held } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { negate } from "../core/logic.js";
import { listType, type Type } from "../core/types.js";
import { type Callable, certain, type Datum, datum, type Value } from "../core/values.js";
import { identityOf, ignoresCase } from "../meaning/equality.js";
import { asCallable, lambdaOf } from "../meaning/functions.js";
import { isEager, lastingSequence, listValue, queryValue, sequenceOf } from "../meaning/sequences.js";
import { called, contains, type ItemFunction, listed, where } from "./queries.js";
import { computed, type Meaning, type Row } from "./rows.js";

function distinct(frame: Frame, items: Value, keyOf: ItemFunction, comparer?: Value): Datum {
  const source = sequenceOf(items);
  const identity = identityFunction(source.item, keyOf, comparer, frame);
  return isEager(source, frame, ...identity)
    ? listValue(source.item, call("distinctItems", source.array, ...identity))
    : certain(listType(source.item, "lazy"), call("lazyDistinct", source.iterable, ...identity));
}

/** The function that tells values apart by their keys, unless they can stand for themselves. */
function identityFunction(type: Type, keyOf: ItemFunction, comparer: Value | undefined, frame: Frame): Expression[] {
  const identity = (inner: Frame, each: Value): Value => {
    const key = asKey(keyOf(inner, each), inner);
    return { ...key, code: identityOf(key, ignoresCase(comparer), inner) };
  };
  const { code } = lambdaOf(identity, [type], frame);
  const isItself = code.kind === "lambda" && code.body.kind === "local" && code.parameters.includes(code.body.name);
  return isItself ? [] : [code];
}

/** Objects of an anonymous type are equal if their members are, so one text can stand for them all. */
function asKey(value: Value, frame: Frame): Datum {
  if (value.kind !== "special" || !value.members) return asDatum(value);
  return certain(
    "string",
    call("compositeKey", ...value.members.map((each) => identityOf(asDatum(each), false, frame))),
  );
}

const groupBy: Meaning = (frame, items, keyOf, comparer?) => {
  const source = lastingSequence(items, frame);
  let isComposite = false;
  const callable = asCallable(keyOf);
  const keyFor: Callable["invoke"] = (given, inner) => {
    const key = callable.invoke(given, inner);
    isComposite = key.kind === "special";
    return asKey(key, inner);
  };
  const { code, result } = lambdaOf({ ...callable, invoke: keyFor }, [source.item], frame);
  const groups = call("groupsOf", source.array, code, ...identityFunction(result.type, itself, comparer, frame));
  const group: Type = { ...listType(source.item), nullable: false, key: isComposite ? undefined : result.type };
  return queryValue(group, groups, !isEager(source, frame, code));
};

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
  "sequence.GroupBy(Func, [StringComparer])": groupBy,
  "sequence.Except(sequence)": amongOthers("excepted", negate),
  "sequence.Intersect(sequence)": amongOthers("shared", (isAmong) => isAmong),
});
