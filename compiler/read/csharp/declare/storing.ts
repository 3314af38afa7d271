/** Follows what a setter or a constructor does with one value, once for each kind of value that it may be given. */
import type { Storing, TextStep } from "../../dotnet/declarations.js";
import { ownNameOf } from "../changes/mentions.js";
import { fold } from "../constants/fold.js";
import { resolveTypeSymbol } from "../symbols/names.js";
import type { Scope } from "../symbols/symbols.js";
import type { Syntax } from "../syntax/syntax.js";

type Known = { readonly kind: "known"; readonly value: string | null };
/** The value that was given, after some steps. A blank one is not empty, but has only white space. */
type Given = { readonly kind: "blank" | "filled"; readonly steps: readonly TextStep[] };
/** Undefined for code that is not understood. */
type Result = Known | Given | "throws" | undefined;

interface Run {
  /** The variable that holds the value. */
  readonly name: string;
  /** The field or the property that takes it in the end. */
  readonly target: string | undefined;
  readonly scope: Scope;
  value: Known | Given;
  stored?: Known | Given;
}

const known = (value: string | null): Known => ({ kind: "known", value });
const inputs: readonly (Known | Given)[] = [
  known(null),
  known(""),
  { kind: "blank", steps: [] },
  { kind: "filled", steps: [] },
];

const textSteps: ReadonlyMap<string, TextStep> = new Map([
  ["Trim", "Trim"],
  ["ToUpper", "ToUpper"],
  ["ToLower", "ToLower"],
  ["ToUpperInvariant", "ToUpperInvariant"],
  ["ToLowerInvariant", "ToLowerInvariant"],
]);

/** What statements leave in `target`; or with `result`, what that expression gives after them. */
export function storingOf(
  name: string,
  statements: readonly Syntax[],
  into: { readonly target: string } | { readonly result: Syntax | undefined },
  scope: Scope,
): Storing | undefined {
  const [ofNull, ofEmpty, ofBlank, ofFilled] = inputs.map((value): Result => {
    const run: Run = { name, target: "target" in into ? into.target : undefined, scope, value };
    const outcome = executeAll(statements, run);
    if (outcome === "throws" || outcome === undefined) return outcome;
    if ("target" in into) return run.stored;
    return into.result ? evaluate(into.result, run) : run.value;
  });
  if (!ofNull || !ofEmpty || !ofBlank || typeof ofFilled !== "object" || ofFilled.kind !== "filled") return undefined;
  const outcomeOf = (result: NonNullable<Result>): Storing["ofNull"] => {
    if (result === "throws") return false;
    return result.kind === "known" ? result.value : true;
  };
  return { steps: ofFilled.steps, ofNull: outcomeOf(ofNull), ofEmpty: outcomeOf(ofEmpty), ofBlank: outcomeOf(ofBlank) };
}

export function changesNothing({ steps, ofNull, ofEmpty, ofBlank }: Storing): boolean {
  return steps.length === 0 && ofNull === null && ofEmpty === "" && ofBlank === true;
}

type Outcome = "continues" | "returns" | "throws" | undefined;

function executeAll(statements: readonly Syntax[], run: Run): Outcome {
  for (const statement of statements) {
    const outcome = execute(statement, run);
    if (outcome !== "continues") return outcome;
  }
  return "continues";
}

function execute(node: Syntax, run: Run): Outcome {
  const [first, second, third] = node.children;
  switch (node.type) {
    case "block":
    case "expression_statement":
    case "arrow_expression_clause":
      return executeAll(node.children, run);
    case "throw_statement":
      return "throws";
    case "return_statement":
      return first ? undefined : "returns";
    case "if_statement": {
      const isMet = first && holds(first, run);
      if (isMet === undefined) return undefined;
      const branch = isMet ? second : third;
      return branch ? execute(branch, run) : "continues";
    }
    case "assignment_expression": {
      const value = node.has("=") ? evaluate(second, run) : undefined;
      if (typeof value !== "object") return value;
      if (!first) return undefined;
      if (first.text === run.name) run.value = value;
      else if (run.target !== undefined && ownNameOf(first) === run.target) run.stored = value;
      else if (first.text !== "_") return undefined;
      return "continues";
    }
    default: {
      const result = node.type === "invocation_expression" ? guarded(node, run) : undefined;
      return typeof result === "object" ? "continues" : result;
    }
  }
}

function isOfKind(value: Known | Given, test: string): boolean {
  if (value.kind !== "known") return value.kind === "blank" && test === "NullOrWhiteSpace";
  if (value.value === null || test === "Null") return value.value === null;
  return test === "NullOrEmpty" ? value.value === "" : value.value.trim() === "";
}

