/** What FluentValidation calls the value of a rule: in the keys of errors, and in messages. */
import type { Syntax } from "../../syntax/syntax.js";

/** The members at the end of an expression, such as `Address` and `City`, and what they are taken from. */
export function memberChainOf(node: Syntax): { readonly root: Syntax; readonly names: readonly string[] } {
  const [inner] = node.children;
  const isSilent =
    node.type === "parenthesized_expression" || (node.type === "postfix_unary_expression" && node.has("!"));
  if (inner && isSilent) return memberChainOf(inner);
  if (!inner || node.type !== "member_access_expression") return { root: node, names: [] };
  const { root, names } = memberChainOf(inner);
  return { root, names: [...names, node.name] };
}

/** The library looks through casts and unary operators for the members that name a rule. */
export function propertyNamesOf(node: Syntax): readonly string[] {
  const { root, names } = memberChainOf(node);
  const isUnary = /^(?:cast|as|prefix_unary)_expression$/.test(root.type);
  const operand = isUnary ? (root.field("left") ?? root.children.at(-1)) : undefined;
  return operand ? [...propertyNamesOf(operand), ...names] : names;
}

const beforeWord = /(?<=^.+\P{Lu})(?=\p{Lu})|(?=\p{Lu}\P{Lu})/gsu;

/** `HTTPCode` gives `HTTP Code`, `IPv4` gives `I Pv4`, and `Address.City` gives `Address City`. */
export function splitPascalCase(name: string, dropsDots: boolean): string {
  const spaced = name.replace(beforeWord, " ");
  return (dropsDots ? spaced.replace(/\.(?= ?\p{Lu})/gu, "") : spaced).trim();
}
