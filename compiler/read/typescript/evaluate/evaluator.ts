import { ts } from "ts-morph";
import { serverOnly } from "../../../diagnostics/index.js";
import type { Explanation } from "../../../model/index.js";
import { cached } from "../../cached.js";
import { valuesExportedBy } from "../project/free-names.js";
import type { Found, Project } from "../project/project.js";
import { type FunctionNode, hasModifier } from "../project/syntax.js";
import { DeclaredClass } from "./classes.js";
import { constantOf } from "./constants.js";
import { evaluateExpression } from "./expressions.js";
import { frozen } from "./frozen.js";
import { textOfFunction } from "./function-text.js";
import { keptNameOf, withheld } from "./kept.js";
import { builtInMember, globalValue } from "./language.js";
import { bindParameters } from "./patterns.js";
import { sizeOf } from "./size.js";
import { enumOf, namespaceOf, runBlock } from "./statements.js";
import {
  ClassValue,
  Closure,
  derivedFrom,
  type Evaluator,
  External,
  isUntraced,
  known,
  Namespace,
  Native,
  notEvaluated,
  ObjectValue,
  Scope,
  settled,
  Thrown,
  Unevaluated,
  Unfinished,
  Unknown,
  undecided,
  type Value,
} from "./values.js";

/** What an export of a package is, or with a longer path a member of one. */
export type Libraries = (specifier: string, path: readonly string[], importer: string) => Value;

/** Far above what decorators and constants need, and well within the host's stack. */
const limits = { depth: 400, steps: 200_000, length: 1_000_000 };

export class ProjectEvaluator implements Evaluator {
  readonly #scopes = new WeakMap<ts.SourceFile, Scope>();
  readonly #declared = new WeakMap<ts.Node, Map<string, Value>>();
  #depth = 0;
  #steps = 0;

  constructor(
    readonly project: Project,
    private readonly libraries: Libraries,
  ) {}

