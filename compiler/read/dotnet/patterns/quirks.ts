/** Shapes on which .NET 10 departs from its own rules. Servers differ here, so no translation would be safe. */
import { refuseConstruct } from "./faults.js";
import { complement, encodeRuns, subtract } from "./ranges.js";
import { type Anchor, canBeEmpty, childrenOf, type Node, nodesIn, type Repeat, unitsOf } from "./tree.js";
import { wordUnits } from "./unicode.js";

/** Whether .NET can reduce the node to nothing. */
function isBlank(node: Node): boolean {
  if (node.kind === "repeat" && node.max === 0) return true;
  return ["sequence", "alternation", "repeat", "atomic", "look"].includes(node.kind) && childrenOf(node).every(isBlank);
}

const loopQuirks: readonly (readonly [string, (loop: Repeat) => boolean])[] = [
  // After an empty round, the interpreter can misplace the start of the match.
  [
    "a lazy loop over a part that may be empty",
    ({ lazy, min, max, body }) => lazy && min < max && max > 1 && canBeEmpty(body),
  ],
  // (?>a{2,4})+ is merged into (?>a{2,}).
  ["a repeated atomic group", ({ body }) => body.kind === "atomic"],
  // (?:a+|){2} is merged into a{2,}.
  [
    "a repeated choice with an empty branch",
    ({ min, body }) => min > 0 && body.kind === "alternation" && body.items.some(isBlank),
  ],
];

export function checkQuirks(nodes: readonly Node[]): void {
  const loops = nodes.filter((node) => node.kind === "repeat");
  for (const [construct, applies] of loopQuirks) {
    if (loops.some(applies)) refuseConstruct(construct);
  }
  // After (?>a+?b) has failed, the search can skip places at which it would match.
  const inAtomic = nodes.flatMap((node) => (node.kind === "atomic" ? nodesIn(node) : []));
  if (inAtomic.some((node) => node.kind === "repeat" && node.lazy && node.max === Infinity)) {
    refuseConstruct("a lazy loop in an atomic group");
  }
  // In -+\B and in [^ab]+\b, the loop never gives back a character.
  const has = (at: Anchor["at"]): boolean => nodes.some((node) => node.kind === "anchor" && node.at === at);
  const varying = loops.filter(({ min, max }) => min < max);
  if (has("nonBoundary") && varying.length > 0) refuseConstruct("\\B together with a loop");
  if (has("boundary") && varying.some(({ body }) => excludesOnlyWordCharacters(body))) {
    refuseConstruct("\\b together with a loop over a negated class");
  }
}

function excludesOnlyWordCharacters(node: Node): boolean {
  if (node.kind !== "set") return false;
  return node.classes.length === 0 && subtract(complement(unitsOf(node)), wordUnits).length === 0;
}

/** Whether .NET may merge a loop with one inside it, and so find another match first: (?:a{2,4})+ becomes a{2,}. */
export function reordersByMerging({ body, max }: Repeat): boolean {
  const inside = nodesIn(body);
  if (max < 2 || !inside.some((node) => node.kind === "repeat" && node.min < node.max)) return false;
  if (body.kind === "repeat") return body.min > 1;
  const sets = inside.filter((node) => node.kind === "set").map((set) => encodeRuns(unitsOf(set)));
  return body.kind === "sequence" && new Set(sets).size === 1;
}
