/**
 * What the evaluator computes with. It works out constants and decorators from their syntax, and never hands the
 * user's code to JavaScript. Whatever it cannot know is a value too, `Unknown`, and says why.
 */
import type { ts } from "ts-morph";
import { serverOnly } from "../../../diagnostics/index.js";
import type { Explanation } from "../../../model/index.js";
import type { Project } from "../project/project.js";
import { excerptOf, type FunctionNode } from "../project/syntax.js";

export type Primitive = undefined | null | boolean | number | string | bigint;
export type Value = Primitive | RegExp | Date | Value[] | ObjectValue | Closure | Native | ClassValue | Unknown;

export class Unknown {
  constructor(readonly why: Explanation) {}
}

/** The place of a value where the real code would throw. */
export class Thrown extends Unknown {}

/** An export of a package, or something reached from one. */
export class External extends Unknown {
  constructor(
    readonly specifier: string,
    readonly path: readonly string[],
    /** Whether its package is known to have no bearing on validation. */
    readonly harmless: boolean,
    /** The file that imports it, which settles the version of the package. */
    readonly importer: string,
    /** The arguments, if this is the result of calling or constructing it. */
    readonly args?: readonly Value[],
  ) {
    super(serverOnly("unknown-package", { name: path.join(".") || "the default export", package: specifier }));
  }

  calledWith(args: readonly Value[]): External {
    return new External(this.specifier, this.path, this.harmless, this.importer, args);
  }
}

/** Whether the value is this export of a package, or what calling or constructing it gives. */
export function isExport(value: Value, specifier: string, ...names: readonly string[]): value is External {
  return value instanceof External && value.specifier === specifier && names.includes(value.path.join("."));
}

/** Pure, perhaps, but beyond the evaluator. Its code may still be carried. */
export class Unevaluated extends Unknown {
  constructor(
    readonly node: ts.Node,
    readonly scope: Scope,
    why: Explanation = notEvaluated(node),
  ) {
    super(why);
  }
}

/** The unknown result of a call, or of some other work on known values. */
export class Unfinished extends Unknown {
  constructor(
    why: Explanation,
    /** All that the result can be made of, such as a function and its arguments. */
    readonly ingredients: readonly Value[],
  ) {
    super(why);
  }
}

export class ObjectValue {
  protected readonly members: Map<string, Value>;
  isFrozen = false;

  constructor(entries: Iterable<readonly [string, Value]> = []) {
    this.members = new Map(entries);
  }

  get(name: string): Value {
    return this.members.get(name);
  }

  set(name: string, value: Value): void {
    if (this.isFrozen) changes(`the member ${name} of a shared object`);
    this.members.set(name, value);
  }

  has(name: string): boolean {
    return this.members.has(name);
  }

  /** In JavaScript's order, which has integer keys first. */
  entries(): [string, Value][] {
    return Object.entries(Object.fromEntries(this.members));
  }
}

/** An object whose members are worked out as they are asked for: a module. */
export class Namespace extends ObjectValue {
  constructor(override readonly get: (name: string) => Value) {
    super();
  }
}

export class Instance extends ObjectValue {
  /** Methods, and as `Unknown` accessors. */
  readonly inherited = new Map<string, Value>();
  /** The call of `super`, if a package declares the base class. */
  base?: External;
  /** Its class, while it is just what `new` gives without arguments. */
  blankOf?: ClassValue | undefined;

  override set(name: string, value: Value): void {
    super.set(name, value);
    this.blankOf = undefined;
  }

  override get(name: string): Value {
    return this.has(name) ? super.get(name) : this.inherited.get(name);
  }
}

export class Closure {
  /** Set once code has turned it into a string. */
  isReadAsText = false;

  constructor(
    readonly node: FunctionNode,
    readonly scope: Scope,
  ) {}
}

/** An `async` function whose caller waits for its result, so that one which awaits nothing can run as a plain one. */
export class AwaitedClosure extends Closure {}

