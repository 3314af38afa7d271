import { ts } from "ts-morph";
import { type Name, textOfName } from "../project/free-names.js";
import { isAccess, withWrappers } from "../project/syntax.js";
import { ClassValue, External, ObjectValue, type Scope, type Value } from "./values.js";

/** A mention, in a piece of code, of something outside it: a name, with the members that it plainly leads to. */
export interface Reference {
  readonly name: Name;
  /** The name itself, or a whole such as `Limits.name.max`. */
  readonly node: ts.Node;
  readonly path: readonly string[];
  readonly value: Value;
}

export function referencesIn(root: ts.Node, scope: Scope): Reference[] {
  return scope.evaluator.project.freeNamesIn(root).map((name) => {
    const text = textOfName(name);
    return extended({ name, node: name, path: [text], value: scope.lookup(text) }, root, scope);
  });
}

function extended(reference: Reference, root: ts.Node, scope: Scope): Reference {
  const { node, path, value } = reference;
  const access = node === root ? root : withWrappers(node).parent;
  if (!isAccess(access) || access.expression !== withWrappers(node) || access.end > root.end) return reference;
  const keyNode = ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression;
  const isFixed = ts.isPropertyAccessExpression(access) || ts.isStringLiteral(keyNode);
  const key = isFixed ? (keyNode as ts.MemberName).text : undefined;
  if (key === undefined || key in Object.prototype) return reference;
  const isSkipped = value === undefined && access.questionDotToken !== undefined && !isContinued(access);
  const hasMembers = value instanceof ObjectValue || value instanceof ClassValue || value instanceof External;
  if (!hasMembers && !isSkipped) return reference;
  const member = isSkipped ? undefined : scope.evaluator.member(value, key);
  return extended({ ...reference, node: access, path: [...path, key], value: member }, root, scope);
}

/** Whether more of an optional chain follows, which would be skipped with it. */
function isContinued(access: ts.Node): boolean {
  return ts.isOptionalChain(access.parent) && access.parent.expression === access;
}
