/** Rules that may meet a value of which only the server knows what .NET makes. They then file nothing more. */
import { call } from "../../../../model/build.js";
import type { Helper, Steps } from "../../../../model/index.js";
import { type Node, nodesIn } from "../../../../model/walk.js";
import { isCallOf, undecidable } from "./logic.js";

function bodyOf(helper: Helper): readonly Node[] {
  if (helper.kind === "function") return helper.steps;
  return helper.kind === "value" ? [helper.value] : [];
}

export function mayBeUndecided(roots: readonly Node[], helpers: readonly Helper[]): boolean {
  const unseen = new Set(helpers);
  const leaves = (node: Node): boolean => {
    if (node.kind !== "helper") return isCallOf(node, ...undecidable);
    const helper = helpers.find(({ id }) => id === node.id);
    return helper !== undefined && unseen.delete(helper) && nodesIn(bodyOf(helper)).some(leaves);
  };
  return nodesIn(roots).some(leaves);
}

/** Lets the rules after these steps run, though these have been left to the server. */
export function endingIfUndecided(steps: Steps, helpers: readonly Helper[]): Steps {
  if (!mayBeUndecided(steps, helpers)) return steps;
  const error = "thrown";
  const handler: Steps = [{ kind: "run", effect: call("rethrowUnlessLeft", { kind: "local", name: error }) }];
  return [{ kind: "try", steps, error, handler }];
}
