import { existsSync } from "node:fs";
import { limits } from "../../limits.js";
import { compareVersions } from "../frameworks.js";
import { resolveWritten } from "../paths.js";
import type { ProjectElement, Unevaluated } from "./elements.js";
import { versionOf } from "./functions.js";
import type { Value } from "./properties.js";
import { endOfParentheses, endOfQuoted, unescaped } from "./text.js";

/** Whether a condition holds, or what keeps that from being known. */
export type Truth = boolean | Unevaluated;

export function both(left: Truth, right: Truth): Truth {
  if (left === false || right === false) return false;
  return left === true ? right : left;
}

export function not(truth: Truth): Truth {
  return typeof truth === "boolean" ? !truth : truth;
}

export function either(left: Truth, right: Truth): Truth {
  return not(both(not(left), not(right)));
}

/** `folder` is what `Exists` starts from. */
export function truthOf(element: ProjectElement, folder: string, expand: (text: string) => Value): Truth {
  const condition = element.attributes["Condition"]?.trim();
  if (!condition) return true;
  const failure = { text: condition, element };
  const tokens = tokenize(condition);
  let next = 0;
  const take = (token: string): boolean => tokens[next]?.toLowerCase() === token && ++next > 0;
  const operand = (): Value => {
    const { text, unevaluated } = expand((tokens[next++] ?? "").replace(/^'(.*)'$/s, "$1"));
    return { text: unescaped(text), unevaluated };
  };

  function disjunction(nesting: number): Truth {
    let truth = conjunction(nesting);
    while (take("or")) truth = either(truth, conjunction(nesting));
    return truth;
  }

  function conjunction(nesting: number): Truth {
    let truth = factor(nesting);
    while (take("and")) truth = both(truth, factor(nesting));
    return truth;
  }

  function factor(nesting: number): Truth {
    if (nesting > limits.nesting) return failure;
    if (take("!")) return not(factor(nesting + 1));
    if (take("(")) {
      const truth = disjunction(nesting + 1);
      return take(")") ? truth : failure;
    }
    return tokens[next + 1] === "(" ? call() : comparison();
  }

  function call(): Truth {
    const name = tokens[next]?.toLowerCase();
    next += 2;
    const { text, unevaluated } = operand();
    if (!take(")")) return failure;
    if (name === "hastrailingslash") return unevaluated ?? /[\\/]$/.test(text);
    if (name === "exists") return unevaluated ?? (text.trim() !== "" && existsSync(resolveWritten(folder, text)));
    return failure;
  }

  function comparison(): Truth {
    const left = operand();
    const operator = tokens[next] ?? "";
    if (!/^(?:[=!<>]=|[<>])$/.test(operator)) return left.unevaluated ?? booleanOf(left.text) ?? failure;
    next++;
    const right = operand();
    return left.unevaluated ?? right.unevaluated ?? compare(left.text, operator, right.text) ?? failure;
  }

  const truth = disjunction(0);
  return next === tokens.length ? truth : failure;
}

function booleanOf(text: string): boolean | undefined {
  if (/^(?:true|on|yes|!false|!off|!no)$/i.test(text)) return true;
  return /^(?:false|off|no|!true|!on|!yes)$/i.test(text) ? false : undefined;
}

function numberOf(text: string): number | undefined {
  return /^(?:[-+]?\d+(?:\.\d*)?|0x[\da-f]+)$/i.test(text.trim()) ? Number(text) : undefined;
}

function compare(left: string, operator: string, right: string): boolean | undefined {
  if (operator === "==" || operator === "!=") {
    const meaningOf = (text: string): unknown => numberOf(text) ?? booleanOf(text) ?? text.toLowerCase();
    return (meaningOf(left) === meaningOf(right)) === (operator === "==");
  }
  const order = orderOf(left, right);
  if (order === undefined) return undefined;
  return order === 0 ? operator.endsWith("=") : order < 0 === operator.startsWith("<");
}

function orderOf(left: string, right: string): number | undefined {
  const difference = (numberOf(left) ?? Number.NaN) - (numberOf(right) ?? Number.NaN);
  if (!Number.isNaN(difference)) return difference;
  const first = versionOf(left);
  const second = versionOf(right);
  return first && second && compareVersions(first, second);
}

/** Operators, and operands with the quotes and parentheses that they hold. */
function tokenize(condition: string): string[] {
  const tokens: string[] = [];
  const pattern = /[=!<>]=|[$@%]\(|[\w.-]+|\S/g;
  for (let found = pattern.exec(condition); found; found = pattern.exec(condition)) {
    const { 0: opening, index } = found;
    let end = pattern.lastIndex;
    if (opening === "'") end = endOfQuoted(condition, index);
    else if (opening.length > 1 && opening.endsWith("(")) end = endOfParentheses(condition, index + 1);
    pattern.lastIndex = end < 0 ? condition.length : end;
    tokens.push(condition.slice(index, pattern.lastIndex));
  }
  return tokens;
}
