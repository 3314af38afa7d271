import { ts } from "ts-morph";
import { serverOnly } from "../../../diagnostics/index.js";
import { codeIn, hasModifier, isAccess, isWritten, unwrapped, withWrappers } from "../project/syntax.js";
import { words } from "../words.js";
import { keptNameOf, withheld } from "./kept.js";
import { changingMethods } from "./language.js";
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

/** Those that change their first argument. */
const changingFunctions = words(
  "Object.assign Object.defineProperties Object.defineProperty Reflect.defineProperty Reflect.deleteProperty Reflect.set",
);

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
  const writes = statementsChanging(name, node.getSourceFile()).map((each) => new Unevaluated(each, scope));
  // A collection that starts empty is there to be filled, if only by another module.
  const changes = !initializer || isEmptyCollection(unwrapped(initializer)) || writes.length > 0;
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

/** Goes by the name alone, so a namesake in an inner scope errs on the side of doubt. */
function statementsChanging(name: string, source: ts.SourceFile): ts.Node[] {
  if (source.text.indexOf(name) === source.text.lastIndexOf(name)) return [];
  const mentions = codeIn(source).filter((node) => {
    if (!ts.isIdentifier(node) || node.text !== name) return false;
    return isChanged(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node ? node.parent : node);
  });
  return mentions.map((node) => ts.findAncestor(node, ts.isStatement) ?? node);
}

/** Whether the code around an expression changes its value, or something inside that. */
export function isChanged(expression: ts.Node): boolean {
  const node = withWrappers(expression);
  const { parent } = node;
  if (ts.isCallExpression(parent)) {
    if (parent.expression === node) return ts.isPropertyAccessExpression(node) && changingMethods.has(node.name.text);
    return parent.arguments[0] === node && changingFunctions.has(parent.expression.getText());
  }
  return isWritten(node) || (isAccess(parent) && parent.expression === node && isChanged(parent));
}
