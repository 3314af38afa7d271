/**
 * What a C# expression stands for. A `Datum` is computed in the browser. The other kinds exist only while a rule is
 * translated, and leave no trace in the output.
 */
import { call, constant } from "../../../../model/build.js";
import type { Expression, Steps } from "../../../../model/index.js";
import type { SourceType } from "../../symbols/symbols.js";
import type { Frame } from "./frame.js";
import { type Refusal, refusalOf, refuse } from "./refusal.js";
import { type ListType, nameOf, scalarType, type Type } from "./types.js";

export type Value =
  | Datum
  | Choice
  | Series
  | Instance
  | Special
  | Callable
  /** A `System.Type`. */
  | { readonly kind: "type"; readonly type: Type }
  /** `default` or `new()`, which take their type from where they stand. */
  | { readonly kind: "untyped"; readonly as: (type: Type, frame: Frame) => Value }
  /** `^count`, and `from..to`. */
  | { readonly kind: "fromEnd"; readonly count: Datum }
  | { readonly kind: "range"; readonly from?: Value | undefined; readonly to?: Value | undefined }
  | Out
  /** A `ValidationResult` that is no success. */
  | { readonly kind: "result"; readonly message: Value; readonly members: readonly Value[]; readonly heir?: SourceType }
  /** Any number of `ValidationResult`s, as the steps that file them. */
  | { readonly kind: "results"; readonly steps: Steps; isFiled?: boolean }
  /** What could not be translated. That costs the rule, unless it ends up only in a message, where it may have a `text`. */
  | { readonly kind: "refused"; readonly refusal: Refusal; readonly text?: Value };

export interface Datum {
  readonly kind: "datum";
  readonly type: Type;
  readonly code: Expression;
  /** Set where it is known not to be null, though its type would allow that. */
  readonly isPresent?: boolean;
  /** For an integer, how far from zero it can be, if that is less than its type allows. */
  readonly bound?: number;
}

/** One of two values that cannot be joined into a datum, or are better kept apart since one is null. */
export interface Choice {
  readonly kind: "choice";
  readonly test: Expression;
  readonly yes: Value;
  readonly no: Value;
}

/** A collection whose items are known one by one, so that a loop over it can be unrolled. */
export interface Series {
  readonly kind: "series";
  /** An item is there only `when` its condition holds. */
  readonly items: readonly { readonly value: Value; readonly when: Expression }[];
  readonly type?: ListType;
  /** The constant of the output that holds it. */
  readonly table?: Datum;
  /** Set once a variable or a member holds it. An item that is added through another would be missing there. */
  readonly isShared?: boolean;
}

/** An object of one of the project's classes, such as the attribute itself. */
export interface Instance {
  readonly kind: "instance";
  readonly type: SourceType;
  readonly typeArguments: ReadonlyMap<string, Type>;
  readonly slots: Map<string, Value>;
  /** Set if its slots hold nothing that depends on the request. */
  readonly isConstant: boolean;
  /** The members that have been read since it was made. */
  readonly read: Set<string>;
  /** The members whose collection something else may hold too, so that the constructor cannot add to it. */
  readonly aliased?: Set<string>;
  /** What it inherits from a class of the framework. */
  inherited?: Special;
}

/** An object whose members the translator knows itself. Each gives `undefined` for a member that it does not. */
export interface Special {
  readonly kind: "special";
  readonly typeName: string;
  /** Set for an object of an anonymous type. */
  readonly members?: readonly Value[];
  /** Whether it is of a class other than the one that `typeName` names. */
  readonly isInstanceOf?: (type: Type) => boolean;
  /** Set if it can be enumerated. */
  readonly items?: (frame: Frame) => Value;
  readonly get?: (name: string, frame: Frame) => Value | undefined;
  readonly call?: (name: string, values: readonly Value[], frame: Frame) => Value | undefined;
}

/** An `out` argument. */
export interface Out {
  readonly kind: "out";
  readonly name: string;
  /** Undefined for `out var`. */
  readonly type: Type | undefined;
  readonly assign: (value: Value, frame: Frame) => void;
}

