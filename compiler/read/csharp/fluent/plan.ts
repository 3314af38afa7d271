/** What a validator's constructor builds, as plain data. The walk fills it in, and lowering only reads it. */
import type { Explanation, SourcePosition } from "../../../model/index.js";
import type { TypeReference } from "../../dotnet/declarations.js";
import type { Code, Scope, SourceType } from "../symbols/symbols.js";

/** What an expression in a constructor stands for. */
export type Held =
  | Closure
  | Instance
  | Builder
  | Subclasses
  /** What `When` and `Unless` give, for `Otherwise`. */
  | { readonly kind: "branch"; readonly condition: Condition; readonly owner: Instance }
  /** The arguments for a `params` parameter. */
  | { readonly kind: "list"; readonly items: readonly Held[] }
  /** An injected `IValidator<T>`. */
  | { readonly kind: "registered"; readonly type: TypeReference }
  /** A service, or a variable of which the walk has lost track. */
  | { readonly kind: "unknown"; readonly name: string };

/** The `PolymorphicValidator` of a `SetInheritanceValidator`. */
export interface Subclasses {
  readonly kind: "subclasses";
  /** A `type` that is not written is the one that the validator is for. */
  readonly entries: { readonly type: TypeReference | undefined; readonly arguments: readonly Held[] }[];
  doubt?: Explanation | undefined;
}

export interface Builder {
  readonly kind: "builder";
  readonly chain: Chain;
  readonly owner: Instance;
}

/** An expression or a local function that builds no rules as it stands. Its meaning is the translator's to find. */
export interface Closure {
  /** The variable that it was read from, if it is a string. */
  readonly variableName?: string;
  /** The entry of `keepOnServer` that covers a variable which it was read from. */
  readonly keptName?: string;
  readonly kind: "closure";
  readonly syntax: Code["syntax"];
  readonly frame: Frame;
  /** That of the variable or parameter which holds it. */
  readonly type?: Code;
  /** All the variables that hold the object share this. `as` names one through which it may have been changed. */
  readonly changed: { as?: string };
}

export interface Variable {
  held: Held | undefined;
  readonly type: Code | undefined;
  /** Whether it is a member that any code may set. */
  readonly isOpen?: boolean;
}

/** One call of a constructor, method or lambda. */
export interface Frame {
  readonly scope: Scope;
  readonly locals: Map<string, Variable>;
  /** The variables of its function that may change unseen. */
  readonly changing: ReadonlySet<string>;
  readonly self: Instance | undefined;
  /** The class in which the code is written. */
  readonly layer: SourceType | undefined;
  /** Those that are written out, for the method or for the class that was made. */
  readonly typeArguments: ReadonlyMap<string, TypeReference>;
  /** The calls that led here, outermost first. */
  readonly callers: readonly Code["syntax"][];
  /** Inside an extension method on rule builders: the call of it, which is where the user wrote its rules. */
  readonly site: SourcePosition | undefined;
  /** Set while it is not known whether the code runs. */
  doubt: Explanation | undefined;
}

/** A validator, or a property validator of the project's. */
export interface Instance {
  readonly kind: "instance";
  /** An `InlineValidator` has none. */
  readonly type: SourceType | undefined;
  readonly typeArguments: ReadonlyMap<string, TypeReference>;
  /** Fields, auto-properties and the parameters of primary constructors, by the class that declares them. */
  readonly fields: Map<SourceType, Map<string, Variable>>;
  /** Whether it is made just as a container would make it, and so has the same rules. */
  isDefault: boolean;
  /** What the constructor passes to the library's base class. */
  baseArguments: readonly Held[];
  readonly chains: Chain[];
  readonly cascade: Cascade;
  /** Covers all its rules. */
  doubt?: Explanation | undefined;
}

/** Whether a failure ends a chain, and whether it ends the validator. What is not set follows the global options. */
export interface Cascade {
  stopsChain?: boolean;
  stopsValidator?: boolean;
}

/** One `RuleFor`, `RuleForEach` or `Include`. */
export interface Chain {
  readonly over: "value" | "items" | "include";
  /** Without it, the chain is about the object itself. */
  readonly accessor: Held | undefined;
  readonly components: Component[];
  /** From the blocks around it, outermost first. */
  readonly conditions: Condition[];
  readonly dependents: Chain[];
  readonly source: SourcePosition;
  ruleSets?: readonly string[] | undefined;
  stops?: boolean;
  displayName?: Held | undefined;
  propertyName?: Held | undefined;
  filter?: Condition;
  /** The function whose result the components are given in place of the value, or of each item. */
  transform?: Held | undefined;
  doubt?: Explanation | undefined;
}

/** One call that can fail. */
export interface Component {
  readonly name: string;
  /** In the order of the parameters. */
  readonly arguments: readonly Held[];
  /** In the order in which they are tested. */
  readonly conditions: Condition[];
  readonly source: SourcePosition;
  /** The extension methods that it is written in, by which it can be kept on the server too. */
  readonly aliases: readonly string[];
  /** Set if it is not known whether the call is made at all. */
  readonly onlyIf?: Explanation | undefined;
  /** What `ForEach` builds. */
  readonly items?: Chain;
  /** What `SetInheritanceValidator` is given. */
  readonly subclasses?: Subclasses;
  message?: Held | undefined;
  errorCode?: Held | undefined;
  doubt?: Explanation | undefined;
}

export interface Condition {
  readonly predicate: Held;
  readonly isNegated: boolean;
  /** Set if it cannot be tested, whatever the predicate is. */
  readonly doubt?: Explanation | undefined;
}

export function newInstance(type: SourceType | undefined): Instance {
  return {
    kind: "instance",
    type,
    typeArguments: new Map(),
    fields: new Map(),
    isDefault: false,
    baseArguments: [],
    chains: [],
    cascade: {},
  };
}

/** The chains, with all that depend on them or lie in their `ForEach`. */
export function chainsIn(chains: readonly Chain[]): Chain[] {
  return chains.flatMap((chain) => [
    chain,
    ...chainsIn([...chain.components.flatMap(({ items }) => items ?? []), ...chain.dependents]),
  ]);
}
