/** C#'s conversions between numbers. A character and an enum count as integers. */
import { binary, call, constant } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { integerRanges, numberTypeNamed } from "../../../dotnet/number-constants.js";
import { isLong, isNumeric, type Scalar, widthOf } from "../../../dotnet/types/scalars.js";
import { decimalAsDouble, hasExactFloats } from "../../../dotnet/versions.js";
import { convertNumber } from "../../constants/numbers.js";
import { asNumber } from "../../constants/operators.js";
import { asDatum } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { global, method } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isNamed, nameOf, scalarOf, scalarType, type Type } from "../core/types.js";
import { type Datum, datum, knownNumber } from "../core/values.js";
import { findConstant, fromConstant } from "./constants.js";

/** The next wider types, to which each converts without a cast. */
const wider: Readonly<Record<string, readonly string[]>> = {
  ...{ sbyte: ["short"], byte: ["short", "ushort"], char: ["ushort"], short: ["int"], ushort: ["int", "uint"] },
  ...{
    int: ["long"],
    uint: ["long", "ulong"],
    long: ["float", "decimal"],
    ulong: ["float", "decimal"],
  },
  float: ["double"],
};

function widens(from: string, to: string): boolean {
  return from === to || (wider[from] ?? []).some((next) => widens(next, to));
}

export function isNumber(type: Type): boolean {
  return type.kind === "scalar" && (isNumeric(type.scalar) || isNamed(type, "char"));
}

function rangeOf({ name }: Scalar): readonly [min: bigint, max: bigint] | undefined {
  const type = numberTypeNamed(`System.${name}`);
  return type && integerRanges.get(type);
}

/** The ends of an integer type, each as a value of it is held. */
export function limitsOf(scalar: Scalar): Expression[] {
  return (rangeOf(scalar) ?? []).map((end) => constant(isLong(scalar) ? end : Number(end)));
}

export function convertsImplicitly(value: Datum, to: Type): boolean {
  if (isNamed(to, "BigInteger")) return value.type.kind === "scalar" && value.type.scalar.family === "integer";
  if (!isNumber(value.type) || !isNumber(to) || to.kind !== "scalar") return false;
  const known = isNamed(value.type, "int") ? knownNumber(value) : undefined;
  const [min, max] = rangeOf(to.scalar) ?? [1, 0];
  return widens(nameOf(value.type), nameOf(to)) || (known !== undefined && known >= min && known <= max);
}

/** The type in which C# computes with the operands. */
export function promoted(...operands: readonly Datum[]): Type | undefined {
  return ["int", "uint", "long", "ulong", "float", "double", "decimal"]
    .map((name) => scalarType(name))
    .find((type) => operands.every((operand) => convertsImplicitly(operand, type)));
}

/** How far from zero an integer can be. */
export function boundOf(value: Datum): number {
  const scalar = scalarOf(value.type);
  const [min, max] = (scalar && rangeOf(scalar)) ?? [0n, 65535n];
  return Math.abs(knownNumber(value) ?? value.bound ?? Math.max(-Number(min), Number(max)));
}

/** Brings an exact integer into a type, as `unchecked` or `checked` does. It is held as that type's values are. */
export function fitted(code: Expression, scalar: Scalar, { isChecked }: Frame): Expression {
  if (isChecked) return call("checkedWithin", code, ...limitsOf(scalar));
  const { bits, isSigned } = widthOf(scalar);
  if (bits === 64) return call(global("BigInt", isSigned ? "asIntN" : "asUintN"), constant(64), code);
  if (bits === 32) return binary(code, isSigned ? "|" : ">>>", constant(0));
  return call("wrapInteger", code, constant(bits), constant(isSigned));
}

