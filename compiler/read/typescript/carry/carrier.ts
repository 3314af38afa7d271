import { dirname } from "node:path";
import { ts } from "ts-morph";
import { type Diagnostics, serverOnly } from "../../../diagnostics/index.js";
import type { Memory } from "../../../memory/index.js";
import { builtin, constant, member, once } from "../../../model/build.js";
import type { Expression, Helper, SourcePosition } from "../../../model/index.js";
import { positionKey } from "../../../model/source.js";
import { cached } from "../../cached.js";
import { regExpMayBacktrack } from "../../dotnet/patterns/index.js";
import { keptBecauseOf } from "../../kept-names.js";
import { isChanged } from "../evaluate/changes.js";
import { literalPattern } from "../evaluate/expressions.js";
import { keptNameOf, keptNameOfMember } from "../evaluate/kept.js";
import { entriesOf, isGlobal, remembers } from "../evaluate/language.js";
import { codeReachedFrom, declarationNamedBy } from "../evaluate/mentions.js";
import { reaches } from "../evaluate/reach.js";
import { type Reference, referencesIn } from "../evaluate/references.js";
import {
  AwaitedClosure,
  ClassValue,
  Closure,
  changes,
  External,
  Instance,
  isPrimitive,
  known,
  Native,
  notCarried,
  type Scope,
  Unevaluated,
  undecided,
  type Value,
} from "../evaluate/values.js";
import { globalNamed, list } from "../expressions.js";
import { releaseAt } from "../libraries/releases.js";
import { textOfName } from "../project/free-names.js";
import type { Project } from "../project/project.js";
import { codeIn, excerptOf, positionOf } from "../project/syntax.js";
import type { PackageVersions } from "../project/versions.js";
import { identifierOf } from "../words.js";
import { isTextUseOfBuffer } from "./buffers.js";
import { helperNameOf, namesOfFunction } from "./names.js";
import { buildMessage, packageFunction } from "./packages.js";
import { printFunction, printValue, type Substitutions } from "./print.js";
import { requirePureGlobal, requirePureSyntax } from "./purity.js";

type HelperReference = Extract<Expression, { kind: "helper" }>;

/** Turns the server's values and functions into expressions. It throws `Undecided` for what must stay there. */
export class Carrier {
  readonly helpers: Helper[] = [];
  /** By a closure, by the declaration of a constant, or by a place together with all that is captured there. */
  readonly #references = new Map<Closure | ts.Node | string, HelperReference>();
  readonly #names = new Map<Expression, string>();
  /** The values on the way to the present one, which it must not contain. */
  readonly #open = new Set<Value>();

  constructor(
    private readonly project: Project,
    private readonly memory: Memory,
    private readonly diagnostics: Diagnostics,
    private readonly versions: PackageVersions,
  ) {}

  requireAllowed(...names: readonly string[]): void {
    refuseKept(this.project.kept.among(names));
  }

  /** A decorator may be made of others, which are values by now, so their names are looked for in its code. */
  requireDecoratorAllowed({ name, node }: { readonly name: string; readonly node?: ts.Node }): void {
    const { project } = this;
    if (project.kept.isEmpty) return;
    const mentions = node ? codeIn(node).filter(ts.isIdentifier) : [];
    this.requireAllowed(name, ...mentions.map(({ text }) => text));
    if (!node) return;
    const owner = ts.findAncestor(node, ts.isClassLike);
    refuseKept(owner && keptNameOf(owner, project.kept));
    for (const code of codeReachedFrom([node], project)) {
      for (const each of project.freeNamesIn(code)) {
        this.requireAllowed(textOfName(each), declarationNamedBy(each, project)?.name ?? "");
      }
    }
  }

