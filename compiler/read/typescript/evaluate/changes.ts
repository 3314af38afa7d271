/** May this constant change? A value is followed into other variables, and into the project's functions. */
import { ts } from "ts-morph";
import { cached } from "../../cached.js";
import type { Project, Search } from "../project/project.js";
import { codeIn, isAccess, isAssignment, isWritten, namesBoundBy, unwrapped, withWrappers } from "../project/syntax.js";
import { words } from "../words.js";
import { changingMethods } from "./language.js";
import { declarationNamedBy } from "./mentions.js";

/** Those that change their first argument. */
const changingFunctions = words(
  "Object.assign Object.defineProperties Object.defineProperty Reflect.defineProperty Reflect.deleteProperty Reflect.set",
);
const changingLodash = words(
  "assign assignIn defaults defaultsDeep fill merge mergeWith pull pullAll remove set unset",
);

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

/** In the constant's own file this goes by the name alone, so a namesake in an inner scope errs on the side of a change. */
export function statementsChanging(name: string, declaration: ts.Node, project: Project): ts.Node[] {
  const source = declaration.getSourceFile();
  const isRepeated = source.text.indexOf(name) !== source.text.lastIndexOf(name);
  const mentions = isRepeated ? [...mentionsOf(name, source)] : [];
  const isShared = source.text.includes("export");
  for (const module of isShared ? project.modulesMatching(mayChange(name), source) : []) {
    const aliases = [...module.imports].filter(([, link]) => link.name === name).map(([local]) => local);
    const named = [...new Set([name, ...aliases])].flatMap((local) => mentionsOf(local, module.source));
    mentions.push(...named.filter((mention) => standsFor(mention, declaration, project)));
  }
  const followed = new Set<ts.Node>();
  return mentions
    .filter((mention) => isWritten(mention) || leadsToChange(mention, project, followed))
    .map((node) => ts.findAncestor(node, ts.isStatement) ?? node);
}

/** Finds the files that are worth parsing: they assign, call a changing method, alias it, or pass it in a statement. */
function mayChange(name: string): Search {
  const word = String.raw`(?<![\w$])${name.replaceAll("$", "\\$")}(?![\w$])`;
  const change = String.raw`\.(?:${[...changingMethods, "forEach"].join("|")})\(|[-+*/|&?]*=(?![=>])|\+\+|--|as\s`;
  const before = String.raw`(?:\b(?:delete|of)\s|[^=!<>]=|^[ \t]*(?:await )?[\w$.]+\((?:[^()\n]*,)?)\s*(?:[\w$]+\.)?`;
  return { name, pattern: new RegExp(String.raw`${word}[\w$.[\]'"!?]*?\s*(?:${change})|${before}${word}`, "m") };
}

const mentionsByRoot = new WeakMap<ts.Node, Map<string, ts.Node[]>>();

function mentionsOf(name: string, root: ts.Node): readonly ts.Node[] {
  return cached(mentionsByRoot, root, () => mentionsIn(root)).get(name) ?? [];
}

function mentionsIn(root: ts.Node): Map<string, ts.Node[]> {
  const byName = new Map<string, ts.Node[]>();
  for (const node of codeIn(root)) {
    if (!ts.isIdentifier(node)) continue;
    const isMember = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
    cached(byName, node.text, () => []).push(isMember ? node.parent : node);
  }
  return byName;
}

function standsFor(mention: ts.Node, declaration: ts.Node, project: Project): boolean {
  const root = ts.isPropertyAccessExpression(mention) ? unwrapped(mention.expression) : mention;
  const found = ts.isIdentifier(root) ? declarationNamedBy(root, project)?.node : undefined;
  return found === declaration || found === declaration.parent;
}

/** The declarations whose names have been followed, and the mentions of those names that are still to be looked at. */
interface Trail {
  readonly followed: Set<ts.Node>;
  readonly pending: ts.Node[];
}

