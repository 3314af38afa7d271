import type { Explanation, Steps } from "../../../model/index.js";

/** What becomes of one rule: the steps that run it on the client, or the reason why it stays on the server. */
export type Outcome = { readonly steps: Steps } | { readonly serverOnly: Explanation };

export function stepsOf(outcome: Outcome): Steps {
  return "steps" in outcome ? outcome.steps : [];
}

export function reasonOf(outcome: Outcome): { readonly serverOnly?: Explanation } {
  return "serverOnly" in outcome ? outcome : {};
}