  /** The top level of the module that holds a node. */
  scopeOf(node: ts.Node): Scope {
    return cached(this.#scopes, node.getSourceFile(), () => {
      const module = this.project.moduleOf(node);
      const values = new Map<string, Value>();
      return new Scope(this, (name) =>
        cached(values, name, () => {
          const found = this.project.find(module, name, "value");
          // An import may give a constant another name, or its only one.
          return found ? withheld(this.valueOf(found), this.project.kept.among([name])) : globalValue(name);
        }),
      );
    });
  }

  valueOf(found: Found): Value {
    switch (found.kind) {
      case "declaration":
        return this.#declaration(found.node, found.name);
      case "package": {
        const isWhole = found.name === "*" || found.name === "default";
        return this.libraries(found.specifier, isWhole ? [] : [found.name], found.importer);
      }
      case "missing":
        return new Unknown(serverOnly("unresolved-import", found));
      case "module":
        return new Namespace((name) => {
          const exported = this.project.exported(found.module, name, "value");
          return this.valueOf(exported ?? { kind: "missing", name, specifier: found.specifier });
        });
    }
  }

  evaluate(node: ts.Expression, scope: Scope): Value {
    const value = settled(() => this.evaluateOrThrow(node, scope));
    return isUntraced(value) && !ts.isIdentifier(node) ? new Unevaluated(node, scope, value.why) : value;
  }

  evaluateOrThrow(node: ts.Expression, scope: Scope): Value {
    const value = this.#within(node, scope, evaluateExpression);
    const isTooLong = (typeof value === "string" || Array.isArray(value)) && value.length > limits.length;
    const isLiteral = ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node);
    return isTooLong || (isLiteral && sizeOf(value) > limits.steps) ? undecided(notEvaluated(node)) : value;
  }

  evaluateOrKeep(node: ts.Expression, scope: Scope): Value {
    const value = this.evaluate(node, scope);
    return value instanceof Unknown && !(value instanceof External) ? new Unevaluated(node, scope, value.why) : value;
  }

  spend(node: ts.Node): void {
    if (this.#depth > limits.depth || this.#steps++ > limits.steps) undecided(notEvaluated(node));
  }

  call(callee: Value, args: readonly Value[]): Value {
    if (callee instanceof External) return callee.calledWith(args);
    if (callee instanceof Thrown) return callee;
    if (callee instanceof Unknown) return new Unfinished(callee.why, [callee, ...args]);
    if (callee instanceof Native) return settled(() => callee.run(args, this));
    if (!(callee instanceof Closure)) return new Unknown(serverOnly("not-evaluated", { code: "A call of a value" }));
    const given = settled(() => this.run(callee.node, callee.scope.inner(), args));
    const result = given instanceof Unknown ? given : withheld(given, keptNameOf(callee.node, this.project.kept));
    const isUnfinished = result instanceof Unknown && !(result instanceof External && result.args);
    return isUnfinished ? new Unfinished(result.why, [callee, ...args]) : result;
  }

  run(node: FunctionNode, scope: Scope, args: readonly Value[]): Value {
    const { body } = node;
    if (!body || node.asteriskToken) return known(new Unevaluated(node, scope));
    if (hasModifier(node, ts.SyntaxKind.AsyncKeyword)) undecided(serverOnly("asynchronous-rule"));
    bindParameters(node, args, scope);
    if (!ts.isBlock(body)) return this.evaluateOrThrow(body, scope);
    const jump = this.#within(body, scope, runBlock);
    return typeof jump === "object" ? jump.returns : undefined;
  }

  member(object: Value, name: string): Value {
    if (object instanceof External && !object.args) {
      return this.libraries(object.specifier, [...object.path, name], object.importer);
    }
    if (object instanceof Unknown) return derivedFrom(object);
    const why = (): Explanation => serverOnly("not-evaluated", { code: `The member ${name}` });
    if (object === null || object === undefined) return new Thrown(why());
    if (object instanceof ObjectValue) return object.get(name);
    if (object instanceof ClassValue) return object.staticMember(name);
    if (object instanceof Native) return globalValue(`${object.name}.${name}`);
    if (object instanceof Closure && name === "toString") return new Native(name, () => textOfFunction(object));
    const found = object instanceof Closure ? undefined : builtInMember(object, name);
    return found ? found.value : new Unknown(why());
  }

  declareClass(node: ts.ClassLikeDeclaration, scope: Scope): ClassValue {
    return new DeclaredClass(node, scope);
  }

  /** One limit on steps covers the outermost piece of work and all that it sets off. */
  #within<Node extends ts.Node, T>(node: Node, scope: Scope, work: (node: Node, scope: Scope) => T): T {
    if (this.#depth === 0) this.#steps = 0;
    this.#depth++;
    try {
      this.spend(node);
      return work(node, scope);
    } finally {
      this.#depth--;
    }
  }

  /** While a declaration is worked out it is unknown, which ends a cycle of constants. */
  #declaration(node: ts.Node, name: string): Value {
    const values = cached(this.#declared, node, () => new Map<string, Value>());
    if (!values.has(name)) {
      values.set(name, new Unknown(serverOnly("not-evaluated", { code: name })));
      const value = settled(() => this.#declare(node, name));
      values.set(name, frozen(value));
    }
    return values.get(name);
  }

  #declare(node: ts.Node, name: string): Value {
    const scope = this.scopeOf(node);
    if (ts.isEnumDeclaration(node)) return this.#enum(node, scope);
    // An ambient declaration leaves out the code, and with it a class's decorators.
    const isAmbient = node.getSourceFile().isDeclarationFile || hasModifier(node, ts.SyntaxKind.DeclareKeyword);
    if (isAmbient) return new Unknown(notEvaluated(node));
    if (ts.isVariableDeclaration(node)) return constantOf(node, name, scope);
    if (ts.isFunctionDeclaration(node)) return new Closure(node, scope);
    if (ts.isClassDeclaration(node)) return this.declareClass(node, scope);
    if (ts.isExportAssignment(node)) return scope.evaluate(node.expression);
    return ts.isModuleDeclaration(node) ? this.#within(node, scope, namespaceOf) : new Unevaluated(node, scope);
  }

  /** A namespace of an enum's name adds its exports to the enum. */
  #enum(node: ts.EnumDeclaration, scope: Scope): Value {
    const name = node.name.text;
    let result = enumOf(node, scope);
    const own = scope.inner().declare(name, result);
    for (const part of this.project.moduleOf(node).declarations.get(name)?.filter(ts.isModuleDeclaration) ?? []) {
      const { get } = this.#within(part, own, namespaceOf);
      result = new ObjectValue([...result.entries(), ...valuesExportedBy(part).map((key) => [key, get(key)] as const)]);
      own.declare(name, result);
    }
    return result;
  }
}
