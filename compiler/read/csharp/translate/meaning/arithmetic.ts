/** The operators that compute, on operands that are not null. */
import { binary, call, constant } from "../../../../model/build.js";
import type { BinaryOperator, Builtin, Expression } from "../../../../model/index.js";
import { isLong, type Scalar, widthOf } from "../../../dotnet/types/scalars.js";
import { applyBinary, applyUnary } from "../../constants/operators.js";
import { asDatum } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { global } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { nameOf, scalarOf, scalarType, type Type } from "../core/types.js";
import { type Datum, datum, describe, knownNumber } from "../core/values.js";
import { isBigInteger, onBigIntegers } from "./big-integers.js";
import { findConstant, fromConstant } from "./constants.js";
import { boundOf, castNumber, fitted, promoted } from "./numbers.js";

export type Computing = Extract<BinaryOperator, "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>">;

const onDecimals: Partial<Record<Computing, Builtin>> = {
  "+": "addDecimals",
  "-": "subtractDecimals",
  "*": "multiplyDecimals",
  "/": "divideDecimals",
  "%": "decimalRemainder",
};

const ticksAsSpan = (ticks: Expression): Datum =>
  datum("TimeSpan", call("checkedWithin", ticks, constant(-(2n ** 63n)), constant(2n ** 63n - 1n)));

export const ticksPerDay = 864_000_000_000n;

/** The ticks from one time of day to another, past midnight if need be. */
export function clockDistance(end: Expression, start: Expression): Expression {
  const day = constant(ticksPerDay);
  return binary(binary(binary(end, "-", start), "+", day), "%", day);
}

const onTimes: Readonly<Record<string, (a: Expression, b: Expression) => Datum>> = {
  "DateTime - DateTime": (a, b) => datum("TimeSpan", binary(a, "-", b)),
  "DateTimeOffset - DateTimeOffset": (a, b) => datum("TimeSpan", binary(a, "-", b)),
  "TimeOnly - TimeOnly": (a, b) => datum("TimeSpan", clockDistance(a, b)),
  "DateTime + TimeSpan": (a, b) => datum("DateTime", call("addTicks", a, b)),
  "DateTime - TimeSpan": (a, b) => datum("DateTime", call("addTicks", a, { kind: "unary", operator: "-", operand: b })),
  "DateTimeOffset + TimeSpan": (a, b) => datum("DateTimeOffset", call("addTicks", a, b)),
  "DateTimeOffset - TimeSpan": (a, b) =>
    datum("DateTimeOffset", call("addTicks", a, { kind: "unary", operator: "-", operand: b })),
  "TimeSpan + TimeSpan": (a, b) => ticksAsSpan(binary(a, "+", b)),
  "TimeSpan - TimeSpan": (a, b) => ticksAsSpan(binary(a, "-", b)),
};

export function compute(operator: Computing, left: Datum, right: Datum, frame: Frame): Datum {
  const timed = onTimes[`${nameOf(left.type)} ${operator} ${nameOf(right.type)}`];
  if (timed) return timed(left.code, right.code);
  if (isBigInteger(left.type) || isBigInteger(right.type)) return onBigIntegers(operator, left, right, frame);
  if (left.type.kind === "enum" && right.type.kind === "enum" && "&|^".includes(operator)) {
    return castNumber(compute(operator, underlying(left, frame), underlying(right, frame), frame), left.type, frame);
  }
  const isShift = operator === "<<" || operator === ">>";
  const type = isShift ? promoted(left) : promoted(left, right);
  const scalar = type && scalarOf(type);
  if (!type || !scalar) return refuse(`the operator ${operator} on ${describe(left)} and ${describe(right)}`);
  const [a, b] = [castNumber(left, type, frame), isShift ? right : castNumber(right, type, frame)];
  const [x, y] = [findConstant(a), findConstant(b)];
  const known = x && y && !frame.isChecked && applyBinary(operator, x, y);
  if (known) return asDatum(fromConstant(known, frame));
  if (scalar.family === "integer")
    return isShift ? shifted(operator, a, b, scalar, frame) : onIntegers(operator, a, b, scalar, frame);
  const builtin = scalar.family === "decimal" && onDecimals[operator];
  const code = builtin ? call(builtin, a.code, b.code) : binary(a.code, operator, b.code);
  return datum(type, scalar.name === "Single" ? call(global("Math", "fround"), code) : code);
}