/** A function of the language or of a library, whose effect is written here. */
export class Native {
  constructor(
    readonly name: string,
    readonly run: (args: readonly Value[], evaluator: Evaluator) => Value,
  ) {}
}

export abstract class ClassValue {
  abstract readonly name: string;
  /** Does to an instance what the constructor would. */
  abstract initialise(instance: Instance, args: readonly Value[]): void;
  abstract staticMember(name: string): Value;
  abstract derivesFrom(other: ClassValue): boolean;
}

/** Ends an evaluation that cannot go on, as at a branch on something unknown. */
export class Undecided {
  constructor(readonly cause: Unknown) {}
}

export interface Evaluator {
  readonly project: Project;
  /** Gives `Unknown` where the outcome is undecided, as `call` does. It leads back to what it was made from. */
  evaluate(node: ts.Expression, scope: Scope): Value;
  evaluateOrThrow(node: ts.Expression, scope: Scope): Value;
  /** Gives `Unevaluated` even where a call failed, so that the expression can be carried instead. */
  evaluateOrKeep(node: ts.Expression, scope: Scope): Value;
  call(callee: Value, args: readonly Value[]): Value;
  /** Runs a function in a scope of its own, and throws where the outcome is undecided. */
  run(node: FunctionNode, scope: Scope, args: readonly Value[]): Value;
  member(object: Value, name: string): Value;
  declareClass(node: ts.ClassLikeDeclaration, scope: Scope): ClassValue;
  /** Counts a step against the limit that ends endless loops. */
  spend(node: ts.Node): void;
}

export class Scope {
  readonly variables = new Map<string, Value>();
  isFrozen = false;

  constructor(
    readonly evaluator: Evaluator,
    /** The enclosing scope, or how a module looks up its top level. */
    readonly outer: Scope | ((name: string) => Value),
  ) {}

  get isModule(): boolean {
    return !(this.outer instanceof Scope);
  }

  inner(): Scope {
    return new Scope(this.evaluator, this);
  }

  declare(name: string, value: Value): this {
    this.variables.set(name, value);
    return this;
  }

  /** The scope that declares a name; failing all others, the module's. */
  ownerOf(name: string): Scope {
    return this.variables.has(name) || !(this.outer instanceof Scope) ? this : this.outer.ownerOf(name);
  }

  lookup(name: string): Value {
    if (this.variables.has(name)) return this.variables.get(name);
    return this.outer instanceof Scope ? this.outer.lookup(name) : this.outer(name);
  }

  evaluate(node: ts.Expression): Value {
    return this.evaluator.evaluate(node, this);
  }
}

export function isPrimitive(value: Value): value is Primitive {
  return value === null || typeof value !== "object";
}

/** Whether it is unknown, and does not tell what it was made from. */
export function isUntraced(value: Value): value is Unknown {
  return value instanceof Unknown && value.constructor === Unknown;
}

/** What follows from an unknown value is unknown for the same reason, and is nothing else that the value was. */
export function derivedFrom(value: Unknown): Unknown {
  return value instanceof Thrown ? value : new Unknown(value.why);
}

export function notEvaluated(node: ts.Node): Explanation {
  return serverOnly("not-evaluated", { code: excerptOf(node) });
}

/** The value, where evaluation cannot go on without it. */
export function known(value: Value): Exclude<Value, Unknown> {
  if (value instanceof Unknown) throw new Undecided(derivedFrom(value));
  return value;
}

/** A member of what may be an options object. */
export function optionOf(options: Value, name: string): Value {
  if (options instanceof Unknown) return options;
  return options instanceof ObjectValue ? options.get(name) : undefined;
}

/** The outcome of some work, or the reason why it has none. */
export function settled<T>(work: () => T): T | Unknown {
  try {
    return work();
  } catch (error) {
    if (error instanceof Undecided) return error.cause;
    throw error;
  }
}

export function notCarried(what: string): never {
  return undecided(serverOnly("not-carried", { what }));
}

export function changes(name: string): never {
  return undecided(serverOnly("changing-state", { name }));
}

export function undecided(why: Explanation): never {
  throw new Undecided(new Unknown(why));
}
