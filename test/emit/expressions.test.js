import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { code } from "../../compiler/emit/code.js";
import { constant } from "../../compiler/model/build.js";
import { printExpression } from "../../targets/js/expressions.js";
import { seeded } from "../support/awkward-text.js";

const operators = "?? || && | ^ & << >> >>> === !== == != < <= > >= + - * / %".split(" ");
const node = (kind, parts) => fc.record({ kind: fc.constant(kind), ...parts });

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(0, 1, -2, 3.5, null, true, "a", undefined, Number.NaN, -Infinity).map(constant),
    node("unary", { operator: fc.constantFrom("!", "-", "~", "typeof"), operand: tie("expression") }),
    node("binary", { operator: fc.constantFrom(...operators), left: tie("expression"), right: tie("expression") }),
    node("conditional", { test: tie("expression"), yes: tie("expression"), no: tie("expression") }),
    node("member", { object: tie("expression"), name: fc.constant("length"), optional: fc.constant(true) }),
  ),
}));

function fullyParenthesized(tree) {
  const inner = (part) => `(${fullyParenthesized(part)})`;
  if (tree.kind === "unary") return `${tree.operator}${inner(tree.operand)}`;
  if (tree.kind === "binary") return `${inner(tree.left)}${tree.operator}${inner(tree.right)}`;
  if (tree.kind === "conditional") return `${inner(tree.test)}?${inner(tree.yes)}:${inner(tree.no)}`;
  if (tree.kind === "member") return `${inner(tree.object)}?.length`;
  return tree.kind === "constant" ? JSON.stringify(tree.value) : String(tree.value);
}

test("an expression keeps its meaning with the fewest parentheses", () => {
  fc.assert(
    fc.property(expression, (tree) => {
      const printed = String(printExpression(tree, { subject: code`value`, topic: "test" }));
      expect(runInNewContext(`(${printed})`)).toBe(runInNewContext(`(${fullyParenthesized(tree)})`));
    }),
    seeded,
  );
});
