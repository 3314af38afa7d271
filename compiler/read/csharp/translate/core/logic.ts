/** Builds conditions and asks about expressions, with an eye to what can throw: that must never be folded away. */
import { and, binary, call, constant, not, or } from "../../../../model/build.js";
import type { Builtin, Expression } from "../../../../model/index.js";
import { type Node, nodesIn } from "../../../../model/walk.js";

export const always: Expression = constant(true);
export const never: Expression = constant(false);

export function isConstant(expression: Expression, value: boolean | null): boolean {
  return expression.kind === "constant" && expression.value === value;
}

export function global(object: string, name?: string): Expression {
  const owner: Expression = { kind: "global", name: object };
  return name === undefined ? owner : { kind: "member", object: owner, name };
}

export function method(object: Expression, name: string, ...operands: Expression[]): Expression {
  return call({ kind: "member", object, name }, ...operands);
}

export function isCallOf(
  node: Node | undefined,
  ...names: readonly Builtin[]
): node is Extract<Node, { kind: "call" }> & { readonly callee: { readonly kind: "builtin" } } {
  return node?.kind === "call" && node.callee.kind === "builtin" && names.includes(node.callee.name);
}

/** The builtins that leave some values to the server. */
export const undecidable: readonly Builtin[] = [
  "tryCreateUri",
  "createUri",
  "isWellFormedUri",
  "isAbsoluteUri",
  "checkHostName",
  "escapedUri",
  "uriToText",
  "uriScheme",
  "uriHost",
  "uriHostType",
  "uriPort",
  "hasDefaultPort",
  "uriAuthority",
  "isLoopbackUri",
  "uriUserInfo",
  "uriPath",
  "uriQuery",
  "uriFragment",
  "uriPathAndQuery",
  "tryParseAddress",
  "parseAddress",
  "isLoopbackAddress",
  "tryCreateMailAddress",
  "createMailAddress",
  "mailPart",
  "numericValueOf",
  "compareUniversal",
  "tryParseAnyDate",
  "tryParseAnyDay",
  "tryParseAnyTime",
  "tryParseAnySpan",
  "plainNumeralOrNull",
  "plainlySearchable",
  "filledArray",
];

/** The builtins that can throw, change a collection, or run a lazy query. */
const effectful: readonly Builtin[] = [
  ...undecidable,
  "jsonKindOf",
  "fromBase64",
  "setItem",
  ...(["raise", "present", "quotientOf", "remainderOf", "checkedWithin", "parsedWith", "parsedInteger"] as const),
  ...(["addDecimals", "subtractDecimals", "multiplyDecimals", "divideDecimals", "decimalRemainder"] as const),
  ...(["roundDecimal", "doubleToDecimal", "sliceOf", "replaceText", "characterAt"] as const),
  ...([
    "roundDouble",
    "roundDoubleExactly",
    "doubleToExactDecimal",
    "padText",
    "insertText",
    "removeText",
    "indexFrom",
  ] as const),
  ...(["dateFrom", "daysInMonth", "addTicks", "addMonths", "addYears", "ticksIn"] as const),
  ...(["itemAt", "valueAt", "addIfAbsent", "integersFrom", "onlyItem", "anyItem", "firstItem", "allItems"] as const),
];

/** Whether nothing is lost if it is not evaluated. */
export function isTotal(...roots: readonly Node[]): boolean {
  const hasEffect = (node: Node): boolean =>
    isCallOf(node, ...effectful) || (node.kind === "call" && node.callee.kind === "helper");
  return !nodesIn(roots).some(hasEffect);
}

/** Whether it reads as well twice as a variable would. */
export function isSimple(expression: Expression): boolean {
  if (expression.kind === "member") return isSimple(expression.object);
  return expression.kind === "once" || (expression.kind !== "list" && nodesIn([expression]).length === 1);
}

export function both(a: Expression, b: Expression): Expression {
  return isConstant(b, false) && isTotal(a) ? never : and(a, b);
}

export function either(a: Expression, b: Expression): Expression {
  return isConstant(b, true) && isTotal(a) ? always : or(a, b);
}

/** Turns `a && b` into `!a || !b`, where that leaves no more negations than before. */
export function negate(condition: Expression): Expression {
  if (condition.kind !== "binary" || (condition.operator !== "&&" && condition.operator !== "||"))
    return not(condition);
  const turned = binary(negate(condition.left), condition.operator === "&&" ? "||" : "&&", negate(condition.right));
  const negations = (root: Expression): number => nodesIn([root]).filter(({ kind }) => kind === "unary").length;
  return negations(turned) <= negations(condition) + 1 ? turned : not(condition);
}

export function conditional(test: Expression, yes: Expression, no: Expression): Expression {
  if (test.kind === "constant") return test.value ? yes : no;
  return { kind: "conditional", test, yes, no };
}

/** A conditional between booleans. */
export function decide(test: Expression, yes: Expression, no: Expression): Expression {
  if (yes.kind === "constant") return yes.value ? either(test, no) : both(negate(test), no);
  if (no.kind === "constant") return no.value ? either(negate(test), yes) : both(test, yes);
  return conditional(test, yes, no);
}

/** The expressions that cannot be null when a condition comes out as `outcome`. */
export function presentWhen(condition: Expression, outcome: boolean): Expression[] {
  if (condition.kind === "unary" && condition.operator === "!") return presentWhen(condition.operand, !outcome);
  if (isCallOf(condition, "isNullOrEmpty", "isNullOrWhiteSpace")) return outcome ? [] : [...condition.arguments];
  if (condition.kind !== "binary") return [];
  const { operator, left, right } = condition;
  if (operator === (outcome ? "&&" : "||")) return [...presentWhen(left, outcome), ...presentWhen(right, outcome)];
  return operator === (outcome ? "!==" : "===") && isConstant(right, null) ? [left] : [];
}

/**
 * Copies expressions or steps, with what `change` gives in place of a node; among steps, that may be several. What
 * holds no changed node is not copied.
 */
export function rewrite<T>(tree: T, change: (node: Node) => Node | readonly Node[] | undefined): T {
  const visit = (part: unknown): unknown => {
    if (typeof part !== "object" || part === null) return part;
    const changed = "kind" in part ? change(part as Node) : undefined;
    if (changed !== undefined || ("kind" in part && part.kind === "constant")) return changed ?? part;
    const entries = Object.entries(part).map(([key, child]) => [key, visit(child), child] as const);
    if (entries.every(([, after, before]) => after === before)) return part;
    if (!Array.isArray(part)) return Object.fromEntries(entries.map(([key, after]) => [key, after]));
    return entries.flatMap(([, after, before]) => (Array.isArray(before) ? [after] : after));
  };
  return visit(tree) as T;
}
