/**
 * When a round of a loop matches nothing, .NET leaves the loop, and JavaScript looks for a longer round. Both find
 * the same matches in the end, but in another order, which shows wherever only the first match counts.
 */
import { serverOnly } from "../../../diagnostics/index.js";
import { refuse, refuseConstruct } from "./faults.js";
import { reordersByMerging } from "./quirks.js";
import { canBeEmpty, childrenOf, isAssertion, type Node, nodesIn } from "./tree.js";

export function checkLoopOrder(node: Node, orderShows = false): void {
  if (orderShows && node.kind === "repeat") {
    if (!node.lazy && node.min < node.max && !triesEmptyLast(node.body)) refuse(serverOnly("pattern-empty-loop"));
    if (reordersByMerging(node)) refuseConstruct("a loop directly around another");
  }
  const showsBelow = node.kind === "look" ? hasCapture(node) : node.kind === "atomic" || orderShows;
  for (const child of childrenOf(node)) checkLoopOrder(child, showsBelow);
}

function hasCapture(node: Node): boolean {
  return nodesIn(node).some(({ kind }) => kind === "capture");
}

function isAlwaysEmpty(node: Node): boolean {
  return (
    isAssertion(node) || (node.kind !== "set" && node.kind !== "reference" && childrenOf(node).every(isAlwaysEmpty))
  );
}

/** Whether no longer match can come after an empty one. Errs towards no. */
function triesEmptyLast(node: Node): boolean {
  if (!canBeEmpty(node) || isAlwaysEmpty(node) || node.kind === "atomic") return true;
  if (node.kind === "repeat" && node.lazy && node.min < node.max) return false;
  if (node.kind === "alternation" && !node.items.slice(node.items.findIndex(canBeEmpty) + 1).every(isAlwaysEmpty)) {
    return false;
  }
  return childrenOf(node).every(triesEmptyLast);
}
