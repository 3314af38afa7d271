/** Evaluates constant expressions, and the `typeof` and arrays that attributes take besides. */

import type { Constant } from "../../dotnet/declarations.js";
import { keptConstant } from "../../dotnet/kept.js";
import { numberConstant } from "../../dotnet/number-constants.js";
import { limits } from "../limits.js";
import { declaratorsOf, declaredTypeOf, findMembers, initializerOf, typesInScope } from "../symbols/members.js";
import { resolveTypeSymbol } from "../symbols/names.js";
import { keptNameOf, type MemberSymbol, type Scope, type TypeSymbol } from "../symbols/symbols.js";
import { namespacesInScope, resolveType } from "../symbols/types.js";
import { parseSound } from "../syntax/parse.js";
import type { Syntax } from "../syntax/syntax.js";
import { convert, convertTo } from "./convert.js";
import { integerLiteral, realLiteral } from "./numbers.js";
import { applyBinary, applyUnary, asNumber } from "./operators.js";
import { characterValue, type Hole, stringParts } from "./strings.js";

interface Context {
  readonly scope: Scope;
  readonly depth: number;
  /** Names that mean something other than a constant here, such as parameters. */
  readonly locals?: ReadonlySet<string> | undefined;
}

type Folder = (node: Syntax, context: Context) => Constant | undefined;

/** The value of an expression: `unknown`, unless it is constant. */
export function fold(node: Syntax, scope: Scope, locals?: ReadonlySet<string>): Constant {
  const { constantsRead, kept } = scope.compilation;
  const start = constantsRead.length;
  const value = evaluate(node, { scope, depth: 0, locals });
  if (value) return value;
  const keptName = constantsRead
    .slice(start)
    .map((member) => keptNameOf(member, kept))
    .find(Boolean);
  return keptName ? keptConstant(keptName) : unknown(node);
}

export function unknown(node: Syntax): Constant {
  return { kind: "unknown", text: node.text.replace(/\s+/g, " ") };
}

/** The value of a `const` field or an enum member. One that `keepOnServer` covers has none. */
export function constantOf(member: MemberSymbol, depth = 0): Constant | undefined {
  const { constantsRead, kept } = member.scope.compilation;
  constantsRead.push(member);
  if (keptNameOf(member, kept)) return undefined;
  if (member.value === "folding") {
    const { scope, syntax, name } = member;
    scope.compilation.diagnostics.report("constant-cycle", scope.file.position(syntax), { name });
    return undefined;
  }
  if (member.value) constantsRead.push(...(member.madeOf ?? []));
  else {
    const start = constantsRead.length;
    member.value = "folding";
    const context = { scope: member.scope, depth };
    member.value = (member.owner.form === "enum" ? enumValue : fieldValue)(member, context) ?? unknown(member.syntax);
    // The members of a long enum would each list all those before them.
    if (member.owner.form !== "enum") member.madeOf = [...new Set(constantsRead.slice(start))];
  }
  return member.value.kind === "unknown" ? undefined : member.value;
}

function fieldValue({ syntax, name }: MemberSymbol, context: Context): Constant | undefined {
  const declarator = syntax.has("const") ? declaratorsOf(syntax).find((field) => field.name === name) : undefined;
  const initializer = declarator && initializerOf(declarator);
  const type = declaredTypeOf(syntax);
  if (initializer?.type === "default_expression") return defaultOf(type, context);
  return converted(evaluate(initializer, context), type, context);
}

function enumValue(member: MemberSymbol, context: Context): Constant | undefined {
  let [counted, steps] = [member, 0];
  // Members without a value count up from the last one that has one.
  while (counted.previous && !counted.syntax.has("=") && typeof counted.value !== "object") {
    [counted, steps] = [counted.previous, steps + 1];
  }
  const written = initializerOf(counted.syntax);
  const own = (): Constant | undefined => (written ? evaluate(written, context) : numberConstant("Int32", 0));
  const start = steps === 0 ? own() : constantOf(counted, context.depth + 1);
  const value = start && applyBinary("+", start, numberConstant("Int32", steps));
  return value && convertTo(value, member.owner);
}

function evaluate(node: Syntax | undefined, context: Context): Constant | undefined {
  if (!node) return undefined;
  const { scope, depth, locals } = context;
  if (depth < limits.depth) return folders[node.type]?.(node, { scope, depth: depth + 1, locals });
  scope.compilation.diagnostics.report("constant-too-deep", scope.file.position(node), { limit: limits.depth });
  return undefined;
}

function converted(value: Constant | undefined, type: Syntax | undefined, { scope }: Context): Constant | undefined {
  return value && type ? convert(value, type, scope) : undefined;
}

