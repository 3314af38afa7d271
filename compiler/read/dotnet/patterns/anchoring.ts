/**
 * RegularExpressionAttribute takes the first match and then asks whether it spans the value, so `cat|catalog` refuses
 * "catalog". Anchors would look for any match that does. They read better, and are used where they provably agree.
 */
import { type Automaton, buildAutomaton, type Position, type Step } from "./automaton.js";
import { mayBacktrack } from "./backtracking.js";
import { checkLoopOrder } from "./loop-order.js";
import { unitsIn } from "./ranges.js";
import { alternation, anchor, canBeEmpty, childrenOf, isAssertion, type Node, sequence, setOf, takes } from "./tree.js";

const lineFeed = "\n";
/** The proof is given up beyond this much work. */
const mostSteps = 200_000;

/** A tree that matches anywhere in a text exactly if the first match of the given one spans it. */
export function spanning(tree: Node): Node {
  const anchored = fromStart(toEnd(tree));
  const endsAt = (...places: string[]): boolean =>
    edgesOf(tree, -1).every((edge) => edge.kind === "anchor" && places.includes(edge.at));
  if (endsAt("end") || (endsAt("end", "lastLineEnd") && !canEndInLineFeed(tree))) return anchored;

  const firstMatch: Node = { kind: "atomic", body: tree };
  checkLoopOrder(firstMatch);
  const literally = sequence(anchor("start"), firstMatch, anchor("end"));
  const automaton = buildAutomaton(withoutOuterAssertions(tree));
  if (!automaton || !findsLongestFirst(automaton)) return literally;
  // An anchor makes the engine try every other match, where the server stops at the first.
  return mayBacktrack(anchored) && !mayBacktrack(literally) ? literally : anchored;
}

/** Where it only counts that there is a match, a final `$` may consume the line feed, which reads better. */
export function searching(tree: Node): Node {
  const optionalLineFeed: Node = { kind: "repeat", body: setOf(unitsIn(lineFeed)), min: 0, max: 1, lazy: false };
  return mapEnds(tree, (end) => (isLastLineEnd(end) ? sequence(optionalLineFeed, anchor("end")) : end));
}

function isLastLineEnd(node: Node): boolean {
  return node.kind === "anchor" && node.at === "lastLineEnd";
}

/** The first (0) or last (-1) node of each branch. */
function edgesOf(node: Node, side: 0 | -1): Node[] {
  if (node.kind === "alternation") return node.items.flatMap((item) => edgesOf(item, side));
  const edge = node.kind === "sequence" ? node.items.at(side) : undefined;
  return edge ? edgesOf(edge, side) : [node];
}

function mapEnds(node: Node, change: (end: Node) => Node): Node {
  if (node.kind === "alternation") return alternation(node.items.map((item) => mapEnds(item, change)));
  const last = node.kind === "sequence" ? node.items.at(-1) : undefined;
  return last ? sequence(...childrenOf(node).slice(0, -1), mapEnds(last, change)) : change(node);
}

function isAnchored(tree: Node, at: "start" | "end"): boolean {
  return edgesOf(tree, at === "start" ? 0 : -1).every((edge) => edge.kind === "anchor" && edge.at === at);
}

function fromStart(tree: Node): Node {
  return isAnchored(tree, "start") ? tree : sequence(anchor("start"), tree);
}

function toEnd(tree: Node): Node {
  const strict = mapEnds(tree, (end) => (isLastLineEnd(end) ? anchor("end") : end));
  return isAnchored(strict, "end") ? strict : sequence(strict, anchor("end"));
}

/** Errs towards yes. */
function canEndInLineFeed(node: Node): boolean {
  if (isAssertion(node)) return false;
  if (node.kind === "set") return takes(node, lineFeed.charCodeAt(0));
  if (node.kind === "reference") return true;
  const lastNonEmpty = node.kind === "sequence" ? node.items.findLastIndex((item) => !canBeEmpty(item)) : 0;
  return childrenOf(node).slice(Math.max(lastNonEmpty, 0)).some(canEndInLineFeed);
}

/** Assertions at either end treat all matches that span the text alike, so they cannot put a shorter one first. */
function withoutOuterAssertions(tree: Node): Node {
  const items = tree.kind === "sequence" ? tree.items : [tree];
  const consumes = (item: Node): boolean => !isAssertion(item);
  return sequence(...items.slice(items.findIndex(consumes), items.findLastIndex(consumes) + 1));
}

/** After some text: every step that is open, and those of them that the engine tries before it settles for a match. */
interface State {
  readonly open: readonly Step[];
  readonly tried: readonly Step[];
}

function stateOf(open: readonly Step[], tried: readonly Step[]): State {
  const exit = tried.indexOf("exit");
  return { open: [...new Set(open)], tried: [...new Set(exit < 0 ? tried : tried.slice(0, exit + 1))] };
}

/** Searches all texts at once for one that the pattern can span, but not with its first match. */
function findsLongestFirst({ start, letters }: Automaton): boolean {
  const keyOf = (steps: readonly Step[]): string => steps.map((step) => (step === "exit" ? step : step.id)).join();
  const states = new Map([["start", stateOf(start, start)]]);
  let work = 0;
  for (const { open, tried } of states.values()) {
    if (open.includes("exit") && !tried.includes("exit")) return false;
    const positions = (steps: readonly Step[]): Position[] => steps.filter((step) => step !== "exit");
    for (let left = positions(open).reduce((bits, position) => bits | letters(position), 0n); left; left &= left - 1n) {
      const letter = left & -left;
      const advance = (steps: readonly Step[]): Step[] =>
        positions(steps).flatMap((position) => (letters(position) & letter ? position.next : []));
      const reached = advance(open);
      work += open.length + reached.length;
      if (work > mostSteps) return false;
      const state = stateOf(reached, advance(tried));
      states.set(`${keyOf(state.open)}/${keyOf(state.tried)}`, state);
    }
  }
  return true;
}