function underlying(value: Datum, frame: Frame): Datum {
  return castNumber(value, scalarType(scalarOf(value.type)?.name ?? "int"), frame);
}

function onIntegers(operator: Computing, a: Datum, b: Datum, scalar: Scalar, frame: Frame): Datum {
  const type: Type = { kind: "scalar", scalar, nullable: false };
  const exact = binary(a.code, operator, b.code);
  const { bits, isSigned } = widthOf(scalar);
  const wrapped = (code: Expression): Expression => fitted(code, scalar, { ...frame, isChecked: false });
  if ("&|^".includes(operator)) return datum(type, scalar.name === "UInt32" ? wrapped(exact) : exact);
  if (operator === "/" || operator === "%") {
    const isSafe = (knownNumber(b) ?? 0) > 0;
    const bound = operator === "%" ? boundOf(b) : boundOf(a);
    if (!isSafe)
      return { ...datum(type, call(operator === "/" ? "quotientOf" : "remainderOf", a.code, b.code)), bound };
    return { ...datum(type, operator === "/" && !isLong(scalar) ? wrapped(exact) : exact), bound };
  }
  const bound = operator === "*" ? boundOf(a) * boundOf(b) : boundOf(a) + boundOf(b);
  if (isSigned && bound < 2 ** (bits - 1)) return { ...datum(type, exact), bound };
  // A product of two ints can have more digits than a double holds.
  const isRough = !isLong(scalar) && bound > Number.MAX_SAFE_INTEGER && !frame.isChecked;
  if (!isRough) return datum(type, fitted(exact, scalar, frame));
  const product = call(global("Math", "imul"), a.code, b.code);
  return datum(type, isSigned ? product : wrapped(product));
}

function shifted(operator: "<<" | ">>", value: Datum, count: Datum, scalar: Scalar, frame: Frame): Datum {
  const { isSigned } = widthOf(scalar);
  const places = castNumber(count, scalarType("int"), frame).code;
  const code = isLong(scalar)
    ? binary(value.code, operator, call(global("BigInt"), binary(places, "&", constant(63))))
    : binary(value.code, operator === ">>" && !isSigned ? ">>>" : operator, places);
  const overflows = operator === "<<" && scalar.name !== "Int32";
  return datum(value.type, overflows ? fitted(code, scalar, { ...frame, isChecked: false }) : code);
}

export function computeUnary(operator: "+" | "-" | "~", operand: Datum, frame: Frame): Datum {
  if (operand.type.kind === "enum") {
    return castNumber(computeUnary(operator, underlying(operand, frame), frame), operand.type, {
      ...frame,
      isChecked: false,
    });
  }
  if (operator === "-" && nameOf(operand.type) === "TimeSpan") {
    return ticksAsSpan({ kind: "unary", operator, operand: operand.code });
  }
  const constantOperand = findConstant(operand);
  const known = constantOperand && applyUnary(operator, constantOperand);
  if (known) return asDatum(fromConstant(known, frame));
  const type =
    (operator === "-" && nameOf(operand.type) === "uint" ? scalarType("long") : promoted(operand)) ??
    refuse(`the operator ${operator} on ${describe(operand)}`);
  const value = castNumber(operand, type, frame);
  const scalar = scalarOf(type);
  if (operator === "+" || !scalar) return value;
  if (scalar.family === "decimal") return datum(type, call("negateDecimal", value.code));
  const code: Expression = { kind: "unary", operator, operand: value.code };
  const overflows = scalar.family === "integer" && (operator === "-" || !widthOf(scalar).isSigned);
  const fits = overflows ? fitted(code, scalar, operator === "-" ? frame : { ...frame, isChecked: false }) : code;
  return { ...datum(type, fits), bound: operator === "-" ? value.bound : undefined };
}
