/** Written rules that the server is certain not to run. The client does as the server does, and warns. */
import { type RuleAttribute, rulesAmong } from "../attributes/classify.js";
import type { Target } from "../attributes/meaning.js";
import { attributeName } from "../names.js";
import type { Outcome } from "./outcome.js";

/** Undefined for a rule that the server runs, or may run. */
export function lowerUnrun({ kind, attribute }: RuleAttribute, target: Target): Outcome | undefined {
  const { member, server, diagnostics } = target;
  // A package's attribute may derive from `RequiredAttribute`, and `[Remote]` is asked by the form alone.
  if (!server.onlyRequired || kind === "foreign" || kind === "remote") return undefined;
  const required = rulesAmong(member.attributes, target).find(({ isRequired }) => isRequired);
  if (attribute === required?.attribute) return undefined;
  diagnostics.report("only-required-runs", attribute.source, {
    attribute: attributeName(attribute),
    member: member.name,
  });
  return { steps: [] };
}
