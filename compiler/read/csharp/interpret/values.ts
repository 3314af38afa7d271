/** What the interpreter knows of a value: a constant, some code, or an object with a record of what was done to it. */
import type { SourcePosition } from "../../../model/index.js";
import type { Constant, TypeReference } from "../../dotnet/declarations.js";
import { simpleName } from "../../dotnet/names.js";
import type { Code, Scope } from "../symbols/symbols.js";
import type { Syntax } from "../syntax/syntax.js";

export type AbstractValue = ConstantValue | Delegate | HeapObject;

export interface ConstantValue {
  readonly kind: "constant";
  readonly constant: Constant;
}

/** A lambda, a local function, or a method with its overloads. */
export interface Delegate {
  readonly kind: "delegate";
  readonly targets: readonly Callable[];
}

export interface Callable extends Code {
  /** For a member of an `extension` block, the block's parameter. It is passed before the others. */
  readonly receiver?: Syntax | undefined;
  readonly self?: HeapObject | undefined;
  /** For a lambda or a local function, the variables around it. */
  readonly closure?: Variables;
  readonly typeArguments?: TypeArguments;
}

export type TypeArguments = ReadonlyMap<string, TypeReference>;

export interface Variables {
  readonly values: Map<string, AbstractValue>;
  readonly outer: Variables | undefined;
}

export interface CallArgument {
  readonly name?: string | undefined;
  readonly value: AbstractValue;
}

interface Effect {
  readonly name: string;
  /** False under a condition that is not known at build time. */
  readonly isCertain: boolean;
  readonly source: SourcePosition;
}

export interface Assignment extends Effect {
  readonly value: AbstractValue;
}

/** A call of a method whose source the project does not have. */
export interface ExternalCall extends Effect {
  readonly receiver: AbstractValue;
  readonly typeArguments: readonly TypeReference[];
  readonly arguments: readonly CallArgument[];
  readonly scope: Scope;
}

export interface ObjectOrigin {
  /** The member, method or variable that gave it. */
  readonly name: string;
  /** It may be learnt later, from a variable or a cast. */
  type?: TypeReference | undefined;
  /** The object whose member it is, or whose method returned it. */
  readonly owner?: HeapObject | undefined;
  /** Set if it was made with `new`, so that `type` is its very class. */
  readonly creation?: readonly CallArgument[];
  /** Set for a bound model, which is of that very class too. */
  isBound?: boolean;
  /** The values that it may be, where branches disagree. */
  readonly possibilities?: readonly AbstractValue[];
}

/** Any value that is no constant. Nothing need be known of it: its members come into being as they are read. */
export class HeapObject {
  readonly kind = "object";
  readonly origin: ObjectOrigin;
  readonly members = new Map<string, AbstractValue>();
  readonly assignments: Assignment[] = [];
  /** The external calls on it. */
  readonly calls: ExternalCall[] = [];
  /** What those calls have returned. */
  readonly results: HeapObject[] = [];
  /** The external calls that it was passed to, and that may have changed it. */
  readonly escapes: ExternalCall[] = [];
  /** The items of a collection that the code has made. */
  items: AbstractValue[] | undefined;

  constructor(origin: ObjectOrigin) {
    this.origin = origin;
  }

  member(name: string, type?: TypeReference): AbstractValue {
    const value = this.members.get(name) ?? new HeapObject({ name, type, owner: this });
    this.members.set(name, value);
    return value;
  }

  /** A member that is to be read or changed as an object, whatever was assigned to it. */
  part(name: string): HeapObject {
    const value = this.member(name);
    return value.kind === "object" ? value : new HeapObject({ name, owner: this });
  }

  /** The names from its outermost owner down to it, such as `JsonNamingPolicy` and `CamelCase`. */
  get path(): string[] {
    return [...(this.origin.owner?.path ?? []), this.origin.name];
  }
}

export function unknownValue(name: string, type?: TypeReference): HeapObject {
  return new HeapObject({ name, type });
}

export function constantValue(constant: Constant): ConstantValue {
  return { kind: "constant", constant };
}

export const nullConstant: ConstantValue = constantValue({ kind: "null" });

export function textConstant(value: string): ConstantValue {
  return constantValue({ kind: "string", value });
}

export function flagConstant(value: boolean | undefined): AbstractValue {
  return value === undefined ? unknownValue("a condition") : constantValue({ kind: "boolean", value });
}

export function listValue(items: readonly AbstractValue[]): HeapObject {
  const list = new HeapObject({ name: "a list", creation: [] });
  list.items = [...items];
  return list;
}

export function constantIn(value: AbstractValue | undefined): Constant | undefined {
  return value?.kind === "constant" ? value.constant : undefined;
}

export function textIn(value: AbstractValue | undefined): string | undefined {
  const constant = constantIn(value);
  return constant?.kind === "string" || constant?.kind === "char" ? constant.value : undefined;
}

export function flagIn(value: AbstractValue | undefined): boolean | undefined {
  const constant = constantIn(value);
  return constant?.kind === "boolean" ? constant.value : undefined;
}

/** The `T` of `typeof(T)`. */
export function typeIn(value: AbstractValue | undefined): TypeReference | undefined {
  const constant = constantIn(value);
  return constant?.kind === "type" ? constant.type : undefined;
}

export function isNullConstant(value: AbstractValue | undefined): boolean {
  return constantIn(value)?.kind === "null";
}

/** Without namespace or type arguments. */
export function nameOfType(type: TypeReference | undefined): string | undefined {
  return type && type.kind !== "array" ? simpleName(type.name) : undefined;
}

export function typeOfObject(value: AbstractValue | undefined): TypeReference | undefined {
  return value?.kind === "object" ? value.origin.type : undefined;
}

/** For diagnostics: its class, or else the member that gave it. */
export function nameOfValue(value: AbstractValue): string {
  if (value.kind !== "object") return value.kind === "delegate" ? "a function" : "a constant";
  return nameOfType(value.origin.type) ?? value.origin.name;
}

export function possibilitiesOf(value: AbstractValue): readonly AbstractValue[] {
  return (value.kind === "object" && value.origin.possibilities) || [value];
}

/** One of several values. */
export function either(values: readonly AbstractValue[]): AbstractValue {
  const possibilities: AbstractValue[] = [];
  for (const value of values.flatMap(possibilitiesOf)) {
    if (!possibilities.some((other) => areIdentical(value, other))) possibilities.push(value);
  }
  const [only] = possibilities;
  if (only && possibilities.length === 1) return only;
  return new HeapObject({ name: "a value that depends on a condition", possibilities });
}

function areIdentical(a: AbstractValue, b: AbstractValue): boolean {
  if (a.kind !== "constant" || b.kind !== "constant") return a === b;
  const first = a.constant;
  const second = b.constant;
  if (first.kind !== second.kind) return false;
  return first.kind === "null" || ("value" in first && "value" in second && first.value === second.value);
}

/** The argument with that name, or else the one at that position if it has no name. */
export function argumentAt(given: readonly CallArgument[], position: number, name?: string): AbstractValue | undefined {
  const named = name === undefined ? undefined : given.find((argument) => argument.name === name);
  const positional = given[position];
  return named?.value ?? (name === undefined || positional?.name === undefined ? positional?.value : undefined);
}

/** The items of a list, or the value itself, as a `params` parameter takes either. */
export function spread(value: AbstractValue): readonly AbstractValue[] {
  return (value.kind === "object" && value.items) || [value];
}
