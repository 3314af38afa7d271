import type { Code } from "../../compiler/emit/code.js";
import { once } from "../../compiler/model/build.js";
import type { Expression } from "../../compiler/model/index.js";
import { type Node, nodesIn } from "../../compiler/model/walk.js";
import { type Place, printExpression } from "./expressions.js";

const ambientKinds = new Set<Node["kind"]>(["subject", "field", "self", "sent", "report", "local"]);

/** Prints a converter or a checker. One that is composed of others is built once, not on every call. */
export function printShared(expression: Expression, hint: string, place: Place): Code {
  const canShare = expression.kind === "call" && !nodesIn([expression]).some((node) => ambientKinds.has(node.kind));
  return printExpression(canShare ? once(hint, expression) : expression, place);
}
