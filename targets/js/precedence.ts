import type { BinaryOperator, Expression } from "../../compiler/model/index.js";

/** How tightly JavaScript binds each form. An operand that binds less than its place demands gets parentheses. */
export const Level = { any: 0, conditional: 1, unary: 12, primary: 13 } as const;

const binaryLevels: Readonly<Record<BinaryOperator, number>> = {
  ...{ "??": 2, "||": 2, "&&": 3 },
  ...{ "|": 4, "^": 5, "&": 6 },
  ...{ "===": 7, "!==": 7, "==": 7, "!=": 7 },
  ...{ "<": 8, "<=": 8, ">": 8, ">=": 8 },
  ...{ "<<": 9, ">>": 9, ">>>": 9 },
  ...{ "+": 10, "-": 10, "*": 11, "/": 11, "%": 11 },
};

export function levelOf(expression: Expression): number {
  switch (expression.kind) {
    case "lambda":
    case "carried":
      return Level.any;
    case "conditional":
      return Level.conditional;
    case "binary":
      return binaryLevels[expression.operator];
    case "unary":
    case "nonFinite":
    case "bigint":
      return Level.unary;
    case "constant":
      return typeof expression.value === "number" ? Level.unary : Level.primary;
    default:
      return Level.primary;
  }
}

const logical = new Set<BinaryOperator>(["??", "||", "&&"]);

export function levelForOperand(operator: BinaryOperator, operand: Expression, side: "left" | "right"): number {
  const level = binaryLevels[operator];
  if (logical.has(operator) && operand.kind === "binary" && logical.has(operand.operator)) {
    // Mixing `??` with the others is an error without parentheses, and mixing `&&` with `||` is hard to read.
    return operand.operator === operator ? level : Level.primary;
  }
  return side === "left" ? level : level + 1;
}
