/** LINQ's operators for which the positions of items matter. */
import { binary, call, constant, member } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { asDatum, sharedType } from "../core/choices.js";
import { scoped } from "../core/flow.js";
import { type Frame, hold, stepsOf } from "../core/frame.js";
import { both, global, method } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isNamed, scalarType } from "../core/types.js";
import { countValue, type Datum, datum, refuseUse, type Value } from "../core/values.js";
import { compareTo, objectsEqual } from "../meaning/comparisons.js";
import { invoke, lambdaOf } from "../meaning/functions.js";
import { file } from "../meaning/results.js";
import {
  eagerSequence,
  isEager,
  lastingSequence,
  listValue,
  queryValue,
  type Sequence,
  sequenceOf,
} from "../meaning/sequences.js";
import { query } from "./queries.js";
import { computed, type Meaning, type Row } from "./rows.js";

function sorting(direction: "up" | "down"): Meaning {
  return (frame, items, keyOf) => {
    const source = lastingSequence(items, frame);
    const { item, array } = source;
    const { code, result } = lambdaOf(keyOf, [item], frame);
    const { type } = result;
    if (type.isBoxed || (type.nullable && !isNamed(type, "string"))) refuseUse(result, "as a key to sort by");
    const compare = (inner: Frame, a: Datum, b: Datum): Value =>
      countValue(direction === "up" ? compareTo(a, b, inner) : compareTo(b, a, inner));
    const sorted = call("sortedBy", array, code, lambdaOf(compare, [type, type], frame).code);
    return queryValue(item, sorted, !isEager(source, frame, code));
  };
}

const reverse: Meaning = (frame, items) => {
  const { type } = asDatum(items);
  // Cast to a `List<T>`, any of these has a `Reverse` of its own, which changes it.
  if (type.kind === "list" && type.className) refuseUse(items, "that is reversed");
  const source = lastingSequence(items, frame);
  return queryValue(source.item, method(method(source.array, "slice"), "reverse"), !isEager(source, frame));
};

/** Both sequences in variables, to be read side by side. */
function sideBySide(frame: Frame, operator: string, ...pair: [Value, Value]): [Sequence, Sequence] {
  const fixed = (items: Value, hint: string): Sequence => {
    const source = eagerSequence(items, operator);
    const array = hold(frame, source.array, hint);
    return { ...source, array, iterable: array };
  };
  return [fixed(pair[0], "first"), fixed(pair[1], "second")];
}

function itemOf({ item, array }: Sequence, index: Datum): Datum {
  return datum(item, { kind: "index", object: array, index: index.code });
}

const zip: Meaning = (frame, left, right, join) => {
  const [first, second] = sideBySide(frame, "Zip", left, right);
  if (first.isOwn || second.isOwn) refuse("Zip of a collection that may change");
  const paired = (inner: Frame, each: Datum, index: Datum): Value => invoke(join, [each, itemOf(second, index)], inner);
  const { code, result } = lambdaOf(paired, [first.item, scalarType("int")], frame);
  const shortened = listValue(first.item, method(first.array, "slice", constant(0), member(second.array, "length")));
  return query(sequenceOf(shortened), code, "map", result.type, frame);
};

const sequenceEqual: Meaning = (frame, left, right) => {
  const [first, second] = sideBySide(frame, "SequenceEqual", left, right);
  const isSame = (inner: Frame, each: Datum, index: Datum): Value =>
    datum("bool", objectsEqual(each, itemOf(second, index), inner));
  const areAsLong = binary(member(first.array, "length"), "===", member(second.array, "length"));
  const { code } = lambdaOf(isSame, [first.item, scalarType("int")], frame);
  return datum("bool", both(areAsLong, method(first.array, "every", code)));
};

const concat: Meaning = (frame, left, right) => {
  if (left.kind === "results" || right.kind === "results") {
    const steps = [left, right].flatMap((part) => scoped(stepsOf(frame, (inner) => file(part, inner))));
    return { kind: "results", steps };
  }
  const [first, second] = [eagerSequence(left, "Concat"), eagerSequence(right, "Concat")];
  const item = sharedType(first.item, second.item) ?? refuseUse(right, "in Concat");
  return queryValue(item, method(first.array, "concat", second.array), first.isOwn || second.isOwn);
};

/** `boundary` gives the position at which the sequence is cut. */
function cutting(
  keeps: "start" | "end",
  boundary: (source: Sequence, operand: Value, frame: Frame) => Expression,
): Meaning {
  return (frame, items, operand) => {
    const given = eagerSequence(items, "taking a part");
    if (given.isOwn) refuse("a part of a collection that may change");
    const array = hold(frame, given.array, "items");
    const at = hold(frame, boundary({ ...given, array, iterable: array }, operand, frame), "boundary");
    const ends = keeps === "start" ? [constant(0), at] : [at];
    return listValue(given.item, method(array, "slice", ...ends));
  };
}

function firstFailing(source: Sequence, test: Value, frame: Frame): Expression {
  const { code } = lambdaOf(test, [source.item], frame);
  const takesIndex = test.kind === "callable" && test.parameters?.length === 2;
  if (takesIndex || !isEager(source, frame, code)) refuse("TakeWhile or SkipWhile with such a test");
  return call("leadingCount", source.array, code);
}

function fromEnd({ array }: Sequence, count: Value): Expression {
  return call(global("Math", "max"), binary(member(array, "length"), "-", asDatum(count).code), constant(0));
}

export const linqOrder: Row[] = computed({
  "sequence.OrderBy(Func)": sorting("up"),
  "sequence.OrderByDescending(Func)": sorting("down"),
  "sequence.TakeWhile(Func)": cutting("start", firstFailing),
  "sequence.SkipWhile(Func)": cutting("end", firstFailing),
  "sequence.SkipLast(int)": cutting("start", fromEnd),
  "sequence.TakeLast(int)": cutting("end", fromEnd),
  "sequence.Reverse()": reverse,
  "sequence.Zip(sequence, Func)": zip,
  "sequence.SequenceEqual(sequence)": sequenceEqual,
  "sequence.Concat(T)": concat,
  "results.Concat(T)": concat,
});
