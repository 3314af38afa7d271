// Bodies with several edits, made of single ones whose answers are known.
import { keyOf } from "./description.js";
import { valueAt } from "./edits.js";

const mixturesPerPlace = 10;
const pairsPerPlace = 60;
const laterItemsPerCollection = 12;

/** `probes` holds each place with the trials of its single edits. Gives lists of edits. */
export function combinations(base, probes, { literals, random, effort }) {
  const tried = probes.filter(({ trials }) => trials.length > 0);
  const telling = tried.map(({ trials }) => tellingEdits(trials, random));
  const mixture = () => random.some(telling, random.pick([2, 2, 2, 3, 3, 4, 6])).map((edits) => random.pick(edits));
  return [
    ...Array.from({ length: tried.length * mixturesPerPlace * effort }, mixture),
    ...random.some(conditionalPairs(tried, literals), tried.length * pairsPerPlace * effort),
    ...tried.flatMap(({ place }) => (place.type.item ? laterItems(base, place, telling.flat(), random) : [])),
  ];
}

/** The edits that let rules run: those that empty the place, and the first few, which are its likeliest values. */
function likelyEdits(trials, count) {
  const bound = trials.filter(({ answer }) => answer.outcome !== "unbound").map(({ edits }) => edits.at(-1));
  return [...new Set([...bound.slice(0, count), ...bound.filter(([, value]) => !value)])];
}

/** A few edits of one place for each way in which the server took them. */
function tellingEdits(trials, random) {
  const groups = new Map();
  for (const { edits, answer } of trials) {
    const kind = JSON.stringify(answer).replace(/\d+/g, "");
    groups.set(kind, [...(groups.get(kind) ?? []), edits.at(-1)]);
  }
  const share = (kind) => (kind.includes('"accepted"') ? 4 : 1);
  const varied = random.some([...groups], 8).flatMap(([kind, edits]) => random.some(edits, share(kind)));
  return [...likelyEdits(trials, 4), ...varied];
}

/** Where the source reads one field close to another, each likely value of the first meets those of the second. */
function conditionalPairs(probes, literals) {
  const own = probes.filter(({ place }) => place.depth === 0 && place.path.length === 1);
  return own.flatMap((condition) => {
    const near = literals.wordsAfterUsesOf(condition.place.field.declaredName);
    const guarded = own.filter((other) => other !== condition && near.has(other.place.field.declaredName));
    const edits = guarded.flatMap(({ trials }) => likelyEdits(trials, 10));
    return likelyEdits(condition.trials, 4).flatMap((first) => edits.map((second) => [first, second]));
  });
}

/** Moves faults from the first item of a collection to a later one, whose key or position is then in the path. */
function laterItems(base, { path, type }, edits, random) {
  const item = valueAt(base, [...path, keyOf(type, 0)]);
  const inside = edits.filter(([at]) => at.length > path.length && path.every((key, index) => at[index] === key));
  return random.some(inside, laterItemsPerCollection).map(([at, value]) => {
    const keys = Array.from({ length: 1 + random.below(3) }, (_, index) => keyOf(type, index + 1));
    return [...keys.map((key) => [[...path, key], item]), [at.with(path.length, keys.at(-1)), value]];
  });
}
