/** What a plug-in of the project's does to the objects that the framework hands it. */
import { changingMethods } from "../changes/methods.js";
import { sourceTypeOf } from "../interpret/activation.js";
import { callWith } from "../interpret/calls.js";
import { Interpreter } from "../interpret/index.js";
import { boundTo } from "../interpret/members.js";
import type { AbstractValue, ExternalCall } from "../interpret/values.js";
import { findMembers } from "../symbols/members.js";
import type { Scope } from "../symbols/symbols.js";

export interface Effects {
  /** The members that it assigns; and for each list that it changes, the list with the method: `Properties.Clear`. */
  readonly changes: readonly string[];
  /** The calls by which it changes those lists. */
  readonly calls: readonly ExternalCall[];
}

/** Runs a lambda, or the given methods of an object. Undefined if there is no source to run. */
export function effectsOf(plugIn: AbstractValue, methods: readonly string[], scope: Scope): Effects | undefined {
  const changes: string[] = [];
  const calls: ExternalCall[] = [];
  const interpreter = new Interpreter({
    assigned(target, { name }) {
      if (!target.origin.creation) changes.push(name);
    },
    external(call) {
      const { name, receiver } = call;
      if (receiver.kind !== "object" || receiver.origin.creation || !changingMethods.has(name)) return undefined;
      changes.push(`${receiver.origin.name}.${name}`);
      calls.push(call);
      return undefined;
    },
  });
  if (plugIn.kind === "object") {
    const type = sourceTypeOf(plugIn.origin.type, scope);
    if (!type) return undefined;
    for (const method of methods.flatMap((name) => findMembers(type, name)))
      interpreter.invoke(boundTo(method, plugIn), []);
  } else callWith(plugIn, [], interpreter);
  return { changes, calls };
}
