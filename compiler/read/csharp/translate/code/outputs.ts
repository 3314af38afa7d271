/** Calls of the project's methods that have `out` parameters. A helper gives one value, so they are written in line. */
import type { Syntax } from "../../syntax/syntax.js";
import { emit, type Frame, type Variable } from "../core/frame.js";
import { refuse } from "../core/refusal.js";
import type { Type } from "../core/types.js";
import { nullValue, type Value } from "../core/values.js";
import { defaultOf } from "../meaning/constants.js";
import { otherName } from "../meaning/declared-types.js";
import { bodySteps } from "./bodies.js";
import type { Binding } from "./overloads.js";
import { variable } from "./variables.js";

/** `enter` gives the frame at the start of the method, with the other parameters defined. */
export function callWithOutputs(
  binding: Binding,
  { body, type }: { readonly body: Syntax; readonly type: Type | undefined },
  frame: Frame,
  enter: (inputs: Binding) => Frame,
): Value {
  const { routine, parameters } = binding;
  const inner = enter({ ...binding, parameters: parameters.filter(({ value }) => value.kind !== "out") });
  const slot = (name: string, held: Type | undefined): Variable =>
    held?.kind === "scalar" || held?.kind === "enum"
      ? variable(name, defaultOf(held), held, inner)
      : refuse(`${routine.name}, which has an out parameter and gives an object`);

  const outputs = parameters.flatMap(({ name, type: held, value: argument }) => {
    if (argument.kind !== "out") return [];
    // The caller's variable is set only after the call, which a `catch` or a local function could tell.
    const isWatched = frame.isInTry || routine.owner === undefined;
    if (isWatched && frame.variables.has(argument.name)) refuse(`${argument.name} as an out argument in such a place`);
    const own = slot(name, held);
    inner.variables.set(name, own);
    return { argument, own };
  });
  const result = otherName(type) === "Void" ? undefined : slot("returned", type);
  emit(frame, bodySteps(body, inner, result?.assign));
  for (const { argument, own } of outputs) argument.assign(own.read(), frame);
  return result?.read() ?? nullValue;
}
