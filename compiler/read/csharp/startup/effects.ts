/** What a plug-in of the project's does to the objects that the framework hands it. */
import { sourceTypeOf } from "../interpret/activation.js";
import { callWith } from "../interpret/calls.js";
import { Interpreter } from "../interpret/index.js";
import { boundTo } from "../interpret/members.js";
import type { AbstractValue } from "../interpret/values.js";
import { findMembers } from "../symbols/members.js";
import type { Scope } from "../symbols/symbols.js";

const mutators = new Set(["Add", "AddRange", "Insert", "Remove", "RemoveAt", "RemoveAll", "Clear"]);

/**
 * The names of the members that a lambda, or the given methods of an object, assign; and for each list that they
 * change, its name with the method, as in `ValidatorMetadata.Add`. Undefined if there is no source to run.
 */
export function effectsOf(plugIn: AbstractValue, methods: readonly string[], scope: Scope): Set<string> | undefined {
  const effects = new Set<string>();
  const interpreter = new Interpreter({
    assigned(target, { name }) {
      if (!target.origin.creation) effects.add(name);
    },
    external({ name, receiver }) {
      const isForeign = receiver.kind === "object" && !receiver.origin.creation;
      if (isForeign && mutators.has(name)) effects.add(`${receiver.origin.name}.${name}`);
      return undefined;
    },
  });
  if (plugIn.kind === "delegate") callWith(plugIn, [], interpreter);
  else {
    const type = plugIn.kind === "object" ? sourceTypeOf(plugIn.origin.type, scope) : undefined;
    if (!type || plugIn.kind !== "object") return undefined;
    for (const method of methods.flatMap((name) => findMembers(type, name)))
      interpreter.invoke(boundTo(method, plugIn), []);
  }
  return effects;
}
