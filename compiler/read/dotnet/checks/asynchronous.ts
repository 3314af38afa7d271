/** Rules that wait: `AsyncValidationAttribute` and `IAsyncValidatableObject`. Each has a synchronous twin in .NET 11. */
import { serverOnly } from "../../../diagnostics/index.js";
import type { Steps } from "../../../model/index.js";
import { nodesIn } from "../../../model/walk.js";
import type { Context } from "../context.js";
import type { Method } from "../declarations.js";
import { annotations } from "../names.js";
import { interfacesOf, type Lineage, lineageOf } from "../types/lineage.js";
import type { CustomRule, Site } from "./custom.js";
import type { Outcome } from "./outcome.js";

export const asyncValidatable = `${annotations}.IAsyncValidatableObject`;

/** MiniValidation has an interface of the same name, whose method runs after `Validate`, not in its place. */
export const miniAsyncValidatable = "MiniValidation.IAsyncValidatableObject";

export function validateAsyncOf(lineage: Lineage, interfaceName: string, context: Context): Method | undefined {
  if (!interfacesOf(lineage, context.declarations).has(interfaceName)) return undefined;
  return lineage.layers
    .flatMap(({ declaration }) => declaration.methods)
    .find(({ name }) => /(?:^|\.)ValidateAsync$/.test(name));
}

/** The method that a server which awaits rules calls in place of the rule's synchronous one. */
export function asyncTwinOf(rule: CustomRule, site: Site): Method | undefined {
  if (rule.kind === "errorInfo") return undefined;
  if (rule.kind === "custom") {
    return rule.layers
      .flatMap(({ methods }) => methods)
      .find(({ name, isOverride }) => isOverride && name === "IsValidAsync");
  }
  if (site.server.engine === "miniValidation") return undefined;
  return validateAsyncOf(lineageOf(site.model, site.declarations), asyncValidatable, site);
}

export function lowerAsyncRule(twin: Method, lowerSynchronous: () => Outcome, site: Site): Outcome {
  const asynchronous = { serverOnly: serverOnly("rule-asynchronous") };
  if (site.server.awaitsRules) return asynchronous;
  const outcome = lowerSynchronous();
  // A synchronous method that only throws shows that the rule is meant to be awaited, perhaps by code that is not seen.
  if ("serverOnly" in outcome || onlyThrows(outcome.steps)) return asynchronous;
  site.diagnostics.report("async-method-not-called", twin.source, { method: twin.name });
  return outcome;
}

function onlyThrows(steps: Steps): boolean {
  const nodes = nodesIn(steps);
  const throws = nodes.some((node) => node.kind === "builtin" && node.name === "raise");
  return throws && !nodes.some(({ kind }) => kind === "test");
}
