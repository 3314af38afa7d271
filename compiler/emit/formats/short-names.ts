/** Chooses short names for variables and parameters. Functions and classes keep theirs, since code can read those. */
import type { ts as TypeScript } from "ts-morph";

type Compiler = typeof TypeScript;

interface LexicalScope {
  readonly parent: LexicalScope | undefined;
  readonly isFunction: boolean;
  /** Each name that it declares, and what that becomes. */
  readonly names: Map<string, string>;
  readonly kept: Set<string>;
}

interface Mention {
  readonly node: TypeScript.Identifier;
  readonly scope: LexicalScope;
  /** As in `{ name }`, where it is a key too. */
  readonly isShorthand: boolean;
}

interface Survey {
  /** Each after its parent. */
  readonly scopes: LexicalScope[];
  readonly mentions: Mention[];
  /** `eval` and `with` look names up while the code runs. */
  isDynamic: boolean;
}

/** A module's body is minified apart from the function around it, which gives it these. */
const moduleParameters = new Set(["module", "exports", "require"]);

const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** The text that takes the place of each identifier that changes. */
export function shortNames(ts: Compiler, file: TypeScript.SourceFile): Map<TypeScript.Node, string> {
  const { scopes, mentions, isDynamic } = survey(ts, file);
  const renamed = new Map<TypeScript.Node, string>();
  if (isDynamic) return renamed;
  assignNames(scopes, new Set(mentions.map(({ node }) => node.text)));
  for (const { node, scope, isShorthand } of mentions) {
    let owner: LexicalScope | undefined = scope;
    while (owner && !owner.names.has(node.text)) owner = owner.parent;
    const name = owner?.names.get(node.text) ?? node.text;
    if (name !== node.text) renamed.set(node, isShorthand ? `${node.text}:${name}` : name);
  }
  return renamed;
}

/** A new name is none of the module's old ones, and none of an enclosing scope's new ones, so nothing is hidden. */
function assignNames(scopes: readonly LexicalScope[], taken: ReadonlySet<string>): void {
  const nextFree = new Map<LexicalScope | undefined, number>();
  for (const scope of scopes) {
    // The top level has many names. With a prefix, it leaves the single letters to the functions.
    const prefix = scope.parent ? "" : "$";
    let number = nextFree.get(scope.parent) ?? 0;
    for (const name of scope.names.keys()) {
      if (scope.kept.has(name) || moduleParameters.has(name)) continue;
      while (taken.has(prefix + nthName(number))) number++;
      scope.names.set(name, prefix + nthName(number++));
    }
    if (scope.parent) nextFree.set(scope, number);
  }
}

/** A letter, then a letter with a number, which is never a keyword. */
function nthName(number: number): string {
  const round = Math.floor(number / letters.length);
  return letters.charAt(number % letters.length) + (round === 0 ? "" : round);
}

function survey(ts: Compiler, file: TypeScript.SourceFile): Survey {
  const found: Survey = { scopes: [], mentions: [], isDynamic: false };
  function open(parent: LexicalScope | undefined, isFunction: boolean): LexicalScope {
    const scope = { parent, isFunction, names: new Map<string, string>(), kept: new Set<string>() };
    found.scopes.push(scope);
    return scope;
  }
  function declare(name: TypeScript.BindingName, scope: LexicalScope): void {
    if (ts.isIdentifier(name)) scope.names.set(name.text, name.text);
    else for (const element of name.elements) if (ts.isBindingElement(element)) declare(element.name, scope);
  }
  function keep(name: TypeScript.Identifier | undefined, scope: LexicalScope): void {
    if (!name) return;
    declare(name, scope);
    scope.kept.add(name.text);
  }
  function visit(node: TypeScript.Node, outer: LexicalScope): void {
    if (ts.isIdentifier(node)) {
      const role = roleOf(ts, node);
      if (role === "key") return;
      found.mentions.push({ node, scope: outer, isShorthand: role === "shorthand" });
      found.isDynamic ||= node.text === "eval";
      return;
    }
    const isFunction = ts.isFunctionLike(node) || ts.isClassStaticBlockDeclaration(node);
    const scope = isFunction || opensBlock(ts, node) ? open(outer, isFunction) : outer;
    if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) keep(node.name, outer);
    else if (ts.isFunctionExpression(node) || ts.isClassExpression(node)) keep(node.name, scope);
    else if (ts.isParameter(node)) declare(node.name, scope);
    else if (ts.isCatchClause(node) && node.variableDeclaration) declare(node.variableDeclaration.name, scope);
    else if (ts.isVariableDeclarationList(node)) {
      const owner = node.flags & ts.NodeFlags.BlockScoped ? scope : functionOf(scope);
      for (const { name, initializer } of node.declarations) {
        const lendsName = initializer && (ts.isFunctionLike(initializer) || ts.isClassExpression(initializer));
        if (lendsName && ts.isIdentifier(name)) keep(name, owner);
        else declare(name, owner);
      }
    }
    found.isDynamic ||= ts.isWithStatement(node);
    // A function's own name, and a method's computed one, lie outside it.
    const outside = ts.isFunctionLike(node) && !ts.isFunctionExpression(node) ? node.name : undefined;
    ts.forEachChild(node, (child) => visit(child, child === outside ? outer : scope));
  }
  const top = open(undefined, true);
  ts.forEachChild(file, (child) => visit(child, top));
  return found;
}

function functionOf(scope: LexicalScope): LexicalScope {
  return scope.isFunction || !scope.parent ? scope : functionOf(scope.parent);
}

function opensBlock(ts: Compiler, node: TypeScript.Node): boolean {
  return (
    ts.isBlock(node) ||
    ts.isCaseBlock(node) ||
    ts.isCatchClause(node) ||
    ts.isClassExpression(node) ||
    ts.isIterationStatement(node, false)
  );
}

function roleOf(ts: Compiler, node: TypeScript.Identifier): "variable" | "shorthand" | "key" {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name === node ? "shorthand" : "variable";
  if (ts.isBindingElement(parent)) {
    if (parent.propertyName === node) return "key";
    const isKeyToo = parent.name === node && !parent.propertyName && !parent.dotDotDotToken;
    return isKeyToo && ts.isObjectBindingPattern(parent.parent) ? "shorthand" : "variable";
  }
  if (ts.isLabeledStatement(parent) || ts.isBreakOrContinueStatement(parent) || ts.isMetaProperty(parent)) return "key";
  const hasKey =
    ts.isPropertyAccessExpression(parent) || ts.isObjectLiteralElement(parent) || ts.isClassElement(parent);
  return hasKey && parent.name === node ? "key" : "variable";
}
