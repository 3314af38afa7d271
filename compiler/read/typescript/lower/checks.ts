/** class-validator's part: the steps of one field, in the order in which it takes them. */
import { and, binary, concatenated, constant, inStages, when } from "../../../model/build.js";
import type { Explanation, Expression, Steps, Test } from "../../../model/index.js";
import { settled, Unknown } from "../evaluate/values.js";
import { globalNamed, invoke, isDefined, isPresent, list } from "../expressions.js";
import { isBefore } from "../libraries/releases.js";
import { type OfKind, ofKind, type Registration, type Validation } from "../metadata/registration.js";
import { type Pipe, selects, skipsNull, skipsUndefined } from "../pipes/options.js";
import { type Doubt, doubtAbout } from "./doubt.js";
import { nestedSteps } from "./nested.js";
import type { RuleSite } from "./rule-site.js";
import { withSharedKeys } from "./shared-keys.js";
import { delayOf, testOf } from "./validators.js";

export interface FieldCheck {
  readonly steps: Steps;
  /** The rules that stay on the server for a reason of their own. */
  readonly refused: ReadonlyMap<Registration, Explanation>;
  /** What keeps all the field's rules there. */
  readonly doubt?: Doubt;
}

export function checkField(site: RuleSite): FieldCheck {
  const { field, model } = site;
  const refused = new Map<Registration, Explanation>();
  const guard = field.doubt ?? guardOf(site);
  if ("why" in guard) return { steps: [], refused, doubt: guard };

  const { stopAtFirstError } = model.pipe;
  const inOrder = (...groups: Steps[]): Steps => (stopAtFirstError ? inStages(...groups) : concatenated(groups));
  const tests = (kind: "defined" | "validator"): Steps[] => {
    const all = lowered(ofKind(field.validations, kind), timedTestOf, site, refused)
      .sort((a, b) => a.delay - b.delay)
      .map(({ test }) => withoutIdleLimit(test, guard));
    return stopAtFirstError ? all.map((test) => [test]) : [withSharedKeys(all)];
  };
  // Of several `@ValidateNested`, each files its failure under the same key.
  const nested =
    lowered(ofKind(field.validations, "nested"), nestedSteps, site, refused).at(stopAtFirstError ? 0 : -1) ?? [];
  // `@IsDefined` comes first, and is the one rule that the pipe's options to skip do not skip.
  const isChecked = isNotSkipped(site.value, model.pipe);
  const nestsRegardless = stopAtFirstError && isBefore(model.release, 14);
  const unlessSkipped = when(isChecked, inOrder(...tests("validator"), nestsRegardless ? [] : nested));
  const steps = [...inOrder(...tests("defined"), unlessSkipped), ...when(isChecked, nestsRegardless ? nested : [])];
  return { steps: when(guard, steps), refused };
}

function timedTestOf(rule: OfKind<"validator" | "defined">, site: RuleSite): { test: Test; delay: number } | undefined {
  const test = testOf(rule, site);
  return test && { test, delay: delayOf(rule, site) };
}

/** Lowers the rules that can run on the client, and adds the others to `refused`. */
function lowered<R extends Registration<Validation>, T>(
  rules: readonly R[],
  lower: (rule: R, site: RuleSite) => T | undefined,
  site: RuleSite,
  refused: Map<Registration, Explanation>,
): T[] {
  const { pipe } = site.model;
  const results = rules.map((rule) => {
    const result = settled(() => {
      site.reading.carrier.requireDecoratorAllowed(rule.written);
      const isAlwaysSelected = pipe.selections.every((each) => selects(each, rule));
      // Where endpoints differ about a rule, only the exports of those that select it have it.
      return isAlwaysSelected ? lower(rule, site) : undefined;
    });
    if (!(result instanceof Unknown)) return result;
    refused.set(rule, result.why);
    return undefined;
  });
  return results.filter((result) => result !== undefined);
}

/** All the conditions of the field, or the doubt that one of them casts. */
function guardOf(site: RuleSite): Expression | Doubt {
  const conditions = ofKind(site.field.validations, "condition");
  const calls: Expression[] = [];
  for (const condition of conditions) {
    const call = settled(() => callOf(condition, site));
    if (call instanceof Unknown) return doubtAbout(condition, call);
    if (call) calls.push(call);
  }
  const has = (test: string): boolean => conditions.some((condition) => condition.test === test);
  const builtIn = has("present") ? isPresent(site.value) : has("defined") ? isDefined(site.value) : constant(true);
  // The server calls every condition, so any of them may throw.
  return and(...(calls.length > 1 ? [invoke(list(calls), "every", globalNamed("Boolean"))] : calls), builtIn);
}

function callOf({ test, written }: OfKind<"condition">, site: RuleSite): Expression | undefined {
  if (typeof test === "string") return undefined;
  site.reading.carrier.requireDecoratorAllowed(written);
  return site.callCondition(test.code);
}

function isNotSkipped(value: Expression, pipe: Pipe): Expression {
  if (skipsNull(pipe)) return skipsUndefined(pipe) ? isPresent(value) : binary(value, "!==", constant(null));
  return skipsUndefined(pipe) ? isDefined(value) : constant(true);
}

/** Under a condition a blank input may pass, so a form must not mark it as required. */
function withoutIdleLimit(test: Test, guard: Expression): Test {
  return test.limits?.required && guard.kind !== "constant" ? { ...test, limits: undefined } : test;
}
