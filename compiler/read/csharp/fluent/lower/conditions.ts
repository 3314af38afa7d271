import { and, binary, constant, subject, when } from "../../../../model/build.js";
import type { Explanation, Expression, Steps } from "../../../../model/index.js";
import { negate, presentWhen, rewrite } from "../../translate/core/logic.js";
import { type Datum, mayBeNull } from "../../translate/core/values.js";
import type { Condition } from "../plan.js";
import { resultOf } from "./code.js";
import type { Place } from "./place.js";
import type { Target } from "./spots.js";

/** Some conditions as one test, or the reason why what they cover stays on the server. */
export interface Guard {
  readonly test: Expression;
  readonly doubt?: Explanation | undefined;
}

/** The predicates are given the object, or for `Where` the `item`. */
export function guardOf(conditions: readonly Condition[], place: Place, item?: Datum): Guard {
  const tests: Expression[] = [];
  for (const { predicate, isNegated, doubt } of conditions) {
    const result = doubt ? { serverOnly: doubt } : resultOf(predicate, item ?? place.instance.value, place);
    if ("serverOnly" in result) return { test: constant(false), doubt: result.serverOnly };
    tests.push(result.isKnown, isNegated ? negate(result.value.code) : result.value.code);
  }
  return { test: and(...tests) };
}

function isAlike(a: Expression | undefined, b: Expression): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** A condition that only asks whether the check's own field is filled in leaves the limits that forms show standing. */
export function aboutSubject(guard: Guard, { isHome, value }: Target): Guard {
  const { test } = guard;
  const isSingle = test.kind !== "binary" || test.operator === "!==";
  if (!isHome || value.code.kind !== "field" || !isSingle || !isAlike(presentWhen(test, true)[0], value.code))
    return guard;
  return { test: rewrite(test, ({ kind }) => (kind === "field" ? subject : undefined)) };
}

/** A lone condition inside joins the outer one, as someone would write it. */
export function under(test: Expression, steps: Steps): Steps {
  const [only] = steps;
  if (steps.length !== 1 || only?.kind !== "when" || only.otherwise) return when(test, steps);
  return when(isAlike(test, only.test) ? test : and(test, only.test), only.steps);
}

export function unlessNull(value: Datum, steps: Steps): Steps {
  return mayBeNull(value) ? under(binary(value.code, "!==", constant(null)), steps) : steps;
}
