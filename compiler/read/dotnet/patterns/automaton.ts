/** The position automaton of a pattern, with its choices in the order in which JavaScript tries them. */
import { printSet } from "./print-set.js";
import { type CharacterSet, type Node, type Repeat, unitsOf } from "./tree.js";

/** One place at which a unit is consumed. */
export interface Position {
  readonly id: number;
  readonly set: CharacterSet;
  /** A step is listed twice if there are several ways to it. */
  next: readonly Step[];
}

export type Step = Position | "exit";

export interface Automaton {
  readonly start: readonly Step[];
  readonly positions: readonly Position[];
  /** A bit for each kind of unit that the pattern tells apart, set if the position takes it. */
  readonly letters: (position: Position) => bigint;
}

/** A part of the automaton. Its `ends` are the positions from which it may be left. */
interface Fragment {
  readonly start: readonly Step[];
  readonly ends: readonly Position[];
}

const mostPositions = 600;
const nothing: Fragment = { start: ["exit"], ends: [] };

/** Gives up on a tree that is too large, or that holds more than sets, sequences, alternations and loops. */
export function buildAutomaton(tree: Node): Automaton | undefined {
  if (!(sizeOf(tree) <= mostPositions)) return undefined;
  const positions: Position[] = [];
  const { start } = build(tree, positions);
  const spellings = positions.map(({ set }) => printSet(set, false));
  const letters = lettersOf(new Map(positions.map(({ set }, id) => [spellings[id], set])));
  const byPosition = spellings.map((spelling) => letters.get(spelling) ?? 0n);
  return { start, positions, letters: ({ id }) => byPosition[id] ?? 0n };
}

function sizeOf(node: Node): number {
  if ("items" in node) return node.items.reduce((sum, item) => sum + sizeOf(item), node.items.length === 0 ? 1 : 0);
  if (node.kind === "repeat") return 1 + sizeOf(node.body) * (node.max === Infinity ? node.min + 1 : node.max);
  return node.kind === "set" ? 1 : Infinity;
}

function build(node: Node, positions: Position[]): Fragment {
  if (node.kind === "set") {
    const position: Position = { id: positions.length, set: node, next: ["exit"] };
    positions.push(position);
    return { start: [position], ends: [position] };
  }
  if (node.kind === "repeat") return buildRepeat(node, positions);
  const parts = "items" in node ? node.items.map((item) => build(item, positions)) : [];
  if (node.kind === "sequence") return parts.reduce(join, nothing);
  return { start: atMostTwice(parts.flatMap(({ start }) => start)), ends: parts.flatMap(({ ends }) => ends) };
}

function buildRepeat({ body, min, max, lazy }: Repeat, positions: Position[]): Fragment {
  // An optional round may not be empty.
  const optional = ({ start }: Fragment): Step[] => {
    const entries = start.filter((step) => step !== "exit");
    return lazy ? ["exit", ...entries] : [...entries, "exit"];
  };
  let rest = nothing;
  if (max === Infinity) {
    const round = build(body, positions);
    rest = { start: optional(round), ends: join(round, { start: optional(round), ends: [] }).ends };
  } else {
    for (let count = min; count < max; count++) {
      const round = build(body, positions);
      rest = { start: optional(round), ends: join(round, rest).ends };
    }
  }
  return [...Array.from({ length: min }, () => build(body, positions)), rest].reduce(join, nothing);
}

function join(first: Fragment, second: Fragment): Fragment {
  const onward = (steps: readonly Step[]): Step[] =>
    atMostTwice(steps.flatMap((step) => (step === "exit" ? second.start : [step])));
  for (const position of first.ends) position.next = onward(position.next);
  return {
    start: onward(first.start),
    ends: second.start.includes("exit") ? [...first.ends, ...second.ends] : second.ends,
  };
}

function atMostTwice(steps: readonly Step[]): Step[] {
  const counts = new Map<Step, number>();
  return steps.filter((step) => {
    const count = counts.get(step) ?? 0;
    counts.set(step, count + 1);
    return count < 2;
  });
}

/** Sweeps over the edges of all ranges. Units that belong to the same sets are one letter. */
function lettersOf<Key>(sets: ReadonlyMap<Key, CharacterSet>): Map<Key, bigint> {
  const toggles = new Map<number, bigint>();
  [...sets.values()].forEach((set, index) => {
    for (const edge of unitsOf(set).flatMap(([first, last]) => [first, last + 1])) {
      toggles.set(edge, (toggles.get(edge) ?? 0n) ^ (1n << BigInt(index)));
    }
  });
  const memberships = new Set<bigint>();
  let current = 0n;
  for (const [, toggle] of [...toggles].sort(([a], [b]) => a - b)) {
    current ^= toggle;
    memberships.add(current);
  }
  const letters = (index: number): bigint =>
    [...memberships].reduce((bits, membership) => (bits << 1n) | ((membership >> BigInt(index)) & 1n), 0n);
  return new Map([...sets.keys()].map((key, index) => [key, letters(index)]));
}