/** Converts a number that is not null. */
export function castNumber(value: Datum, to: Type, frame: Frame): Datum {
  const [from, target] = [scalarOf(value.type), scalarOf(to)];
  if (!from || !target) throw new Error("Only numbers are converted here.");
  const type = { ...to, nullable: false };
  if (nameOf(value.type) === nameOf(to) && to.kind === "scalar") return { ...value, type };
  if (isNamed(to, "char")) {
    return datum(type, call(global("String", "fromCharCode"), castNumber(value, scalarType("ushort"), frame).code));
  }
  // Every enum is held as a number, also one whose underlying type is held as a bigint.
  if (to.kind === "enum")
    return datum(type, asDouble(castNumber(value, scalarType(target.name), frame), target, frame));
  // Folding keeps 15 digits of a double, as .NET did before 11.
  const keepsAllDigits =
    from.family === "float" && target.family === "decimal" && hasExactFloats(frame.run.site.server);
  const known = keepsAllDigits ? undefined : foldedCast(value, target, frame);
  if (known) return known;
  if (isNamed(value.type, "char"))
    return castNumber(datum("ushort", method(value.code, "charCodeAt", constant(0))), to, frame);
  if (value.type.kind === "enum") {
    return castNumber(datum(from.name, isLong(from) ? call(global("BigInt"), value.code) : value.code), to, frame);
  }
  const converted = datum(
    type,
    converters[target.family]?.(value, from, target, frame) ?? refuse(`a cast to ${nameOf(to)}`),
  );
  return from.family === "integer" && widens(nameOf(value.type), nameOf(to))
    ? { ...converted, bound: boundOf(value) }
    : converted;
}

function foldedCast(value: Datum, target: Scalar, frame: Frame): Datum | undefined {
  const [known, type] = [findConstant(value), numberTypeNamed(`System.${target.name}`)];
  const number = known && asNumber(known);
  const converted = number && type && convertNumber(number, type);
  // Where an integer overflows, the rules are those of run time.
  const overflows = target.family === "integer" && Math.trunc(Number(number?.text)) !== Number(converted?.text);
  return converted && !overflows ? asDatum(fromConstant(converted, frame)) : undefined;
}

function asDouble(value: Datum, from: Scalar, frame: Frame): Expression {
  const { code } = value;
  if (from.family === "decimal") return decimalAsDouble(code, frame.run.site.server);
  if (isLong(from)) return code.kind === "bigint" ? constant(Number(code.digits)) : call(global("Number"), code);
  return code;
}

type Converter = (value: Datum, from: Scalar, to: Scalar, frame: Frame) => Expression;

const converters: Partial<Record<Scalar["family"], Converter>> = {
  float(value, from, to, frame) {
    const double = asDouble(value, from, frame);
    return to.name === "Single" ? call(global("Math", "fround"), double) : double;
  },
  decimal({ code }, from, _, frame) {
    if (from.family !== "float") return call(global("String"), code);
    if (hasExactFloats(frame.run.site.server)) return call("doubleToExactDecimal", code);
    return call("doubleToDecimal", code, constant(from.name === "Single" ? 7 : 15));
  },
  integer(value, from, to, frame) {
    if (from.family === "float") return fromFloat(value.code, to, frame);
    const [isDecimal, towardZero] = [from.family === "decimal", constant(2)];
    const whole = isDecimal ? call("roundDecimal", value.code, constant(0), towardZero) : value.code;
    const isLossless = !isDecimal && widens(nameOf(value.type), nameOf(scalarType(to.name)));
    // A decimal is checked wherever it is cast.
    const isChecked = frame.isChecked || isDecimal;
    if (isLong(from) && !isLong(to) && !isChecked) {
      const { bits, isSigned } = widthOf(to);
      return call("wrapInteger", whole, constant(bits), constant(isSigned));
    }
    const isHeldAlike = !isDecimal && isLong(from) === isLong(to);
    const exact = isHeldAlike ? whole : call(global(isLong(to) ? "BigInt" : "Number"), whole);
    return isLossless ? exact : fitted(exact, to, { ...frame, isChecked });
  },
};

function fromFloat(code: Expression, to: Scalar, frame: Frame): Expression {
  if (frame.isChecked) {
    const whole = fitted(binary(call(global("Math", "trunc"), code), "+", constant(0)), to, frame);
    return isLong(to) ? call(global("BigInt"), whole) : whole;
  }
  if (widthOf(to).bits < 32) refuse(`a cast from a floating-point number to ${to.name}`);
  return call("truncatedWithin", code, ...limitsOf(to));
}