/** A lambda, a method group or a local function. */
export interface Callable {
  readonly kind: "callable";
  /** The names of its parameters, unless it has overloads. */
  readonly parameters: readonly string[] | undefined;
  readonly invoke: (call: Call, frame: Frame) => Value;
}

export interface Call {
  readonly arguments: readonly Argument[];
  /** Those that are written. */
  readonly typeArguments?: readonly Type[];
}

export interface Argument {
  readonly name?: string | undefined;
  readonly value: Value;
}

export function callWith(...values: readonly Value[]): Call {
  return { arguments: values.map((value) => ({ value })) };
}

export function datum(type: Type | string, code: Expression): Datum {
  return { kind: "datum", type: typeof type === "string" ? scalarType(type) : type, code };
}

/** A datum that is never null. */
export function certain(type: Type | string, code: Expression): Datum {
  return { ...datum(type, code), isPresent: true };
}

export const nullValue: Datum = datum({ kind: "null", nullable: true }, constant(null));

export function textValue(text: string): Datum {
  return certain("string", constant(text));
}

/** No string or array is as long as this. */
export function countValue(code: Expression): Datum {
  return { ...datum("int", code), bound: 2 ** 29 };
}

/** The value of an expression that throws. */
export function thrown(exception: string): Datum {
  return datum({ kind: "never", nullable: false }, call("raise", constant(exception)));
}

export function seriesOf(values: readonly Value[], type?: ListType): Series {
  return { kind: "series", items: values.map((value) => ({ value, when: constant(true) })), type };
}

export function isNullLiteral(value: Value): boolean {
  return value.kind === "datum" && value.code.kind === "constant" && value.code.value === null;
}

export function mayBeNull({ type, isPresent }: Datum): boolean {
  return type.nullable && !isPresent;
}

export function knownText(value: Value | undefined): string | undefined {
  const code = value?.kind === "datum" ? value.code : undefined;
  return code?.kind === "constant" && typeof code.value === "string" ? code.value : undefined;
}

/** Of an integer or an enum. */
export function knownNumber(value: Value | undefined): number | undefined {
  const code = value?.kind === "datum" ? value.code : undefined;
  if (code?.kind === "bigint") return Number(code.digits);
  return code?.kind === "constant" && typeof code.value === "number" ? code.value : undefined;
}

/** The expressions of the output that a value is made of. */
export function codesIn(value: Value | undefined): Expression[] {
  switch (value?.kind) {
    case "datum":
      return [value.code];
    case "choice":
      return [value.test, ...codesIn(value.yes), ...codesIn(value.no)];
    case "series":
      return value.items.flatMap((item) => [item.when, ...codesIn(item.value)]);
    case "result":
      return [value.message, ...value.members].flatMap(codesIn);
    case "fromEnd":
      return codesIn(value.count);
    case "range":
      return [value.from, value.to].flatMap(codesIn);
    default:
      return [];
  }
}

/** The name of a value's type, for a refusal. Being asked for it, a value that was refused gives its own reason. */
export function describe(value: Value): string {
  switch (value.kind) {
    case "refused":
      throw value.refusal;
    case "datum":
      return nameOf(value.type);
    case "choice":
      return describe(isNullLiteral(value.yes) ? value.no : value.yes);
    case "instance":
      return value.type.name;
    case "special":
      return value.typeName;
    default:
      return typeNames[value.kind];
  }
}

const typeNames = {
  ...{ series: "IEnumerable", callable: "Func", type: "Type", untyped: "default", out: "out" },
  ...{ fromEnd: "Index", range: "Range", result: "ValidationResult", results: "IEnumerable<ValidationResult>" },
};

export function refuseUse(value: Value, use: string): never {
  return refuse(`a value of type ${describe(value)} ${use}`);
}

/** Stands for what rules cannot use, such as a service. `construct` completes "it uses ...". */
export function refusedValue(construct: string): Value {
  return { kind: "refused", refusal: refusalOf(construct) };
}
