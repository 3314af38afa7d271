import { ts } from "ts-morph";
import { serverOnly } from "../../../diagnostics/index.js";
import { hasModifier, unwrapped } from "../project/syntax.js";
import { statementsChanging } from "./changes.js";
import { keptNameOf, withheld } from "./kept.js";
import { bind } from "./patterns.js";
import {
  ClassValue,
  Closure,
  isPrimitive,
  Native,
  type Scope,
  Unevaluated,
  Unfinished,
  Unknown,
  type Value,
} from "./values.js";

type Declaration = ts.VariableDeclaration | ts.PropertyDeclaration;

/** The value of a module's variable or of a static property, if that is the same whenever it is read. */
export function constantOf(node: Declaration, name: string, scope: Scope): Value {
  const { initializer } = node;
  const { kept } = scope.evaluator.project;
  const keptName = keptNameOf(node, kept) ?? kept.among([name]);
  const value = withheld(initializer && initialValue(node, initializer, name, scope), keptName);
  if (keptName !== undefined && value instanceof Unknown) return value;
  const isFixed = ts.isVariableDeclaration(node)
    ? (node.parent.flags & ts.NodeFlags.Const) !== 0
    : hasModifier(node, ts.SyntaxKind.ReadonlyKeyword);
  const isImmutable =
    isPrimitive(value) || value instanceof Closure || value instanceof Native || value instanceof ClassValue;
  if (initializer && isFixed && isImmutable) return value;
  const statements = statementsChanging(name, node, scope.evaluator.project);
  const own = statements.filter((each) => each.getSourceFile() === node.getSourceFile());
  const writes = own.map((each) => new Unevaluated(each, scope));
  // A collection that starts empty is there to be filled, if only by a module that is no input.
  const changes = !initializer || isEmptyCollection(unwrapped(initializer)) || statements.length > 0;
  return changes ? new Unfinished(serverOnly("changing-state", { name }), [value, ...writes]) : value;
}

function initialValue(node: Declaration, initializer: ts.Expression, name: string, scope: Scope): Value {
  const value = scope.evaluator.evaluateOrKeep(initializer, scope);
  if (!ts.isVariableDeclaration(node) || ts.isIdentifier(node.name)) return value;
  const parts = scope.inner();
  bind(node.name, value, parts);
  return parts.lookup(name);
}

function isEmptyCollection(node: ts.Expression): boolean {
  if (ts.isArrayLiteralExpression(node)) return node.elements.length === 0;
  if (ts.isObjectLiteralExpression(node)) return node.properties.length === 0;
  return ts.isNewExpression(node) && !node.arguments?.length && /^(Weak)?(Map|Set)$/.test(node.expression.getText());
}
