/**
 * A row says what one member of .NET's library means. Its key is a signature such as `string.Trim(char): string`,
 * `static Math.Abs(int): int` or `static DateTime.new(int, int, int): DateTime`. A parameter in brackets may be left
 * out, and one of type `T` takes anything. A `string` that is null throws, and a `string?` does not. A `whole` is a
 * `double` of which only an `int`, or a constant without a fraction, is translated.
 */
import { call, constant } from "../../../../model/build.js";
import type { Builtin, Expression } from "../../../../model/index.js";
import { nodesIn } from "../../../../model/walk.js";
import { asDatum, dereferenced, findDatum } from "../core/choices.js";
import { type Frame, hold } from "../core/frame.js";
import { refuse } from "../core/refusal.js";
import { findScalarType, isNamed, nameOf, scalarType, type Type } from "../core/types.js";
import { certain, countValue, describe, knownNumber, refuseUse, type Value } from "../core/values.js";
import { convert } from "../meaning/conversions.js";
import { fitOf } from "../meaning/fit.js";
import { isEnumerable } from "../meaning/sequences.js";

/** The operands are the receiver, the type arguments, and then the arguments. */
export type Meaning = (frame: Frame, ...operands: Value[]) => Value;

export interface Row {
  readonly signature: string;
  readonly owner: string;
  readonly name: string;
  readonly isStatic: boolean;
  /** Undefined for a property. */
  readonly parameters: readonly string[] | undefined;
  readonly meaning: Meaning;
}

const signatureParts = /^(static )?(\w+)\.(\w+|\[\])(<T>)?(?:\((.*)\))?(?:: (\w+))?$/;

function rowOf(signature: string, meaning: Meaning): Row {
  const [, isStatic, owner, name, generic, list] = signatureParts.exec(signature) ?? [];
  if (!owner || !name) throw new Error(`${signature} is no signature.`);
  const parameters =
    list === undefined ? undefined : [...(generic ? ["Type"] : []), ...(list.match(/[^,\s][^,]*/g) ?? [])];
  return { signature, owner, name, isStatic: isStatic !== undefined, parameters, meaning };
}

/** Rows that look at their operands' types or constants. */
export function computed(table: Readonly<Record<string, Meaning>>): Row[] {
  return Object.entries(table).map(([signature, meaning]) => rowOf(signature, meaning));
}

/** Rows that are a builtin, or an expression of their operands. The result `count` is an `int` that is never huge. */
export function plain(table: Readonly<Record<string, Builtin | ((...operands: Expression[]) => Expression)>>): Row[] {
  return Object.entries(table).map(([signature, given]) => {
    const build =
      typeof given === "string" ? (...operands: Expression[]): Expression => call(given, ...operands) : given;
    const result = signature.slice(signature.lastIndexOf(" ") + 1);
    return rowOf(signature, (frame, ...operands) => {
      // Copies, so that each can be told from an equal one.
      const codes = operands.map((operand) => ({ ...asDatum(operand).code }));
      const nodes = nodesIn([build(...codes)]);
      const isUsedOnce = (code: Expression): boolean => nodes.filter((node) => node === code).length === 1;
      const code = build(...codes.map((each) => (isUsedOnce(each) ? each : hold(frame, each, "operand"))));
      return result === "count" ? countValue(code) : certain(result, code);
    });
  });
}

/** Rows that .NET 8 and later have confirmed, and whose members are other code in older releases. */
export function onCurrentDotnet(rows: readonly Row[]): Row[] {
  return rows.map((row) => ({
    ...row,
    meaning(frame, ...operands) {
      const { isFramework, version } = frame.run.site.server;
      if (isFramework || version < 8)
        refuse(`the ${row.owner} of ${isFramework ? ".NET Framework" : `.NET ${version}`}`);
      return row.meaning(frame, ...operands);
    },
  }));
}

export function typeValue(type: Type): Value {
  return { kind: "type", type: { ...type, isBoxed: false } };
}

/** The operand that stands for a type argument. */
export function typeIn(value: Value): Type {
  return value.kind === "type" ? value.type : refuseUse(value, "as a type");
}

/** A constant such as `7.0` as the `int` that it equals. */
function asWhole(value: Value): Value {
  const known = knownNumber(value);
  return known !== undefined && known === (known | 0) ? countValue(constant(known)) : value;
}

function takes(word: string, value: Value, frame: Frame): boolean {
  if (word === "whole") return takes("int", asWhole(value), frame);
  const scalar = findScalarType(word);
  if (word === "T" || value.kind === "refused") return value.kind !== "out" && value.kind !== "refused";
  if (scalar) return value.kind !== "out" && fitOf(value, scalar, frame) > 0;
  if (word === "sequence") return isEnumerable(value);
  const type = findDatum(value)?.type;
  if (word === "char[]" || word === "string[]") return type?.kind === "list" && isNamed(type.item, word.slice(0, -2));
  return word === (type ? nameOf(type) : describe(value)) || (word === "CultureInfo" && type?.kind === "null");
}

/** The arguments as the row's parameters have them, if it takes them. */
export function argumentsFor(
  { parameters }: Row,
  values: readonly Value[] | undefined,
  frame: Frame,
): (() => Value[]) | undefined {
  if (!parameters || !values) return parameters === values ? () => [] : undefined;
  const words = parameters.map((parameter) => parameter.replace(/^\[(.*)\]$|^params /, "$1"));
  const wordAt = (index: number): string | undefined =>
    parameters.at(-1)?.startsWith("params") ? words[Math.min(index, words.length - 1)] : words[index];
  const least = parameters.filter((parameter) => !/^\[|^params/.test(parameter)).length;
  const suits = (value: Value, index: number): boolean => takes(wordAt(index) ?? "none", value, frame);
  if (values.length < least || !values.every(suits)) return undefined;
  return () => values.map((value, index) => asParameter(value, wordAt(index) ?? "", frame));
}

function asParameter(value: Value, word: string, frame: Frame): Value {
  if (word === "whole") return asParameter(asWhole(value), "int", frame);
  if (!findScalarType(word)) return value;
  const converted = asDatum(convert(value, scalarType(word), frame));
  return word.endsWith("?") ? converted : dereferenced(converted);
}