/** It keeps a list in place of recursing, since a chain of aliases can be longer than the stack is deep. */
function leadsToChange(mention: ts.Node, project: Project, followed: Set<ts.Node>): boolean {
  const trail = { followed, pending: [mention] };
  for (const next of trail.pending) if (alters(next, project, trail)) return true;
  return false;
}

/** As `isChanged`, for what the value holds. Where the value gets another name, that is added to the trail. */
function alters(expression: ts.Node, project: Project, trail: Trail): boolean {
  const node = withWrappers(expression);
  const { parent } = node;
  if (isWritten(node)) return false;
  if (isChanged(node)) return true;
  const followNames = (names: readonly string[], declared: ts.Node): boolean => {
    if (trail.followed.has(declared)) return false;
    trail.followed.add(declared);
    const within = ts.findAncestor(declared, ts.isFunctionLike) ?? declared.getSourceFile();
    for (const name of names) for (const mention of mentionsOf(name, within)) trail.pending.push(mention);
    return false;
  };
  const followBound = (declared: { readonly name: ts.BindingName } & ts.Node): boolean =>
    followNames(namesBoundBy(declared.name), declared);

  if (isAccess(parent)) return parent.expression === node && alters(parent, project, trail);
  if (ts.isVariableDeclaration(parent) || ts.isParameter(parent))
    return parent.initializer === node && followBound(parent);
  if (ts.isPropertyDeclaration(parent))
    return parent.initializer === node && followNames([parent.name.getText()], parent);
  if (ts.isForOfStatement(parent) && parent.expression === node && ts.isVariableDeclarationList(parent.initializer))
    return parent.initializer.declarations.some(followBound);
  if (ts.isConditionalExpression(parent)) return parent.condition !== node && alters(parent, project, trail);
  if (ts.isBinaryExpression(parent)) {
    if (!isAssignment(parent))
      return /^(?:\?\?|\|\|)$/.test(parent.operatorToken.getText()) && alters(parent, project, trail);
    const target = ts.isPropertyAccessExpression(parent.left) ? parent.left.name : parent.left;
    return ts.isIdentifier(target) && followNames([target.text], target.getSourceFile());
  }
  if (!ts.isCallExpression(parent)) return false;
  if (parent.expression === node) {
    const [callback] = parent.arguments;
    const visits = ts.isPropertyAccessExpression(node) && node.name.text === "forEach";
    return visits && callback !== undefined && ts.isFunctionLike(callback) && callback.parameters.some(followBound);
  }
  const position = parent.arguments.indexOf(node as ts.Expression);
  if (position === 0 && isChangingLodash(parent.expression, project)) return true;
  const parameter = functionCalled(parent.expression, project)?.parameters[position];
  return parameter !== undefined && followBound(parameter);
}

function isChangingLodash(callee: ts.Expression, project: Project): boolean {
  const root = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
  const link = ts.isIdentifier(root) ? project.moduleOf(root).imports.get(root.text) : undefined;
  if (!link?.specifier.startsWith("lodash")) return false;
  const names = [link.name, link.specifier.split(/[./]/).at(-1), callee.getLastToken()?.getText()];
  return names.some((name) => changingLodash.has(name ?? ""));
}

/** A function of the project's, or a method of one of its classes. */
function functionCalled(callee: ts.Expression, project: Project): ts.SignatureDeclaration | undefined {
  const root = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
  let declared: ts.Node | undefined;
  if (ts.isIdentifier(root)) declared = declarationNamedBy(root, project)?.node;
  else if (root.kind === ts.SyntaxKind.ThisKeyword) declared = ts.findAncestor(root, ts.isClassLike);
  if (declared && ts.isClassLike(declared) && ts.isPropertyAccessExpression(callee))
    declared = declared.members.find((member) => member.name?.getText() === callee.name.text);
  if (declared && (ts.isVariableDeclaration(declared) || ts.isPropertyDeclaration(declared)))
    declared = declared.initializer && unwrapped(declared.initializer);
  return declared && ts.isFunctionLike(declared) ? declared : undefined;
}
