/** Values that can be called. */

import type { Expression } from "../../../../model/index.js";
import { asDatum } from "../core/choices.js";
import { type Frame, freshName, stepsOf } from "../core/frame.js";
import { refuse } from "../core/refusal.js";
import type { Type } from "../core/types.js";
import {
  type Call,
  type Callable,
  callWith,
  type Datum,
  datum,
  nullValue,
  refuseUse,
  type Special,
  type Value,
} from "../core/values.js";
import { liftedCall } from "./helpers.js";

export function asCallable(value: Value): Callable {
  if (value.kind !== "special") return value.kind === "callable" ? value : refuseUse(value, "as a function");
  // A service may be a delegate.
  const invoke = ({ arguments: given }: Call, frame: Frame): Value =>
    value.call?.(
      "Invoke",
      given.map((argument) => argument.value),
      frame,
    ) ?? refuseUse(value, "as a function");
  return { kind: "callable", parameters: undefined, invoke };
}

export function invoke(callable: Value, values: readonly Value[], frame: Frame): Value {
  return asCallable(callable).invoke(callWith(...values), frame);
}

/** A function of the output, with the datum that it gives. */
export function lambdaOf(
  callable: Value | ((frame: Frame, ...values: Datum[]) => Value),
  types: readonly Type[],
  frame: Frame,
): { readonly code: Expression; readonly result: Datum } {
  const hints = typeof callable !== "function" && callable.kind === "callable" ? callable.parameters : undefined;
  if (hints && hints.length !== types.length) refuse(`a lambda of ${hints.length} parameters in this place`);
  const outer = { ...frame, names: new Set(frame.names), isSetup: false };
  const parameters = types.map((_, index) => freshName(outer, hints?.[index] ?? "item"));
  const values = types.map((type, index) => datum(type, { kind: "local", name: parameters[index] ?? "" }));
  let result = nullValue;
  const steps = stepsOf(outer, (inner) => {
    result = asDatum(typeof callable === "function" ? callable(inner, ...values) : invoke(callable, values, inner));
  });
  const body = steps.length === 0 ? result.code : liftedCall([...steps, { kind: "return", value: result.code }], frame);
  return { code: { kind: "lambda", parameters, body }, result: { ...result, code: body } };
}

/** A special whose method `name` can also be passed on, as in `items.All(regex.IsMatch)`. */
export function withMethodGroup(name: string, special: Special): Special {
  const invoke = ({ arguments: given }: Call, frame: Frame): Value =>
    special.call?.(
      name,
      given.map(({ value }) => value),
      frame,
    ) ?? refuse(`such a call of ${name}`);
  return {
    ...special,
    get: (wanted) => (wanted === name ? { kind: "callable", parameters: undefined, invoke } : undefined),
  };
}
