/** Bodies with several edits, made of single ones whose answers are known. */
import { type Edit, valueAt } from "./edits.js";
import type { Literals } from "./literals.js";
import type { Random } from "./random.js";
import { keyOf, type Slot } from "./shape.js";
import type { Probe, Trial } from "./trial.js";

const mixturesPerSlot = 10;
const pairsPerSlot = 60;
const laterItemsPerCollection = 12;

export function combinations(
  base: unknown,
  probes: readonly Probe[],
  { literals, random, effort }: { readonly literals: Literals; readonly random: Random; readonly effort: number },
): Edit[][] {
  const tried = probes.filter(({ trials }) => trials.length > 0);
  const telling = tried.map(({ trials }) => tellingEdits(trials, random));
  const mixture = (): Edit[] =>
    random.some(telling, random.pick([2, 2, 2, 3, 3, 4, 6])).map((edits) => random.pick(edits));
  return [
    ...Array.from({ length: tried.length * mixturesPerSlot * effort }, mixture),
    ...random.some(conditionalPairs(tried, literals), tried.length * pairsPerSlot * effort),
    ...tried.flatMap(({ slot }) => laterItems(base, slot, telling, random)),
  ];
}

/** The edits that let rules run: those that empty the slot, and the first few, which are its likeliest values. */
function likelyEdits(trials: readonly Trial[], count: number): Edit[] {
  const bound = trials.filter(({ answer }) => answer.outcome !== "unbound").flatMap(({ edits }) => edits.slice(-1));
  return [...new Set([...bound.slice(0, count), ...bound.filter(([, value]) => !value)])];
}

/** A few edits of one slot for each way in which the server took them. */
function tellingEdits(trials: readonly Trial[], random: Random): Edit[] {
  const groups = new Map<string, Edit[]>();
  for (const { edits, answer } of trials) {
    const kind = JSON.stringify(answer).replace(/\d+/g, "");
    groups.set(kind, [...(groups.get(kind) ?? []), ...edits.slice(-1)]);
  }
  const share = (kind: string): number => (kind.includes('"accepted"') ? 4 : 1);
  const varied = random.some([...groups], 8).flatMap(([kind, edits]) => random.some(edits, share(kind)));
  return [...likelyEdits(trials, 4), ...varied];
}

/** Where the source reads one field close to another, each likely value of the first meets those of the second. */
function conditionalPairs(probes: readonly Probe[], literals: Literals): Edit[][] {
  const own = probes.filter(({ slot }) => slot.depth === 0 && slot.path.length === 1);
  return own.flatMap((condition) => {
    const near = literals.wordsAfterUsesOf(condition.slot.field.declaredName);
    const guarded = own.filter((other) => other !== condition && near.has(other.slot.field.declaredName));
    const edits = guarded.flatMap(({ trials }) => likelyEdits(trials, 10));
    return likelyEdits(condition.trials, 4).flatMap((first) => edits.map((second) => [first, second]));
  });
}

/** Moves faults from the first item of a collection to a later one, whose key or position is then in the path. */
function laterItems(base: unknown, { path, type }: Slot, edits: readonly Edit[][], random: Random): Edit[][] {
  if (!("item" in type)) return [];
  const item = valueAt(base, [...path, keyOf(type, 0)]);
  const inside = edits
    .flat()
    .filter(([at]) => at.length > path.length && path.every((key, index) => at[index] === key));
  return random.some(inside, laterItemsPerCollection).map(([at, value]): Edit[] => {
    const count = 1 + random.below(3);
    const copies = Array.from({ length: count }, (_, index): Edit => [[...path, keyOf(type, index + 1)], item]);
    return [...copies, [at.with(path.length, keyOf(type, count)), value]];
  });
}
