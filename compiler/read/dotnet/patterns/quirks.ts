/** Shapes on which .NET 10 departs from its own rules. Servers differ here, so no translation would be safe. */
import { refuseConstruct } from "./faults.js";
import { canBeEmpty, childrenOf, type Node, type Repeat } from "./tree.js";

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
  // In -+\B, the loop never gives back a character.
  const hasNonBoundary = nodes.some((node) => node.kind === "anchor" && node.at === "nonBoundary");
  if (hasNonBoundary && loops.some(({ min, max }) => min < max)) refuseConstruct("\\B together with a loop");
}
