/** What decorators leave in the metadata of class-validator, class-transformer and NestJS. */
import type { ts } from "ts-morph";
import { serverOnly } from "../../../diagnostics/index.js";
import type { Explanation, SourcePosition } from "../../../model/index.js";
import { known, Native, ObjectValue, undecided, type Value } from "../evaluate/values.js";
import type { StandardRule } from "../rules/standard-rule.js";

/** A decorator as the user wrote it. One wrapper may register many things. */
export interface Written {
  readonly name: string;
  readonly source: SourcePosition;
  /** With its arguments. */
  readonly node?: ts.Node;
}

export interface ValidationOptions {
  readonly each: boolean;
  readonly groups: readonly Value[];
  readonly always: boolean | undefined;
  readonly message: Value;
  readonly validateIf: Value;
}

export interface StandardValidator {
  readonly kind: "standard";
  readonly rule: StandardRule;
  readonly key: string;
}

export interface CustomValidator {
  readonly kind: "custom";
  /** A `ValidatorConstraint` class, or an object with `validate`. */
  readonly implementation: Value;
  readonly name: Value;
}

export type Validator = StandardValidator | CustomValidator | { readonly kind: "instance" };

/** The kinds are class-validator's types of metadata: a class hides what it inherits of the same kind. */
export type Validation = { readonly options: ValidationOptions } & (
  | { readonly kind: "validator" | "defined"; readonly validator: Validator; readonly constraints: Value }
  | { readonly kind: "condition"; readonly test: "present" | "defined" | { readonly code: Value } }
  | { readonly kind: "nested" | "allow" | "promise" }
);

export type RequestPart = "body" | "query" | "param";

/** What the decorators of a controller, of its methods and of their parameters say. */
type Routing =
  | { readonly kind: "controller"; readonly path: Value; readonly version: Value }
  | { readonly kind: "route"; readonly method: string; readonly path: Value }
  | { readonly kind: "version"; readonly version: Value }
  | { readonly kind: "pipes"; readonly pipes: readonly Value[] }
  | { readonly kind: "interceptors"; readonly interceptors: readonly Value[] }
  | {
      readonly kind: "parameter";
      readonly part: RequestPart;
      readonly key: string | undefined;
      readonly pipes: readonly Value[];
    }
  | { readonly kind: "multipart" };

export type Effect =
  | Validation
  | { readonly kind: "type" | "transform"; readonly code: Value; readonly options: Value }
  | { readonly kind: "expose" | "exclude" | "constraint"; readonly options: Value }
  | Routing
  | { readonly kind: "annotation"; readonly name: string; readonly args: readonly Value[] }
  /** Something that is not understood, and so may be any of the others. */
  | { readonly kind: "opaque"; readonly why: Explanation };

export type Registration<E extends Effect = Effect> = E & {
  /** Absent for a decorator of the class. */
  readonly property: string | undefined;
  /** For what a mapped type adds, the decorator or the property that it is added to. */
  readonly written: Written;
  readonly implicit?: true;
};

export type OfKind<K extends Effect["kind"]> = Registration & { readonly kind: K };

/** The property under which class-validator files a rule that is registered without one: a rule on the whole model. */
export const wholeModel = "undefined";

const validationKinds = new Set<Effect["kind"]>(["validator", "defined", "condition", "nested", "allow", "promise"]);

export function isValidation<E extends Effect>(effect: E): effect is E & Validation {
  return validationKinds.has(effect.kind);
}

export function ofKind<K extends Effect["kind"]>(registrations: readonly Registration[], ...kinds: K[]): OfKind<K>[] {
  return registrations.filter((each): each is OfKind<K> => kinds.includes(each.kind as K));
}

/** Stands for a class, or for its prototype, while one written decorator is applied, and collects what it registers. */
export class Target extends ObjectValue {
  #counterpart: Target | undefined;

  constructor(
    private readonly className: string,
    private readonly written: Written,
    private readonly isClass: boolean,
    readonly registrations: Registration[] = [],
  ) {
    super();
  }

  override get(name: string): Value {
    const { className, written, isClass, registrations } = this;
    if (isClass && name === "name") return className;
    if (isClass && name === "constructor") return new Target("Function", written, true);
    if (name !== (isClass ? "prototype" : "constructor")) return super.get(name);
    this.#counterpart ??= new Target(className, written, !isClass, registrations);
    this.#counterpart.#counterpart = this;
    return this.#counterpart;
  }

  register(property: Value, effect: Effect): undefined {
    if (this.isClass && needsPrototype(effect)) return;
    const isOfClass = known(property) === undefined && !validationKinds.has(effect.kind);
    this.registrations.push({ property: isOfClass ? undefined : String(property), written: this.written, ...effect });
  }
}

/** These are filed under their target's constructor. That of a class is `Function`, where no pipe looks. */
function needsPrototype({ kind }: Effect): boolean {
  return validationKinds.has(kind) || kind === "type" || kind === "transform";
}

export function targetOf(value: Value): Target {
  return value instanceof Target
    ? value
    : undecided(serverOnly("not-evaluated", { code: "The target of a decorator" }));
}

/** A function that bears on validation. Code that can reach none of these is harmless, whatever else it does. */
export class LibraryFunction extends Native {}

/** A library's function that makes a decorator with one effect. */
export function decoratorFactory(name: string, effectOf: (args: readonly Value[]) => Effect): Native {
  return new LibraryFunction(name, (args) => {
    const effect = effectOf(args);
    return new LibraryFunction(name, ([target, property]) => targetOf(target).register(property, effect));
  });
}