/** .NET's `ThrowIf` methods, and those of Ardalis.GuardClauses, which also give their argument back. */
function guarded(call: Syntax, run: Run): Result {
  const callee = call.field("function");
  const [owner] = callee?.children ?? [];
  const [, test] = /^(?:ThrowIf)?(Null(?:OrEmpty|OrWhiteSpace)?)$/.exec(callee?.name ?? "") ?? [];
  if (!owner || !test) return undefined;
  const isGuard = callee?.name.startsWith("ThrowIf")
    ? /^System\.Argument(?:Null)?Exception$/.test(
        resolveTypeSymbol(owner, run.scope)?.fullName ?? `System.${owner.text}`,
      )
    : owner.text === "Guard.Against" && resolveTypeSymbol(owner.children[0] ?? owner, run.scope)?.kind !== "source";
  const value = isGuard ? evaluate(firstArgumentOf(call), run) : undefined;
  return typeof value === "object" && isOfKind(value, test) ? "throws" : value;
}

function firstArgumentOf(call: Syntax): Syntax | undefined {
  const [argument] = call.field("arguments")?.children ?? [];
  return argument?.has(":") ? undefined : argument?.children[0];
}

function holds(node: Syntax, run: Run): boolean | undefined {
  const [first, second] = node.children;
  const negated = (verdict: boolean | undefined): boolean | undefined => (verdict === undefined ? undefined : !verdict);
  const test = (operand: Syntax | undefined, kind: string): boolean | undefined => {
    const value = evaluate(operand, run);
    return typeof value === "object" ? isOfKind(value, kind) : undefined;
  };
  if (!first) return undefined;
  if (node.type === "parenthesized_expression") return holds(first, run);
  if (node.type === "prefix_unary_expression" && node.has("!")) return negated(holds(first, run));
  if (node.type === "invocation_expression") {
    const [, kind] = /^(?:string|String)\.Is(NullOrEmpty|NullOrWhiteSpace)$/.exec(first.text) ?? [];
    return kind === undefined ? undefined : test(firstArgumentOf(node), kind);
  }
  if (!second) return undefined;
  if (node.has("&&") || node.has("||")) {
    const left = holds(first, run);
    return left === node.has("&&") ? holds(second, run) : left;
  }
  const isPattern = node.type === "is_pattern_expression";
  if (!isPattern && !node.has("==") && !node.has("!=")) return undefined;
  const isNegated = isPattern ? second.type === "negated_pattern" : node.has("!=");
  const pattern = isNegated ? second.children[0] : second;
  const other = evaluate(isPattern && pattern?.type === "constant_pattern" ? pattern.children[0] : second, run);
  const value = evaluate(first, run);
  if (typeof value !== "object" || typeof other !== "object" || other.kind !== "known" || other.value) return undefined;
  return (value.kind === "known" && value.value === other.value) !== isNegated;
}

function evaluate(node: Syntax | undefined, run: Run): Result {
  if (!node) return undefined;
  if (ownNameOf(node) === run.name && (node.type === "identifier" || run.target === undefined)) return run.value;
  const [first, second, third] = node.children;
  switch (node.type) {
    case "throw_expression":
      return "throws";
    case "parenthesized_expression":
      return evaluate(first, run);
    case "postfix_unary_expression":
      return node.has("!") ? evaluate(first, run) : undefined;
    case "conditional_expression": {
      const isMet = first && holds(first, run);
      return isMet === undefined ? undefined : evaluate(isMet ? second : third, run);
    }
    case "invocation_expression":
      return guarded(node, run) ?? evaluateCall(node, run);
    default:
  }
  if (node.has("??")) {
    const left = evaluate(first, run);
    return typeof left === "object" && isOfKind(left, "Null") ? evaluate(second, run) : left;
  }
  const constant = fold(node, run.scope, new Set([run.name]));
  if (constant.kind === "null") return known(null);
  return constant.kind === "string" && /^[ -~]*$/.test(constant.value) ? known(constant.value) : undefined;
}

function evaluateCall(call: Syntax, run: Run): Result {
  const callee = call.field("function");
  const [receiver] = callee?.children ?? [];
  const step = textSteps.get((callee?.child("member_binding_expression") ?? callee)?.name ?? "");
  const value = step && !call.field("arguments")?.children.length ? evaluate(receiver, run) : undefined;
  if (!step || typeof value !== "object") return value;
  if (value.kind !== "known")
    return step === "Trim" && value.kind === "blank" ? known("") : { ...value, steps: [...value.steps, step] };
  if (value.value === null) return isConditional(call) ? value : "throws";
  return value.value === "" ? value : undefined;
}

/** A `?.` cuts short the whole chain. */
function isConditional({ type, children: [left] }: Syntax): boolean {
  if (type === "conditional_access_expression") return true;
  return (
    (type === "invocation_expression" || type === "member_access_expression") &&
    left !== undefined &&
    isConditional(left)
  );
}
