import { ts } from "ts-morph";
import {
  ClassValue,
  Closure,
  isPrimitive,
  known,
  Native,
  ObjectValue,
  type Scope,
  Unevaluated,
  type Value,
} from "./values.js";

/** Typed for numbers, but given any primitives: the host converts them as the server's would. */
const arithmetic: Readonly<Record<string, (left: number, right: number) => Value>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "**": (left, right) => left ** right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
  "|": (left, right) => left | right,
  "&": (left, right) => left & right,
  "^": (left, right) => left ^ right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
};

/** Whether the left operand is the result. */
const shortCircuits: Readonly<Record<string, (left: Value) => boolean>> = {
  "&&": (left) => !left,
  "||": (left) => Boolean(left),
  "??": (left) => !isNil(left),
};

/** The classes whose instances the evaluator holds as the host's own. */
const hostTypes = new Map([Array, Date, RegExp].map((type) => [type.name, type]));

export function operate(node: ts.BinaryExpression, operator: string, scope: Scope): Value {
  const left = known(scope.evaluate(node.left));
  const stopsAt = shortCircuits[operator];
  if (stopsAt) return stopsAt(left) ? left : scope.evaluate(node.right);
  const right = known(scope.evaluate(node.right));
  if (operator === "===" || operator === "!==") return isSame(left, right) === (operator === "===");
  if ((operator === "==" || operator === "!=") && (isNil(left) || isNil(right) || typeof left === typeof right)) {
    return isSame(left ?? null, right ?? null) === (operator === "==");
  }
  if (operator === "in" && right instanceof ObjectValue) return right.has(String(left));
  const type = operator === "instanceof" && right instanceof Native && hostTypes.get(right.name);
  if (type) return left instanceof type;
  const compute = arithmetic[operator];
  return compute && isOperand(left) && isOperand(right) ? compute(left, right) : new Unevaluated(node, scope);
}

function isNil(value: Value): boolean {
  return value === null || value === undefined;
}

function isOperand(value: Value): value is number {
  return isPrimitive(value) && typeof value !== "bigint";
}

export function isSame(left: Value, right: Value): boolean {
  return left instanceof Native && right instanceof Native ? left.name === right.name : left === right;
}

export function operateOnOne(node: ts.PrefixUnaryExpression, scope: Scope): Value {
  const operand = known(scope.evaluate(node.operand));
  if (node.operator === ts.SyntaxKind.ExclamationToken) return !operand;
  if (isOperand(operand) && node.operator === ts.SyntaxKind.MinusToken) return -operand;
  if (isOperand(operand) && node.operator === ts.SyntaxKind.PlusToken) return +operand;
  return new Unevaluated(node, scope);
}

export function isCallable(value: Value): boolean {
  return value instanceof Closure || value instanceof Native || value instanceof ClassValue;
}

export function typeOf(value: Value): string {
  return isCallable(value) ? "function" : typeof known(value);
}
