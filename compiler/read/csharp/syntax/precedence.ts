/**
 * The grammar groups some operators as C# does not: it reads `!a?.B` as `(!a)?.B`, `a is null || b` as
 * `a is (null || b)`, and `(a) - b` as a cast. So each run of operators is laid out flat, and grouped again.
 */
import type { ShapeNode } from "./syntax.js";

/** From the loosest to the tightest. */
const order = [
  ...["assignment", "?:", "??", "||", "&&", "|", "^", "&", "== !=", "< <= > >= is"],
  ...["or", "and", "not", "pattern", "<< >> >>>", "+ -", "* / %", "switch", "prefix", "postfix"],
];
const levels = new Map(order.flatMap((names, level) => names.split(" ").map((name) => [name, level])));
const rightToLeft = ["assignment", "?:", "??"];

/** An operator's name in `order`, if that is not its token, and the sides on which it has an operand. */
type Form = readonly [name: string | undefined, sides: "left" | "right" | "both"];

const forms: Readonly<Record<string, Form>> = {
  assignment_expression: ["assignment", "both"],
  lambda_expression: ["assignment", "right"],
  throw_expression: ["assignment", "right"],
  conditional_expression: ["?:", "both"],
  binary_expression: [undefined, "both"],
  is_pattern_expression: ["is", "both"],
  is_expression: ["is", "left"],
  as_expression: ["is", "left"],
  or_pattern: ["or", "both"],
  and_pattern: ["and", "both"],
  negated_pattern: ["not", "right"],
  constant_pattern: ["pattern", "right"],
  relational_pattern: ["pattern", "right"],
  switch_expression: ["switch", "left"],
  prefix_unary_expression: ["prefix", "right"],
  cast_expression: ["prefix", "right"],
  conditional_access_expression: ["postfix", "left"],
  member_access_expression: ["postfix", "left"],
  element_access_expression: ["postfix", "left"],
  invocation_expression: ["postfix", "left"],
  postfix_unary_expression: ["postfix", "left"],
};

/** An operator whose operands are to be found again, or with neither side an operand. */
interface Item {
  readonly node: ShapeNode;
  readonly name?: string;
  readonly hasLeft?: boolean;
  readonly hasRight?: boolean;
}

export function withPrecedence(node: ShapeNode): ShapeNode {
  if (!forms[node.type])
    return node.children.length > 0 ? { ...node, children: node.children.map(withPrecedence) } : node;
  const items: Item[] = [];
  flatten(node, false, items);
  return { ...group(items.reverse(), 0), role: node.role };
}

/** After `case`, a constant reaches as far as it can; after `is`, only as far as a comparison's operand. */
function flatten(node: ShapeNode, followsIs: boolean, items: Item[]): void {
  const [name = node.tokens[0], sides] = forms[node.type] ?? [];
  const [first, last] = [node.children[0], node.children.at(-1)];
  const isClosed = !sides || !first || !last || (name === "pattern" && !followsIs);
  const [hasLeft, hasRight] = [!isClosed && sides !== "right", !isClosed && sides !== "left"];
  const children = node.children.map((child) =>
    (hasLeft && child === first) || (hasRight && child === last) ? child : withPrecedence(child),
  );
  if (hasLeft && first) flatten(first, followsIs, items);
  const cast = items.at(-1)?.node;
  if (node.type === "prefix_unary_expression" && cast && isOperandOf(cast, node)) {
    const operand = { ...cast, type: "parenthesized_expression", end: node.start, children: cast.children.slice(0, 1) };
    const sides = ["left", "right"].map((role) => ({ ...operand, role }));
    const operator = { ...node, type: "binary_expression", children: sides };
    items.splice(-1, 1, { node: operand }, { node: operator, name: node.tokens[0], hasLeft: true, hasRight });
  } else items.push({ node: { ...node, children }, name, hasLeft, hasRight });
  if (hasRight && last) flatten(last, followsIs || name === "is", items);
}

/** Before a sign that could be a binary operator, only a keyword in parentheses makes a cast. */
function isOperandOf({ type, children: [inner] }: ShapeNode, { tokens: [sign = ""] }: ShapeNode): boolean {
  return (
    type === "cast_expression" && /^(?:identifier|qualified_name)$/.test(inner?.type ?? "") && /^[-+*&^]$/.test(sign)
  );
}

function levelOf({ name = "" }: Item): number {
  return levels.get(name) ?? 0;
}

/** Takes from the end of `items` an expression whose operators bind at least as tightly as `least`. */
function group(items: Item[], least: number): ShapeNode {
  let left: ShapeNode | undefined;
  for (let item = items.at(-1); item && (!left || levelOf(item) >= least); item = items.at(-1)) {
    items.pop();
    const isTighter = item.hasLeft && !rightToLeft.includes(item.name ?? "");
    const right = item.hasRight ? group(items, levelOf(item) + (isTighter ? 1 : 0)) : undefined;
    left = withOperands(item.node, left, right);
  }
  if (!left) throw new Error("An operator has lost its operand.");
  return left;
}

function withOperands(node: ShapeNode, left: ShapeNode | undefined, right: ShapeNode | undefined): ShapeNode {
  const children = node.children.map((child, index) => {
    const operand = (index === 0 && left) || (index === node.children.length - 1 && right);
    return operand ? { ...operand, role: child.role } : child;
  });
  return { ...node, children, start: left?.start ?? node.start, end: right?.end ?? node.end };
}
