/** Follows the `Read` method of a `JsonConverter<string>`, once for each kind of token that it may be given. */
import type { TextReading, TextStep } from "../../dotnet/declarations.js";
import type { Syntax } from "../syntax/syntax.js";

/** The steps that lead from the token's text to a value. Undefined for code that is not understood. */
type Result = readonly TextStep[] | "throws" | undefined;

interface Run {
  readonly reader: string;
  /** A member of `JsonTokenType`. */
  readonly token: string;
  readonly locals: Map<string, Result>;
}

const otherTokens = ["Number", "True", "False", "StartObject", "StartArray"];

export function textReadingOf(method: Syntax): TextReading | undefined {
  const reader = method.child("parameter_list")?.children[0]?.name ?? "";
  const body = method.field("body");
  const resultFor = (token: string): Result => {
    const result = body && execute(body, { reader, token, locals: new Map() });
    return result === "continues" ? undefined : result;
  };
  const steps = resultFor("String");
  if (steps === undefined || steps === "throws") return undefined;
  return { steps, refusesOtherTokens: otherTokens.every((token) => resultFor(token) === "throws") };
}

function execute(node: Syntax, run: Run): Result | "continues" {
  const [first, second, third] = node.children;
  switch (node.type) {
    case "block":
      for (const statement of node.children) {
        const result = execute(statement, run);
        if (result !== "continues") return result;
      }
      return "continues";
    case "if_statement": {
      const isMet = first && holds(first, run);
      const branch = isMet ? second : third;
      return isMet === undefined ? undefined : branch ? execute(branch, run) : "continues";
    }
    case "local_declaration_statement":
      for (const declarator of first?.all("variable_declarator") ?? []) {
        const value = evaluate(declarator.children[1], run);
        if (!Array.isArray(value)) return value;
        run.locals.set(declarator.name, value);
      }
      return "continues";
    case "throw_statement":
      return "throws";
    default:
      return node.type === "return_statement" || node.type === "arrow_expression_clause"
        ? evaluate(first, run)
        : undefined;
  }
}

function compact({ text }: Syntax): string {
  return text.replace(/\s/g, "");
}

function holds(condition: Syntax, { reader, token }: Run): boolean | undefined {
  const [, owner, operator, named] =
    /^(\w+)\.TokenType(==|!=|isnot|is)[\w.]*JsonTokenType\.(\w+)$/.exec(compact(condition)) ?? [];
  return owner === reader ? (named === token) === (operator === "==" || operator === "is") : undefined;
}

function evaluate(node: Syntax | undefined, run: Run): Result {
  if (!node) return undefined;
  const [first, second, third] = node.children;
  switch (node.type) {
    case "identifier":
      return run.locals.get(node.name);
    case "throw_expression":
      return "throws";
    case "parenthesized_expression":
      return evaluate(first, run);
    case "postfix_unary_expression":
    case "binary_expression":
      // The text of a string is never null.
      return node.has("!") || node.has("??") ? evaluate(first, run) : undefined;
    case "conditional_expression": {
      const isMet = first && holds(first, run);
      return isMet === undefined ? undefined : evaluate(isMet ? second : third, run);
    }
    case "switch_expression":
      return first && compact(first) === `${run.reader}.TokenType`
        ? evaluateArms(node.all("switch_expression_arm"), run)
        : undefined;
    default:
      return node.type === "invocation_expression" && first && second
        ? evaluateCall(first, second.children, run)
        : undefined;
  }
}

function evaluateArms(arms: readonly Syntax[], run: Run): Result {
  for (const arm of arms) {
    const [, named] = /^(?:_|[\w.]*JsonTokenType\.(\w+))=>/.exec(compact(arm)) ?? [undefined, ""];
    if (named === "") return undefined;
    if (named === undefined || named === run.token) return evaluate(arm.children.at(-1), run);
  }
  return "throws";
}

function evaluateCall(callee: Syntax, [argument]: readonly Syntax[], run: Run): Result {
  const name = compact(callee);
  const then = (step: TextStep, before: Result): Result => (Array.isArray(before) ? [...before, step] : before);
  if (name === `${run.reader}.GetString`) return run.token === "String" ? [] : "throws";
  if (/^(?:System\.Net\.)?WebUtility\.HtmlEncode$/.test(name))
    return then("HtmlEncode", evaluate(argument?.children.at(-1), run));
  return name.endsWith(".Trim") && !argument ? then("Trim", evaluate(callee.children[0], run)) : undefined;
}

/** For a `Read` that is no more than `new Id(reader.GetGuid())`, the type that it reads. */
export function wrappedTypeOf(method: Syntax): string | undefined {
  const reader = method.child("parameter_list")?.children[0]?.name ?? "";
  const [only, another] = method.field("body")?.children ?? [];
  const made = only?.type === "return_statement" ? only.children[0] : only;
  if (another || !made?.type.endsWith("object_creation_expression") || made.child("initializer_expression"))
    return undefined;
  const written = made.field("type")?.text;
  const list = made.child("argument_list");
  if (!list || (written !== undefined && written !== method.field("returns")?.text.replace("?", ""))) return undefined;
  const [, owner, type] = /^\((\w+)\.Get(Guid|Int32|Int64|Decimal|String)\(\)!?\)$/.exec(compact(list)) ?? [];
  return owner === reader ? `System.${type}` : undefined;
}
