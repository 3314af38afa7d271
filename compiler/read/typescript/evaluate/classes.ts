import { ts } from "ts-morph";
import { serverOnly } from "../../../diagnostics/index.js";
import { cached } from "../../cached.js";
import { fileOf, hasModifier, isStatic, nameOf } from "../project/syntax.js";
import { definesFields } from "../project/tsconfig.js";
import { constantOf } from "./constants.js";
import { frozen } from "./frozen.js";
import { keptNameOf, pathOf, withheldUnlessEmpty } from "./kept.js";
import { ownedBy } from "./language.js";
import { bindParameters } from "./patterns.js";
import {
  ClassValue,
  Closure,
  External,
  type Instance,
  isPrimitive,
  known,
  Native,
  type Scope,
  Unknown,
  type Value,
} from "./values.js";

/** A class that is written in the project. */
export class DeclaredClass extends ClassValue {
  readonly name: string;
  readonly #statics = new Map<string, Value>();
  readonly #base = new Map<"base", Value>();

  constructor(
    readonly node: ts.ClassLikeDeclaration,
    readonly scope: Scope,
  ) {
    super();
    this.name =
      node.name?.text ?? (ts.isVariableDeclaration(node.parent) ? nameOf(node.parent) : undefined) ?? "Default";
  }

  get extendsClause(): ts.Expression | undefined {
    const clause = this.node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    return clause?.types[0]?.expression;
  }

  /** What it extends. A class that extends itself, however remotely, extends something unknown. */
  get base(): Value {
    const clause = this.extendsClause;
    if (!clause || this.#base.has("base")) return this.#base.get("base");
    this.#base.set("base", new Unknown(serverOnly("not-evaluated", { code: `The base of ${this.name}` })));
    const base = this.scope.evaluate(clause);
    if (!(base instanceof ClassValue && base.derivesFrom(this))) this.#base.set("base", base);
    return this.#base.get("base");
  }

  derivesFrom(other: ClassValue): boolean {
    const { base } = this;
    return this === other || (base instanceof ClassValue && base.derivesFrom(other));
  }

  /** The name under which instances have a member. A static one has none, nor has one that a symbol names. */
  keyOf(member: ts.ClassElement | ts.ParameterDeclaration): string | undefined {
    if (isStatic(member)) return undefined;
    if (!member.name || !ts.isComputedPropertyName(member.name)) return nameOf(member);
    const key = this.scope.evaluate(member.name.expression);
    return isPrimitive(key) ? String(key) : undefined;
  }

  staticMember(name: string): Value {
    return cached(this.#statics, name, () => {
      const member = this.node.members.findLast((each) => isStatic(each) && nameOf(each) === name);
      const scope = this.scope.inner().declare("this", this);
      if (member && ts.isPropertyDeclaration(member)) return frozen(constantOf(member, name, scope));
      if (member) return methodOf(member, scope);
      if (name === "name") return this.name;
      // A namespace or an assignment may add a member that no class declares.
      if (this.base === undefined) return new Unknown(serverOnly("not-evaluated", { code: `The member ${name}` }));
      return ownedBy(this, scope.evaluator.member(this.base, name));
    });
  }

  initialise(instance: Instance, args: readonly Value[]): void {
    const scope = this.scope.inner().declare("this", instance);
    this.#addMethods(instance, scope);
    const ownConstructor = this.node.members.filter(ts.isConstructorDeclaration).find(({ body }) => body);
    const start = (baseArgs: readonly Value[]): undefined => {
      const { base } = this;
      if (base instanceof ClassValue) base.initialise(instance, baseArgs);
      else if (base instanceof External) instance.base = base.calledWith(baseArgs);
      else known(base);
      if (ownConstructor) addParameterProperties(ownConstructor, args, instance, scope.inner());
      this.#addFields(instance, scope);
    };
    if (!ownConstructor || !this.extendsClause) start(args);
    if (ownConstructor) {
      scope.evaluator.run(ownConstructor, scope.inner().declare("super", new Native("super", start)), args);
    }
    this.#withholdFields(instance);
  }

  /** At the end, since a constructor or a base may set what the class's declaration does not. */
  #withholdFields(instance: Instance): void {
    const { kept } = this.scope.evaluator.project;
    if (kept.isEmpty) return;
    for (const [name, value] of instance.entries()) {
      const keptName = kept.covering([...pathOf(this.node), name]);
      if (keptName !== undefined) instance.set(name, withheldUnlessEmpty(value, keptName));
    }
  }

  #addMethods(instance: Instance, scope: Scope): void {
    for (const member of this.node.members) {
      const name = this.keyOf(member);
      const isInherited = ts.isAccessor(member) || (ts.isMethodDeclaration(member) && member.body);
      if (name !== undefined && isInherited) cached(instance.inherited, name, () => methodOf(member, scope));
    }
  }

  #addFields(instance: Instance, scope: Scope): void {
    const defines = definesFields(scope.evaluator.project.tsconfigs.of(fileOf(this.node)));
    for (const member of this.node.members) {
      const name = this.keyOf(member);
      if (name === undefined || !ts.isPropertyDeclaration(member)) continue;
      const isErased =
        hasModifier(member, ts.SyntaxKind.DeclareKeyword) || hasModifier(member, ts.SyntaxKind.AbstractKeyword);
      if (member.initializer) {
        const value = scope.evaluator.evaluateOrKeep(member.initializer, scope);
        instance.set(name, withheldUnlessEmpty(value, keptNameOf(member, scope.evaluator.project.kept)));
      } else if (defines && !isErased) instance.set(name, undefined);
    }
  }
}

function methodOf(member: ts.ClassElement, scope: Scope): Value {
  if (ts.isMethodDeclaration(member)) return new Closure(member, scope);
  return new Unknown(serverOnly("not-carried", { what: `the accessor ${nameOf(member)}` }));
}

function addParameterProperties(
  node: ts.ConstructorDeclaration,
  args: readonly Value[],
  instance: Instance,
  scope: Scope,
): void {
  bindParameters(node, args, scope);
  for (const parameter of node.parameters) {
    if (ts.isParameterPropertyDeclaration(parameter, node)) {
      instance.set(parameter.name.text, scope.lookup(parameter.name.text));
    }
  }
}
