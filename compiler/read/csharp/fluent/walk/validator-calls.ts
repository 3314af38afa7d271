/** The methods and properties of `AbstractValidator`. */
import { serverOnly } from "../../../../diagnostics/index.js";
import { parameterNames } from "../library.js";
import type { Cascade, Chain, Condition, Held, Instance } from "../plan.js";
import { callDelegate } from "./methods.js";
import { addChain, addUnknownRule, type Call, notFollowed, nothing, quoteHeld } from "./walk.js";

type ValidatorCall = (owner: Instance, values: readonly Held[], call: Call) => Held;

/** The arguments of a call of the library's, in the order of its parameters. */
export function valuesOf({ name, arguments: given }: Pick<Call, "name" | "arguments">): Held[] {
  const names = parameterNames.get(name) ?? [];
  const placed = given.map(({ name = "", held }, index) => ({
    held,
    at: names.includes(name) ? names.indexOf(name) : index,
  }));
  return placed.sort((a, b) => a.at - b.at).map(({ held }) => held);
}

/** Runs an action, and gives the chains that it has added. */
export function chainsAddedBy(action: Held | undefined, owner: Instance, call: Call): Chain[] {
  const before = owner.chains.length;
  if (!callDelegate(action, [], call)) addUnknownRule(owner, action ? quoteHeld(action) : call.name, call.source);
  return owner.chains.slice(before);
}

/** For `When`, `Unless` and their asynchronous forms. */
export function conditionOf(predicate: Held | undefined, { name }: Call): Condition {
  return {
    predicate: predicate ?? nothing,
    isNegated: name.startsWith("Unless"),
    ...(name.endsWith("Async") && { doubt: serverOnly("validator-async", { call: name }) }),
  };
}

export function under(condition: Condition, action: Held | undefined, owner: Instance, call: Call): Held {
  for (const chain of chainsAddedBy(action, owner, call)) chain.conditions.unshift(condition);
  return { kind: "branch", condition, owner };
}

function ruleFor(over: Chain["over"]): ValidatorCall {
  return (owner, [accessor, transform], { name, source, frame }) => {
    // Unlike `RuleForEach`, it throws for a list that is null.
    const doubt = frame.doubt ?? (name === "TransformForEach" ? notFollowed(name, source) : undefined);
    const chain = addChain(owner, { over, accessor, source, doubt });
    chain.transform = transform;
    return { kind: "builder", owner, chain };
  };
}

const conditional: ValidatorCall = (owner, [predicate, action], call) =>
  under(conditionOf(predicate, call), action, owner, call);

const ruleSet: ValidatorCall = (owner, [names, action], call) => {
  const text = call.walk.constantOf(names);
  for (const chain of chainsAddedBy(action, owner, call)) {
    if (text?.kind === "string") chain.ruleSets ??= text.value.split(/[,;]/).map((name) => name.trim());
    else chain.doubt ??= notFollowed("the name of a rule set", call.source);
  }
  return nothing;
};

const include: ValidatorCall = (owner, [validator], call) => {
  const { name, source, frame } = call;
  const { components } = addChain(owner, { over: "include", accessor: undefined, source, doubt: frame.doubt });
  components.push({ name, arguments: [provided(validator, call)], conditions: [], source, aliases: [] });
  return nothing;
};

/** A validator, or the one that a lambda makes for each object. What it takes from that object is not known. */
export function provided(held: Held | undefined, call: Call): Held {
  return callDelegate(held, [], call) ?? held ?? nothing;
}

export const validatorCalls: ReadonlyMap<string, ValidatorCall> = new Map(
  Object.entries({
    ...{ RuleFor: ruleFor("value"), RuleForEach: ruleFor("items") },
    ...{ Transform: ruleFor("value"), TransformForEach: ruleFor("items") },
    ...{ When: conditional, Unless: conditional, WhenAsync: conditional, UnlessAsync: conditional },
    ...{ RuleSet: ruleSet, Include: include },
  }),
);

/** What setting a property to a `CascadeMode` does. The global options have the same, with `Default` before them. */
export function cascadeSetBy(property: string, mode: string): Cascade | undefined {
  const stops = mode !== "Continue";
  if (property.endsWith("RuleLevelCascadeMode")) return { stopsChain: stops };
  if (property.endsWith("ClassLevelCascadeMode")) return { stopsValidator: stops };
  return property === "CascadeMode" ? { stopsChain: stops, stopsValidator: mode === "Stop" } : undefined;
}
