import { ts } from "ts-morph";
import { DeclaredClass } from "./classes.js";
import { type Reference, referencesIn } from "./references.js";
import { Closure, Instance, Native, ObjectValue, type Scope, Unevaluated, Unfinished, type Value } from "./values.js";

/** Whether the value is such a one, holds one, or has code that names one, however remotely. */
export function reaches(start: Value, isWanted: (value: Value) => boolean): boolean {
  const reached = new Set([start]);
  for (const value of reached) {
    if (isWanted(value)) return true;
    for (const part of partsOf(value)) reached.add(part);
  }
  return false;
}

function partsOf(value: Value): readonly Value[] {
  if (value instanceof Closure || value instanceof Unevaluated) {
    return referencesIn(value.node, value.scope).flatMap((reference) => namedBy(reference, value.scope));
  }
  if (value instanceof Unfinished) return value.ingredients;
  if (value instanceof DeclaredClass) return [value.base, ...codeOf(value)];
  if (!(value instanceof ObjectValue)) return Array.isArray(value) ? value : [];
  const methods = value instanceof Instance ? value.inherited.values() : [];
  return [...value.entries().map(([, member]) => member), ...methods];
}

/** A reference ends at a global such as `Object`, so its member is looked up here. */
function namedBy({ node, value }: Reference, { evaluator }: Scope): Value[] {
  const { parent } = node;
  const hasMember = value instanceof Native && ts.isPropertyAccessExpression(parent);
  return hasMember ? [value, evaluator.member(value, parent.name.text)] : [value];
}

/** Without its decorators: to name a model is not to use its rules. */
function codeOf({ node, scope }: DeclaredClass): Value[] {
  return node.members.flatMap((member) => {
    const code = ts.isPropertyDeclaration(member) ? member.initializer : (member as { body?: ts.Block }).body;
    return code ? new Unevaluated(code, scope) : [];
  });
}
