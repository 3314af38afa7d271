import type { TypeReference } from "../../dotnet/declarations.js";
import type { MemberSymbol, Scope, SourceType } from "../symbols/symbols.js";
import { resolveType } from "../symbols/types.js";
import type { Syntax } from "../syntax/syntax.js";
import type { Span } from "../text/scan.js";
import type {
  AbstractValue,
  Assignment,
  CallArgument,
  Callable,
  ExternalCall,
  HeapObject,
  TypeArguments,
  Variables,
} from "./values.js";

/** Gives the framework's side of a run: what its methods do, and which of the project's are worth following. */
export interface Observer {
  /** Gives the result of a call, or undefined for one that it does not know, whose lambdas are then run. */
  external(call: ExternalCall, machine: Machine): AbstractValue | undefined;
  /** Whether to look for the source of a method that is called with these values. Without this, always. */
  follows?(receiver: AbstractValue | undefined, given: readonly CallArgument[], machine: Machine): boolean;
  /** The methods that a call may reach on an object whose class is not known. */
  implementations?(name: string, declared: SourceType | undefined): readonly MemberSymbol[];
  /** The members of `extension` blocks that have a name. */
  extensionMembers?(name: string): readonly Callable[];
  /** The classes to try in turn where code tests whether an unknown object is of an abstract type. */
  heirsOf?(type: SourceType): readonly SourceType[];
  /** The classes worth trying where code scans an assembly. */
  scannedTypes?(): readonly TypeReference[];
  /** An object has been made with `new`. */
  created?(made: HeapObject, machine: Machine): void;
  /** The object that the framework passes for a parameter of this type. */
  supply?(type: TypeReference): AbstractValue | undefined;
  assigned?(target: HeapObject, assignment: Assignment): void;
  /** A member is read that the project does not declare. */
  read?(target: HeapObject, name: string): void;
  /** A branch that may not be taken begins. The result is called at its end, and told if it ends the whole run. */
  enterBranch?(callDepth: number): (endsRun: boolean) => void;
  /** Asked when such a branch returns from the run. One that has turned the request down counts as if it had thrown. */
  hasRejected?(): boolean;
  /** Whether a value is of a type, where the observer knows more of it than its class. */
  isOfType?(value: AbstractValue, type: TypeReference): boolean | undefined;
  /** Whether it matters which object a variable holds, if it may have been given this one. */
  tellsApart?(value: AbstractValue): boolean;
  /** A branch is passed over, since its condition is constant. */
  skipped?(span: Span, scope: Scope): void;
}

/** The interpreter, as its parts and its observer use it. */
export interface Machine {
  readonly observer: Observer;
  /** False while it is not known whether the code in hand runs. */
  isCertain: boolean;
  /** How many functions are running. */
  readonly callDepth: number;
  evaluate(node: Syntax, activation: Activation, expected?: TypeReference): AbstractValue;
  /** Runs a function. A parameter without an argument gets its default, or else an unknown value. */
  invoke(target: Callable, given: readonly CallArgument[]): AbstractValue;
  isRunning(target: Callable): boolean;
  /** The object that holds the static members of a type, by the type's name. */
  staticsOf(name: string): HeapObject;
}

/** One call of a function. */
export interface Activation {
  readonly machine: Machine;
  readonly scope: Scope;
  readonly variables: Variables;
  readonly self: HeapObject | undefined;
  readonly typeArguments: TypeArguments;
  /** What it may return. */
  readonly results: AbstractValue[];
  /** Set in `Main` and in top-level statements, where an early `return` means that no server starts. */
  readonly isEntryPoint: boolean;
  readonly returnType: TypeReference | undefined;
}

export function variablesWith(name: string, from: Variables | undefined): Variables | undefined {
  return !from || from.values.has(name) ? from : variablesWith(name, from.outer);
}

export function underCondition<T>(machine: Machine, work: () => T): T {
  return withCertainty(false, machine, work);
}

export function withCertainty<T>(isCertain: boolean, machine: Machine, work: () => T): T {
  const before = machine.isCertain;
  machine.isCertain = isCertain;
  const result = work();
  machine.isCertain = before;
  return result;
}

/** A type as written, with the type arguments of the call filled in. `var` gives none. */
export function typeWritten(
  node: Syntax | undefined,
  { scope, typeArguments }: Pick<Activation, "scope" | "typeArguments">,
): TypeReference | undefined {
  return node && node.type !== "implicit_type" ? filledIn(resolveType(node, scope), typeArguments) : undefined;
}

export function filledIn(type: TypeReference, typeArguments: TypeArguments): TypeReference {
  if (typeArguments.size === 0) return type;
  if (type.kind === "array") return { ...type, element: filledIn(type.element, typeArguments) };
  if (type.kind === "parameter") return typeArguments.get(type.name) ?? type;
  return { ...type, arguments: type.arguments.map((argument) => filledIn(argument, typeArguments)) };
}

export function sourceTypeOf(type: TypeReference | undefined, { compilation }: Scope): SourceType | undefined {
  return type?.kind === "named" ? compilation.symbols.sourceTypes.get(type.name) : undefined;
}