  /** Code is copied as it is written, with all that it declares. */
  #requireDeclarationsAllowed(root: ts.Node): void {
    const { kept } = this.project;
    if (kept.isEmpty) return;
    if (ts.isFunctionLike(root)) refuseKept(keptNameOf(root, kept));
    for (const node of codeIn(root)) {
      const hasDefault = (ts.isParameter(node) || ts.isBindingElement(node)) && node.initializer !== undefined;
      if (hasDefault || ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node))
        refuseKept(keptNameOf(node, kept));
      if (ts.isPropertyAssignment(node)) refuseKept(keptNameOfMember(node, kept));
    }
  }

  warnOfBacktracking(value: Value, source: SourcePosition): void {
    if (value instanceof RegExp && regExpMayBacktrack(value)) {
      this.diagnostics.report("pattern-may-backtrack", source, { pattern: value.source });
    }
  }

  /** A value that nothing changes, and that is therefore built only once. */
  shared(value: Value, hint: string): Expression {
    const expression = this.fresh(value, hint);
    const isBuilt = value instanceof Date || expression.kind === "list" || expression.kind === "record";
    return isBuilt ? once(hint, expression) : expression;
  }

  /** A value that is built anew wherever the expression stands. */
  fresh(value: Value, hint: string): Expression {
    if (isPrimitive(value)) return constant(value);
    if (value instanceof RegExp) return { kind: "pattern", source: value.source, flags: value.flags };
    if (value instanceof Date) {
      return { kind: "carried", parts: ["new ", globalNamed("Date"), "(", constant(value.toJSON() ?? ""), ")"] };
    }
    if (value instanceof Closure) return this.#function(value, hint);
    if (value instanceof External) return packageFunction(value, releaseAt(dirname(value.importer), this.versions));
    if (value instanceof Native) return nativeFunction(value);
    if (value instanceof ClassValue) return notCarried(`the class ${value.name}`);
    if (value instanceof Instance) return notCarried("an instance of a class");
    return this.#inside(value, () => this.#collection(known(value), hint));
  }

  /** As `fresh`, but an expression that the evaluator could not work out is carried as it is written. */
  computed(value: Value, hint: string): Expression {
    if (!(value instanceof Unevaluated)) return this.fresh(value, hint);
    return this.#inside(value, () => printValue(value.node, this.#substitutions(value.node, value.scope)));
  }

  /** As `computed`, for what the server works out once, as it starts. */
  #computedAtStart(value: Value, name: string): Expression {
    if (value instanceof Unevaluated && reaches(value, isClock)) undecided(serverOnly("server-environment", { name }));
    return this.computed(value, name);
  }

  #collection(value: Value, hint: string): Expression {
    const entries = entriesOf(value).map(([name, part]) => [name, this.fresh(part, hint)] as const);
    return Array.isArray(value) ? list(entries.map(([, item]) => item)) : { kind: "record", entries };
  }

  #inside(value: Value, carry: () => Expression): Expression {
    if (this.#open.has(value)) return notCarried("a value that contains itself");
    this.#open.add(value);
    try {
      return carry();
    } finally {
      this.#open.delete(value);
    }
  }

  #function(closure: Closure, hint: string): Expression {
    const { node, scope } = closure;
    const name = identifierOf(helperNameOf(node, hint));
    this.requireAllowed(name, ...namesOfFunction(node));
    return this.#helper(closure, name, (reference) => {
      const substitutions = this.#substitutions(node, scope, closure instanceof AwaitedClosure);
      const source = positionOf(node);
      // A factory makes a closure for each use. Those that capture the same are one function.
      const key = positionKey(source) + JSON.stringify([...substitutions.expressions.values()]);
      return cached(this.#references, key, () => {
        const code = printFunction(node, reference, substitutions);
        this.helpers.push({ kind: "declaration", id: reference.id, name, source, code });
        return reference;
      });
    });
  }

  #constant(node: ts.Node, name: string, value: Value): Expression {
    return this.#helper(node, name, (reference) => {
      this.helpers.push({
        kind: "value",
        id: reference.id,
        name,
        source: positionOf(node),
        value: this.#computedAtStart(value, name),
      });
      return reference;
    });
  }

  /**
   * The reference exists before the code, so that a function can call itself. If the code cannot be carried, the
   * helpers that were made on the way are forgotten, for they may call it.
   */
  #helper(key: Closure | ts.Node, name: string, define: (reference: HelperReference) => HelperReference): Expression {
    // A helper is named by the first rule of a run that needs it.
    this.memory.holdsForThisRun();
    const earlier = this.#references.get(key);
    if (earlier) return earlier;
    const reference: HelperReference = { kind: "helper", id: `${name}#${this.#names.size + 1}` };
    const [references, helpers] = [this.#references.size, this.helpers.length];
    this.#names.set(reference, name);
    this.#references.set(key, reference);
    try {
      const defined = define(reference);
      this.#references.set(key, defined);
      return defined;
    } catch (error) {
      for (const each of [...this.#references.keys()].slice(references)) this.#references.delete(each);
      this.helpers.length = helpers;
      throw error;
    }
  }

  #substitutions(root: ts.Node, scope: Scope, isAwaited = false): Substitutions {
    this.#requireDeclarationsAllowed(root);
    requirePureSyntax(root, isAwaited);
    for (const literal of codeIn(root).filter(ts.isRegularExpressionLiteral)) {
      this.warnOfBacktracking(literalPattern(literal), positionOf(literal));
    }
    const expressions = new Map(referencesIn(root, scope).map((each) => [each.node, this.#substitute(each, scope)]));
    return { expressions, names: new Set([...expressions.values()].flatMap((each) => this.#nameOf(each) ?? [])) };
  }

  #substitute({ name, node, path, value }: Reference, scope: Scope): Expression {
    const text = textOfName(name);
    const isTopLevel = scope.ownerOf(text).isModule;
    const { project } = scope.evaluator;
    const found = isTopLevel ? project.find(project.moduleOf(name), text, "value") : undefined;
    this.requireAllowed(...path);
    const isGlobalBuffer = isTopLevel && !found && text === "Buffer";
    const isImportedBuffer =
      value instanceof External && /^(?:node:)?buffer$/.test(value.specifier) && value.path[0] === "Buffer";
    if ((isGlobalBuffer || isImportedBuffer) && isTextUseOfBuffer(name))
      return path.slice(1).reduce(member, builtin("textBuffer"));
    if (isTopLevel && !found) {
      requirePureGlobal(text);
      return globalNamed(text);
    }
    if (isChanged(node) || movesPattern(node, value)) changes(excerptOf(node));
    if (value instanceof External)
      return packageFunction(value, releaseAt(dirname(value.importer), this.versions), argumentCountOf(node));
    this.warnOfBacktracking(value, positionOf(node));
    const isData = !isPrimitive(value) && !(value instanceof Closure);
    if (found?.kind === "declaration" && node === name && isData) return this.#constant(found.node, found.name, value);
    const hint = path.at(-1) ?? text;
    return value instanceof Unevaluated ? once(hint, this.#computedAtStart(value, hint)) : this.shared(value, hint);
  }

  #nameOf(expression: Expression): string | undefined {
    if (expression.kind === "import") return expression.as;
    if (expression.kind === "builtin") return expression.name;
    return expression.kind === "once" ? expression.hint : this.#names.get(expression);
  }
}

function refuseKept(name: string | undefined): void {
  if (name !== undefined) undecided(keptBecauseOf(name));
}

function argumentCountOf(callee: ts.Node): number {
  const call = callee.parent;
  const isPlainCall =
    ts.isCallExpression(call) && call.expression === callee && !call.arguments.some(ts.isSpreadElement);
  return isPlainCall ? call.arguments.length : Infinity;
}

function isClock(value: Value): boolean {
  return value instanceof Native && value.name === "Date";
}

/** With a shared pattern that remembers its last match, the server's verdict depends on the request before. */
function movesPattern({ parent }: ts.Node, value: Value): boolean {
  const method = ts.isPropertyAccessExpression(parent) && parent.name.text;
  return value instanceof RegExp && remembers(value) && (method === "test" || method === "exec");
}

function nativeFunction(value: Native): Expression {
  if (value.name === "buildMessage") return buildMessage;
  const [root = "", ...members] = value.name.split(".");
  return isGlobal(value) ? members.reduce(member, globalNamed(root)) : notCarried(value.name);
}
