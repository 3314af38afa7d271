import { limits } from "../limits.js";

type Operator = (left: string, right: string) => boolean;

const isTrue = (value: string): boolean => value.toLowerCase() === "true";

/** Loosest first. */
const precedence: readonly ReadonlyMap<string, Operator>[] = [
  new Map([["||", (left, right) => isTrue(left) || isTrue(right)]]),
  new Map([["&&", (left, right) => isTrue(left) && isTrue(right)]]),
  new Map<string, Operator>([
    ["==", (left, right) => left.toLowerCase() === right.toLowerCase()],
    ["!=", (left, right) => left.toLowerCase() !== right.toLowerCase()],
  ]),
];

/** Evaluates a condition of `#if`. `operand` gives the value of any other token. */
export function evaluateLogic(tokens: readonly string[], operand: (token: string) => string): boolean {
  let next = 0;

  function unary(nesting: number): string {
    const token = tokens[next++];
    if (token === undefined || nesting > limits.nesting) return "false";
    if (token === "!") return String(!isTrue(unary(nesting + 1)));
    if (token !== "(") return operand(token);
    const value = binary(0, nesting + 1);
    next++;
    return value;
  }

  function binary(level: number, nesting: number): string {
    const operators = precedence[level];
    if (!operators) return unary(nesting);
    let value = binary(level + 1, nesting);
    for (let apply = operators.get(tokens[next] ?? ""); apply; apply = operators.get(tokens[next] ?? "")) {
      next++;
      value = String(apply(value, binary(level + 1, nesting)));
    }
    return value;
  }

  return isTrue(binary(0, 0));
}
