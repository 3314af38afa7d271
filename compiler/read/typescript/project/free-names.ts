import { ts } from "ts-morph";
import { codeIn, hasModifier, namesBoundBy } from "./syntax.js";

export type Name = ts.Identifier | ts.ThisExpression;

/** The names in a piece of code, `this` among them, that stand for something declared outside it. */
export function freeNamesIn(root: ts.Node): Name[] {
  return codeIn(root).filter((node): node is Name => isName(node) && !isBoundWithin(root, node));
}

export function textOfName(name: Name): string {
  return ts.isIdentifier(name) ? name.text : "this";
}

/** Whether the node reads a variable, as opposed to naming a member, a label or a declaration. */
export function isName(node: ts.Node): node is Name {
  if (!ts.isIdentifier(node)) return node.kind === ts.SyntaxKind.ThisKeyword;
  if (ts.isShorthandPropertyAssignment(node.parent)) return true;
  const { name, propertyName, label } = node.parent as Partial<Record<"name" | "propertyName" | "label", ts.Node>>;
  return node !== name && node !== propertyName && node !== label;
}

export function valuesExportedBy({ body }: ts.ModuleDeclaration): string[] {
  const statements = body && ts.isModuleBlock(body) ? body.statements : [];
  return statements.filter((each) => hasModifier(each, ts.SyntaxKind.ExportKeyword)).flatMap(namesOfDeclaration);
}

function isBoundWithin(root: ts.Node, name: Name): boolean {
  for (let node: ts.Node = name; node !== root; ) {
    node = node.parent;
    if (ts.isIdentifier(name) ? namesDeclaredBy(node).includes(name.text) : node !== root && ownsThis(node)) {
      return true;
    }
  }
  return false;
}

function ownsThis(node: ts.Node): boolean {
  return ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node));
}

function namesDeclaredBy(node: ts.Node): string[] {
  if (ts.isFunctionLike(node)) {
    const ownName = ts.isFunctionExpression(node) && node.name ? [node.name.text] : [];
    return [...ownName, ...node.parameters.flatMap(({ name }) => namesBoundBy(name)), ...hoistedVariables(node)];
  }
  if (ts.isBlock(node)) return node.statements.flatMap(namesOfDeclaration);
  if (ts.isCaseBlock(node)) return node.clauses.flatMap(({ statements }) => statements.flatMap(namesOfDeclaration));
  if (ts.isCatchClause(node)) return node.variableDeclaration ? namesBoundBy(node.variableDeclaration.name) : [];
  const isLoop = ts.isForStatement(node) || ts.isForOfStatement(node) || ts.isForInStatement(node);
  return isLoop && node.initializer ? namesOfDeclaration(node.initializer) : [];
}

function namesOfDeclaration(node: ts.Node): string[] {
  if (ts.isVariableStatement(node)) return namesOfDeclaration(node.declarationList);
  if (ts.isVariableDeclarationList(node)) return node.declarations.flatMap(({ name }) => namesBoundBy(name));
  return (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) && node.name ? [node.name.text] : [];
}

/** `var` belongs to its function, whichever block it is written in. */
function hoistedVariables(node: ts.Node, found: string[] = []): string[] {
  ts.forEachChild(node, (child) => {
    const isVar = ts.isVariableDeclarationList(child) && !(child.flags & ts.NodeFlags.BlockScoped);
    if (isVar) found.push(...namesOfDeclaration(child));
    else if (!ts.isExpression(child) && !ts.isFunctionLike(child)) hoistedVariables(child, found);
  });
  return found;
}
