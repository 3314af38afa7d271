import { normalize, sep } from "node:path";
import { ts } from "ts-morph";
import type { SourcePosition } from "../../../model/index.js";

export type FunctionNode = ts.FunctionLikeDeclaration;

const { SyntaxKind: Kind } = ts;

const literalParts = new Set([
  ...[Kind.ArrayLiteralExpression, Kind.ObjectLiteralExpression],
  ...[Kind.ShorthandPropertyAssignment, Kind.SpreadElement, Kind.SpreadAssignment],
]);

/** The path of a node's file in the platform's spelling; TypeScript's own has forward slashes. */
export function fileOf(node: ts.Node): string {
  const { fileName } = node.getSourceFile();
  return sep === "/" ? fileName : normalize(fileName);
}

export function positionAt(source: ts.SourceFile, start: number, length: number): SourcePosition {
  const { line, character } = source.getLineAndCharacterOfPosition(start);
  return { file: fileOf(source), line: line + 1, column: character + 1, length };
}

export function positionOf(node: ts.Node): SourcePosition {
  const source = node.getSourceFile();
  const start = node.getStart(source);
  return positionAt(source, start, node.end - start);
}

/** The start of a node's text, to quote in a message. */
export function excerptOf(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, " ");
  return text.length > 50 ? `${text.slice(0, 49)}…` : text;
}

/** Syntax that only speaks to the type checker. */
export function isAssertion(node: ts.Node): node is ts.Expression & { readonly expression: ts.Expression } {
  return (
    ts.isExpressionWithTypeArguments(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

/** Syntax that leaves a value as it is. */
export function isWrapper(node: ts.Node): node is ts.Expression & { readonly expression: ts.Expression } {
  return isAssertion(node) || ts.isParenthesizedExpression(node);
}

export function unwrapped(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? unwrapped(node.expression) : node;
}

/** The outermost node that has the same value as this one. */
export function withWrappers(node: ts.Node): ts.Node {
  return isWrapper(node.parent) ? withWrappers(node.parent) : node;
}

export function isAccess(node: ts.Node): node is ts.AccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

export function hasModifier(node: ts.Node, kind: ts.ModifierSyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (node.modifiers?.some((modifier) => modifier.kind === kind) ?? false);
}

export function isStatic(member: ts.Node): boolean {
  return hasModifier(member, Kind.StaticKeyword);
}

export function decoratorsOf(node: ts.Node): readonly ts.Decorator[] {
  return (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];
}

/** The name of a member or a declaration, unless it is computed or a pattern. */
export function nameOf({ name }: { readonly name?: ts.Node | undefined }): string | undefined {
  return name && (ts.isMemberName(name) || ts.isLiteralExpression(name)) ? name.text : undefined;
}

export function namesBoundBy(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? namesBoundBy(element.name) : []));
}

/** Whether the expression is assigned to, counted up or down, or deleted. */
export function isWritten(expression: ts.Node): boolean {
  const node = withWrappers(expression);
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return parent.left === node && isAssignment(parent);
  if (isPartOf(parent, node)) return isWritten(parent);
  if (!ts.isPrefixUnaryExpression(parent) && !ts.isPostfixUnaryExpression(parent)) return ts.isDeleteExpression(parent);
  return parent.operator === Kind.PlusPlusToken || parent.operator === Kind.MinusMinusToken;
}

/** Whether the parent is, or belongs to, a literal. On the left of an assignment, that is a pattern. */
function isPartOf(parent: ts.Node, node: ts.Node): boolean {
  if (ts.isPropertyAssignment(parent)) return parent.initializer === node;
  return literalParts.has(parent.kind);
}

export function isAssignment({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind >= Kind.FirstAssignment && kind <= Kind.LastAssignment;
}

/** Whether a child is there for the type checker alone. */
export function isTypeSyntax(node: ts.Node): boolean {
  const { type, typeArguments } = node.parent as { type?: ts.Node; typeArguments?: readonly ts.Node[] };
  if (node === type || typeArguments?.includes(node)) return true;
  return ts.isTypeParameterDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}

/** The root and all the code below it, parents first. */
export function codeIn(root: ts.Node, found: ts.Node[] = []): ts.Node[] {
  found.push(root);
  ts.forEachChild(root, (child) => {
    if (!isTypeSyntax(child)) codeIn(child, found);
  });
  return found;
}

/** Without the `this` parameter, which only declares a type. */
export function parametersOf({ parameters }: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
  return parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
}
