/** C#'s operators on constants. Each gives `undefined` where it has no exact answer. */
import type { Constant, NumberType } from "../../dotnet/declarations.js";
import {
  formatDecimal,
  integerRanges,
  type NumberConstant,
  numberConstant,
  parseDecimal,
} from "../../dotnet/number-constants.js";
import { limits } from "../limits.js";
import { convertNumber, fits } from "./numbers.js";

type Table<Operand, Result> = Readonly<Record<string, (left: Operand, right: Operand) => Result | undefined>>;

const comparisons: Table<bigint | number, boolean> = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

const onIntegers: Table<bigint, bigint> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (b === 0n ? undefined : a / b),
  "%": (a, b) => (b === 0n ? undefined : a % b),
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
};

const onReals: Table<number, number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
};

const onBooleans: Table<boolean, boolean> = {
  "&&": (a, b) => a && b,
  "&": (a, b) => a && b,
  "||": (a, b) => a || b,
  "|": (a, b) => a || b,
  "^": (a, b) => a !== b,
  "!=": (a, b) => a !== b,
  "==": (a, b) => a === b,
};

const boolean = (value: boolean | undefined): Constant | undefined =>
  value === undefined ? value : { kind: "boolean", value };

/** A number, a character's code or an enum member's value. */
export function asNumber(value: Constant): NumberConstant | undefined {
  if (value.kind === "char") return numberConstant("UInt16", value.value.charCodeAt(0));
  if (value.kind === "enum") return numberConstant(fits(value.value, "Int64") ? "Int64" : "UInt64", value.value);
  return value.kind === "number" ? value : undefined;
}

export function applyUnary(operator: string, operand: Constant): Constant | undefined {
  if (operand.kind === "boolean") return operator === "!" ? boolean(!operand.value) : undefined;
  if (operand.kind === "enum") return operator === "~" ? { ...operand, value: ~operand.value } : undefined;
  const number = asNumber(operand);
  if (!number) return undefined;
  const type = widened(number.type);
  if (operator === "+") return convertNumber(number, type);
  if (operator === "~") return integerRanges.has(type) ? numberConstant(type, ~BigInt(number.text)) : undefined;
  if (operator !== "-") return undefined;
  if (type === "Decimal") return applyBinary("-", numberConstant(type, 0), number);
  if (!integerRanges.has(type)) return numberConstant(type, -Number(number.text));
  // -2147483648 is an int, although its digits alone are not.
  const negated = -BigInt(number.text);
  return numberConstant(
    type === "Int32" || (type === "UInt32" && negated === -(2n ** 31n)) ? "Int32" : "Int64",
    negated,
  );
}

export function applyBinary(operator: string, left: Constant, right: Constant): Constant | undefined {
  if (left.kind === "boolean" && right.kind === "boolean")
    return boolean(onBooleans[operator]?.(left.value, right.value));
  if (left.kind === "string" || right.kind === "string") return onStrings(operator, left, right);
  const [a, b] = [asNumber(left), asNumber(right)];
  if (!a || !b) return undefined;
  const result = /^(?:<<|>>>?)$/.test(operator) ? shift(operator, a, b) : onNumbers(operator, a, b);
  const member = [left, right].find((operand) => operand.kind === "enum");
  if (!member || result?.kind !== "number" || !integerRanges.has(result.type)) return result;
  // The distance between two members is of the enum's underlying type, which is not known here.
  return operator === "-" && left.kind === right.kind ? undefined : { ...member, value: BigInt(result.text) };
}

/** Null and characters join a string the same in every culture; numbers do not. */
export function textOf(value: Constant): string | undefined {
  return value.kind === "string" || value.kind === "char" ? value.value : value.kind === "null" ? "" : undefined;
}

function onStrings(operator: string, left: Constant, right: Constant): Constant | undefined {
  const [a, b] = [textOf(left), textOf(right)];
  if (a === undefined || b === undefined || a.length + b.length > limits.stringLength) return undefined;
  if (operator === "+") return { kind: "string", value: a + b };
  const isSame = a === b && left.kind === right.kind;
  return operator === "==" || operator === "!=" ? boolean(isSame === (operator === "==")) : undefined;
}

function widened(type: NumberType): NumberType {
  return /Byte|16/.test(type) ? "Int32" : type;
}

/** An int constant that is not negative converts to an unsigned type, and so does not widen it. */
function commonType(a: NumberConstant, b: NumberConstant): NumberType {
  const types = [a.type, b.type];
  const type = (["Decimal", "Double", "Single", "UInt64", "Int64", "UInt32"] as const).find((name) =>
    types.includes(name),
  );
  const needsSign = ({ text }: NumberConstant): boolean => text.startsWith("-");
  return type === "UInt32" && (needsSign(a) || needsSign(b)) ? "Int64" : (type ?? "Int32");
}

function onNumbers(operator: string, left: NumberConstant, right: NumberConstant): Constant | undefined {
  const type = commonType(left, right);
  const [a, b] = [convertNumber(left, type)?.text, convertNumber(right, type)?.text];
  if (a === undefined || b === undefined) return undefined;
  if (type === "Decimal") return onDecimals(operator, a, b);
  const isInteger = integerRanges.has(type);
  const compare = comparisons[operator];
  if (compare) return boolean(isInteger ? compare(BigInt(a), BigInt(b)) : compare(Number(a), Number(b)));
  const result = isInteger ? onIntegers[operator]?.(BigInt(a), BigInt(b)) : onReals[operator]?.(Number(a), Number(b));
  return result === undefined ? undefined : numberConstant(type, result);
}

/** Division, and results too long for a decimal, would be rounded: they are left unknown. */
function onDecimals(operator: string, left: string, right: string): Constant | undefined {
  const [a, b] = [parseDecimal(left), parseDecimal(right)];
  const scale = operator === "*" ? a.scale + b.scale : Math.max(a.scale, b.scale);
  const [x = 0n, y = 0n] = [a, b].map(
    (value) => value.units * 10n ** BigInt(operator === "*" ? 0 : scale - value.scale),
  );
  const compare = comparisons[operator];
  if (compare) return boolean(compare(x, y));
  const units = /^[-+*%]$/.test(operator) ? onIntegers[operator]?.(x, y) : undefined;
  if (units === undefined || scale > 28 || units >= 2n ** 96n || -units >= 2n ** 96n) return undefined;
  return { kind: "number", type: "Decimal", text: formatDecimal({ units, scale }) };
}

function shift(operator: string, left: NumberConstant, right: NumberConstant): Constant | undefined {
  if (!integerRanges.has(left.type) || !integerRanges.has(right.type)) return undefined;
  const type = widened(left.type);
  const bits = type.endsWith("64") ? 64 : 32;
  const count = BigInt(right.text) & BigInt(bits - 1);
  const value = operator === ">>>" ? BigInt.asUintN(bits, BigInt(left.text)) : BigInt(left.text);
  return numberConstant(type, operator === "<<" ? value << count : value >> count);
}
