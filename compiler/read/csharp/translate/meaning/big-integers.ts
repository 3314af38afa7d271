/** The conversions and operators of `BigInteger`. */
import { binary, call, constant } from "../../../../model/build.js";
import type { BinaryOperator, Expression } from "../../../../model/index.js";
import { isLong } from "../../../dotnet/types/scalars.js";
import { type Frame, hold } from "../core/frame.js";
import { conditional, global } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { bigIntegerType, isNamed, nameOf, type Type } from "../core/types.js";
import { type Datum, datum, thrown } from "../core/values.js";
import { limitsOf } from "./numbers.js";

export function isBigInteger(type: Type): boolean {
  return isNamed(type, "BigInteger");
}

export function asBigInteger({ type, code }: Datum): Expression {
  if (isBigInteger(type)) return code;
  if (type.kind !== "scalar" || type.scalar.family !== "integer") refuse(`a BigInteger from ${nameOf(type)}`);
  if (isLong(type.scalar)) return code;
  return code.kind === "constant" ? constant(BigInt(Number(code.value))) : call(global("BigInt"), code);
}

/** To or from a `BigInteger`. One that does not fit throws, whether the code is checked or not. */
export function convertBigInteger(value: Datum, target: Type): Datum {
  if (isBigInteger(target)) return datum(bigIntegerType, asBigInteger(value));
  if (target.kind !== "scalar" || target.scalar.family !== "integer") refuse(`a BigInteger as ${nameOf(target)}`);
  const number = isLong(target.scalar) ? value.code : call(global("Number"), value.code);
  return datum({ ...target, nullable: false }, call("checkedWithin", number, ...limitsOf(target.scalar)));
}

export function onBigIntegers(operator: BinaryOperator, left: Datum, right: Datum, frame: Frame): Datum {
  if (!["+", "-", "*", "/", "%"].includes(operator)) refuse(`the operator ${operator} on BigInteger`);
  const second = asBigInteger(right);
  const isSafe = !"/%".includes(operator) || (second.kind === "bigint" && second.digits !== "0");
  if (isSafe) return datum(bigIntegerType, binary(asBigInteger(left), operator, second));
  const dividend = hold(frame, asBigInteger(left), "dividend");
  const divisor = hold(frame, second, "divisor");
  const isZero = binary(divisor, "===", constant(0n));
  return datum(
    bigIntegerType,
    conditional(isZero, thrown("DivideByZeroException").code, binary(dividend, operator, divisor)),
  );
}
