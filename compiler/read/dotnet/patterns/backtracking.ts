/**
 * A backtracking engine takes exponential time if one text can lead from a position back to itself along two paths,
 * and the match can still fail afterwards.
 */
import { type Automaton, buildAutomaton, type Position } from "./automaton.js";
import { union } from "./ranges.js";
import { alternation, anyUnit, isAssertion, type Node, nodesIn, sequence, setOf, unitsOf } from "./tree.js";

/** A loop with this many optional rounds is as bad as one without a limit. */
const manyRounds = 20;
const mostSteps = 200_000;
const deadEnd = setOf([]);

export function mayBacktrack(tree: Node): boolean {
  // The engine never returns into these once they have matched, so each is a search of its own.
  const inner = nodesIn(tree).flatMap((node) => (node.kind === "atomic" || node.kind === "look" ? [node.body] : []));
  return [tree, ...inner].some(isExponential);
}

function isExponential(tree: Node): boolean {
  const loops = nodesIn(simplified(tree)).filter((node) => isEndless(node) && nodesIn(node).slice(1).some(isChoice));
  if (loops.length === 0) return false;
  const canFailLate = nodesIn(tree).some(
    (node) => isAssertion(node) && !(node.kind === "anchor" && node.at === "start"),
  );
  const whole = canFailLate ? undefined : buildAutomaton(simplified(tree));
  if (whole) return hasTwoCycles(whole);
  return loops.some((loop) => {
    const automaton = buildAutomaton(sequence(loop, deadEnd));
    return !automaton || hasTwoCycles(automaton);
  });
}

function isEndless(node: Node): boolean {
  return node.kind === "repeat" && node.max === Infinity;
}

function isChoice(node: Node): boolean {
  return node.kind === "alternation" || (node.kind === "repeat" && node.min < node.max);
}

/** A likeness of the tree that an automaton can hold. */
function simplified(node: Node): Node {
  switch (node.kind) {
    case "set":
      return node;
    case "sequence":
      return sequence(...node.items.map(simplified));
    case "alternation":
      return alternation(node.items.map(simplified));
    case "capture":
      return simplified(node.body);
    case "repeat":
      return { ...node, body: simplified(node.body), max: node.max - node.min < manyRounds ? node.max : Infinity };
    case "atomic":
      return setOf(union(...nodesIn(node).map((inner) => (inner.kind === "set" ? unitsOf(inner) : []))));
    case "anchor":
      return node.at === "end" || node.at === "lastLineEnd" ? deadEnd : sequence();
    case "look":
    case "reference":
      return isAssertion(node) ? sequence() : anyUnit;
  }
}

/** Follows pairs of paths that part at a position, to see whether they meet there again. */
function hasTwoCycles({ positions, letters }: Automaton): boolean {
  // From a position that can leave the pattern, the match succeeds.
  const onward = positions.map(({ next }) =>
    next.filter((step): step is Position => step !== "exit" && !step.next.includes("exit")),
  );
  let steps = 0;
  return positions.some((fork) => {
    const pairs = new Map<number, readonly [Position, Position]>();
    const advance = (left: Position, right: Position, mustPart: boolean): void => {
      for (const [i, a] of onward[left.id]?.entries() ?? []) {
        for (const [j, b] of onward[right.id]?.entries() ?? []) {
          steps++;
          if ((!mustPart || i < j) && letters(a) & letters(b)) pairs.set(a.id * positions.length + b.id, [a, b]);
        }
      }
    };
    advance(fork, fork, true);
    for (const [left, right] of pairs.values()) {
      if ((left === fork && right === fork) || steps > mostSteps) return true;
      advance(left, right, false);
    }
    return false;
  });
}
