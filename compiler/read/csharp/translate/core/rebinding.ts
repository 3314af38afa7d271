/**
 * Variables that hold what the browser cannot: a `PropertyInfo`, a `Type`, or values of one type after another. Each
 * assignment gives the name a new value while translating, and a branch leaves a choice between the old and the new.
 */
import type { Expression, Steps } from "../../../../model/index.js";
import { nodesIn } from "../../../../model/walk.js";
import { endsFlow } from "./flow.js";
import { isConstant } from "./logic.js";
import { codesIn, refusedValue, type Value } from "./values.js";

export interface Rebound {
  readonly name: string;
  binding: Binding;
}

interface Binding {
  readonly value: Value;
  /** The loop of the output that has given it this value, which is known only there. */
  readonly loop?: object | undefined;
}

/** What each variable holds at some point. */
export type Bindings = ReadonlyMap<Rebound, Binding>;

export function bindingsOf(variables: ReadonlySet<Rebound>): Bindings {
  return new Map(Array.from(variables, (variable) => [variable, variable.binding]));
}

export function restore(bindings: Bindings): void {
  for (const [variable, binding] of bindings) variable.binding = binding;
}

export function lostValue(name: string): Value {
  return refusedValue(`${name}, which holds values of different kinds`);
}

/** Gives each variable what it holds after a block that runs if `condition` holds, which is undefined if that can change. */
export function leaveBlock(before: Bindings, steps: Steps, condition: Expression | undefined): void {
  for (const [variable, old] of before) {
    if (variable.binding === old) continue;
    const lost = { value: lostValue(variable.name) };
    variable.binding = (condition && bindingAfter(old, variable.binding, steps, condition)) ?? lost;
  }
}

function bindingAfter(old: Binding, latest: Binding, steps: Steps, test: Expression): Binding | undefined {
  const isCertain = isConstant(test, true);
  const isLastCertain = isCertain && (steps.at(-1)?.kind === "break" || steps.at(-1)?.kind === "continue");
  if (nodesIn(isLastCertain ? steps.slice(0, -1) : steps).some(isLoopJump)) return undefined;
  if (isCertain) return latest;
  if (endsFlow(steps)) return old;
  if (latest.loop !== old.loop || !outlasts(latest.value, steps)) return undefined;
  return { value: { kind: "choice", test, yes: latest.value, no: old.value }, loop: old.loop };
}

/** A `return` that is written in line is a `break` too, but leaves the variable's function. */
function isLoopJump(node: { readonly kind: string; readonly label?: string }): boolean {
  return node.kind === "continue" || (node.kind === "break" && !node.label?.startsWith("rule"));
}

/** Whether it needs none of the variables that a block declares. */
function outlasts(value: Value, steps: Steps): boolean {
  const declared = new Set(nodesIn(steps).flatMap((node) => (node.kind === "declare" ? node.name : [])));
  if (value.kind === "choice" && !(outlasts(value.yes, steps) && outlasts(value.no, steps))) return false;
  const isTransparent = ["datum", "choice", "series", "type"].includes(value.kind) || declared.size === 0;
  return isTransparent && !nodesIn(codesIn(value)).some((node) => node.kind === "local" && declared.has(node.name));
}
