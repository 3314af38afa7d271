import { ts } from "ts-morph";
import { type FunctionNode, nameOf, withWrappers } from "../project/syntax.js";
import { uncapitalised } from "../words.js";

/** These say what a method is for, and nothing of the rule. The value ends the name that they get instead. */
const roles = new Map([
  ["validate", ""],
  ["defaultMessage", "Message"],
  ["message", "Message"],
  ["validateIf", "Applies"],
]);

function ownNameOf(node: ts.Node): string | undefined {
  const { parent } = withWrappers(node);
  const isNamedByParent =
    ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent);
  return nameOf(node as ts.NamedDeclaration) ?? (isNamedByParent ? nameOf(parent) : undefined);
}

/** The functions and classes around a node, innermost first. The model around a decorator is not among them. */
function ownersOf({ parent }: ts.Node): string[] {
  if (ts.isSourceFile(parent) || ts.isDecorator(parent)) return [];
  const name = ts.isFunctionLike(parent) || ts.isClassLike(parent) ? ownNameOf(parent) : undefined;
  return name === undefined ? ownersOf(parent) : [name, ...ownersOf(parent)];
}

/** What a function is called in the output: as it is declared, else after what it is written in, else by the hint. */
export function helperNameOf(node: FunctionNode, hint: string): string {
  const own = ownNameOf(node);
  if (own !== undefined && (!roles.has(own) || ts.isFunctionDeclaration(node))) return own;
  const [owner] = ownersOf(node);
  return owner === undefined ? hint : uncapitalised(owner) + (roles.get(own ?? "") ?? "");
}

/** The names by which a user may know the function. */
export function namesOfFunction(node: FunctionNode): string[] {
  return [ownNameOf(node) ?? [], ownersOf(node)].flat();
}
