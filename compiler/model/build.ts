/** Shorthand for readers. The constructors fold what is constant, which keeps the output free of dead code. */
import type { Builtin } from "./builtins/index.js";
import type { BinaryOperator, Expression, TextPart } from "./expression.js";
import type { Json } from "./json.js";
import type { Message, Step, Steps } from "./step.js";

export const subject: Expression = { kind: "subject" };
export const undefinedValue: Expression = { kind: "undefined" };

export function constant(value: Json | undefined | bigint): Expression {
  if (value === undefined) return undefinedValue;
  if (typeof value === "bigint") return { kind: "bigint", digits: String(value) };
  if (typeof value !== "number" || Number.isFinite(value)) return { kind: "constant", value };
  return { kind: "nonFinite", value: value > 0 ? "Infinity" : value < 0 ? "-Infinity" : "NaN" };
}

export function builtin(name: Builtin): Expression {
  return { kind: "builtin", name };
}

export function call(callee: Builtin | Expression, ...args: Expression[]): Expression {
  return { kind: "call", callee: typeof callee === "string" ? builtin(callee) : callee, arguments: args };
}

export function member(object: Expression, name: string): Expression {
  return { kind: "member", object, name };
}

export function binary(left: Expression, operator: BinaryOperator, right: Expression): Expression {
  return { kind: "binary", operator, left, right };
}

export function once(hint: string, value: Expression): Expression {
  return { kind: "once", hint, value };
}

function isConstant(expression: Expression, value: boolean): boolean {
  return expression.kind === "constant" && expression.value === value;
}

// `<` and its kin are missing on purpose: NaN fails both them and their opposites.
const opposites: Partial<Record<BinaryOperator, BinaryOperator>> = {
  "===": "!==",
  "!==": "===",
  "==": "!=",
  "!=": "==",
};

const oppositeOrders: typeof opposites = { "<": ">=", "<=": ">", ">": "<=", ">=": "<" };

/** The operand is taken as a condition: only its truth is kept. So it is with `and` and `or`. */
export function not(operand: Expression): Expression {
  if (operand.kind === "constant") return constant(!operand.value);
  if (operand.kind === "unary" && operand.operator === "!") return operand.operand;
  if (operand.kind === "binary") {
    const operator = (operand.isTotalOrder ? oppositeOrders : opposites)[operand.operator];
    if (operator) return { ...operand, operator };
  }
  return { kind: "unary", operator: "!", operand };
}

function chain(operator: "&&" | "||", neutral: boolean, operands: readonly Expression[]): Expression {
  return operands.reduce((left, right) => {
    if (isConstant(left, !neutral) || isConstant(right, neutral)) return left;
    return isConstant(left, neutral) ? right : binary(left, operator, right);
  }, constant(neutral));
}

export function and(...operands: Expression[]): Expression {
  return chain("&&", true, operands);
}

export function or(...operands: Expression[]): Expression {
  return chain("||", false, operands);
}

export function when(test: Expression, steps: Steps): Steps {
  if (steps.length === 0 || isConstant(test, false)) return [];
  return isConstant(test, true) ? steps : [{ kind: "when", test, steps }];
}

export function inStages(...all: Steps[]): Steps {
  const stages = all.filter((stage) => stage.length > 0);
  return stages.length > 1 ? [{ kind: "stages", stages } satisfies Step] : (stages[0] ?? []);
}

/** Several times as fast as `flat`, whose result also has room to spare. */
export function concatenated<T>(lists: readonly (readonly T[])[]): T[] {
  return ([] as T[]).concat(...lists);
}

export function message(...parts: TextPart[]): Message {
  return { parts };
}