function defaultOf(type: Syntax | undefined, context: Context): Constant | undefined {
  const symbol = type && resolveTypeSymbol(type, context.scope);
  if (type?.type === "nullable_type" || symbol?.form === "class") return { kind: "null" };
  if (symbol?.fullName === "System.Boolean") return { kind: "boolean", value: false };
  return symbol && convertTo(numberConstant("Int32", 0), symbol);
}

/** `found` tells a member that is no constant, which hides those further out, from no member at all. */
function memberValue(type: TypeSymbol, name: string, { depth }: Context): { found: Constant | undefined } | undefined {
  if (type.kind === "library") return type.constants.has(name) ? { found: type.constants.get(name) } : undefined;
  const [member] = findMembers(type, name);
  return member && { found: constantOf(member, depth) };
}

const foldName: Folder = ({ name }, context) => {
  if (context.locals?.has(name)) return undefined;
  for (const type of typesInScope(context.scope)) {
    const member = memberValue(type, name, context);
    if (!member) continue;
    // Within its own enum, a member is a number.
    const isSibling = type.form === "enum" && type === context.scope.container;
    return isSibling && member.found ? asNumber(member.found) : member.found;
  }
  return undefined;
};

const foldString: Folder = (node, context) => {
  let value: Constant | undefined = { kind: "string", value: "" };
  for (const part of stringParts(node)) {
    const next: Constant | undefined =
      typeof part === "string" ? { kind: "string", value: part } : foldHole(part, context);
    value = value && next && applyBinary("+", value, next);
  }
  return value;
};

function foldHole(hole: Hole, context: Context): Constant | undefined {
  return hole.format === undefined ? evaluate(parseSound("expression", hole, context.scope), context) : undefined;
}

const foldItems: Folder = (list, context) => {
  const items = list.children.map((item) => evaluate(item, context));
  return items.every((item) => item !== undefined) ? { kind: "array", items } : undefined;
};

const foldOnlyChild: Folder = (node, context) => evaluate(node.children[0], context);

const folders: Readonly<Record<string, Folder>> = {
  null_literal: () => ({ kind: "null" }),
  boolean_literal: ({ text }) => ({ kind: "boolean", value: text === "true" }),
  integer_literal: ({ text }) => integerLiteral(text),
  real_literal: ({ text }) => realLiteral(text),
  character_literal: (node) => ({ kind: "char", value: characterValue(node) }),
  string_literal: foldString,
  identifier: foldName,
  parenthesized_expression: foldOnlyChild,
  checked_expression: foldOnlyChild,
  collection_element: foldOnlyChild,
  expression_element: foldOnlyChild,
  implicit_array_creation_expression: foldOnlyChild,
  collection_expression: foldItems,
  initializer_expression: foldItems,
  postfix_unary_expression: (node, context) => (node.has("!") ? foldOnlyChild(node, context) : undefined),
  default_expression: (node, context) => defaultOf(node.field("type"), context),
  cast_expression: (node, context) => converted(evaluate(node.field("value"), context), node.field("type"), context),
  typeof_expression: ({ children: [type] }, { scope }) => type && { kind: "type", type: resolveType(type, scope) },
  member_access_expression(node, context) {
    const [left] = node.children;
    const type = left && resolveTypeSymbol(left, context.scope);
    if (type || !left) return type && memberValue(type, node.name, context)?.found;
    const { scope, locals } = context;
    const [root = ""] = left.text.split(".");
    const isValue = (): boolean =>
      typesInScope(scope).some((each) => each.kind === "source" && findMembers(each, root).length > 0);
    const compiled = scope.compilation.packageConstants.find(left.text, node.name, () => namespacesInScope(scope));
    return compiled && !locals?.has(root) && !isValue() ? compiled : undefined;
  },
  invocation_expression(node) {
    const argument = node.field("function")?.text === "nameof" ? node.field("arguments")?.children[0] : undefined;
    return argument && { kind: "string", value: argument.children[0]?.name ?? "" };
  },
  array_creation_expression(node, context) {
    const items = node.child("initializer_expression");
    if (items) return converted(evaluate(items, context), node.field("type"), context);
    return /\[\s*0\s*\]$/.test(node.text) ? { kind: "array", items: [] } : undefined;
  },
  prefix_unary_expression(node, context) {
    const operand = foldOnlyChild(node, context);
    const value = operand && applyUnary(node.tokens[0] ?? "", operand);
    // `~` wraps around within the enum's underlying type.
    const type = value?.kind === "enum" && context.scope.compilation.symbols.sourceTypes.get(value.type);
    return value && type ? convertTo(value, type) : value;
  },
  binary_expression(node, context) {
    const [left, right] = node.children.map((operand) => evaluate(operand, context));
    return left && right && applyBinary(node.tokens[0] ?? "", left, right);
  },
  conditional_expression({ children: [condition, ...branches] }, context) {
    const test = evaluate(condition, context);
    return test?.kind === "boolean" ? evaluate(branches[test.value ? 0 : 1], context) : undefined;
  },
};
