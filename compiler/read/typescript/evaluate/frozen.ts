import { Closure, ObjectValue, Scope, type Value } from "./values.js";

/**
 * Makes a write to the value, or to anything that it holds or captures, undecided. What the server's decorators do to
 * a value that they share depends on the order in which its modules load, and here it would outlast a watch's run.
 */
export function frozen<T extends Value | Scope>(value: T): T {
  for (const part of freeze(value)) frozen(part);
  return value;
}

/** Gives the parts that are left to freeze. */
function freeze(value: Value | Scope): readonly (Value | Scope)[] {
  if (value instanceof Closure) return [value.scope];
  if (Array.isArray(value)) return Object.isFrozen(value) ? [] : Object.freeze(value);
  if (!(value instanceof ObjectValue || value instanceof Scope) || value.isFrozen) return [];
  value.isFrozen = true;
  if (value instanceof ObjectValue) return value.entries().map(([, member]) => member);
  return value.outer instanceof Scope ? [value.outer, ...value.variables.values()] : [];
}
