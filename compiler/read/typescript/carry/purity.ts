/** What carried code may contain. Whatever is not known to mean the same in a browser stays on the server. */
import { ts } from "ts-morph";
import { serverOnly } from "../../../diagnostics/index.js";
import type { Explanation } from "../../../model/index.js";
import { literalPattern } from "../evaluate/expressions.js";
import { undecided } from "../evaluate/values.js";
import { codeIn, excerptOf } from "../project/syntax.js";
import { words } from "../words.js";

const pureGlobals = words(
  "Array BigInt Boolean Date Error Infinity Intl JSON Map Math NaN Number Object RangeError RegExp Set String Symbol " +
    "SyntaxError TextEncoder TypeError URL URLSearchParams atob btoa decodeURI decodeURIComponent encodeURI " +
    "encodeURIComponent isFinite isNaN parseFloat parseInt structuredClone undefined",
);

/** A bound model has no class to ask about, and `constructor` also leads to `Function`. */
const foreignMembers = words("constructor __proto__ getPrototypeOf random");

const { SyntaxKind: Kind } = ts;

const foreignSyntax = new Set([
  ...[Kind.ClassDeclaration, Kind.ClassExpression, Kind.SuperKeyword, Kind.EnumDeclaration, Kind.ModuleDeclaration],
  ...[Kind.ImportKeyword, Kind.MetaProperty, Kind.YieldExpression],
  ...[Kind.JsxElement, Kind.JsxFragment, Kind.JsxSelfClosingElement],
]);

export function requirePureGlobal(name: string): void {
  if (!pureGlobals.has(name)) undecided(serverOnly("server-environment", { name }));
}

export function requirePureSyntax(root: ts.Node, isAwaited: boolean): void {
  const isOwnAsync = (node: ts.Node): boolean => node.kind === Kind.AsyncKeyword && node.parent === root;
  const code = codeIn(root).filter((node) => !(isAwaited && isOwnAsync(node)));
  const objection = code.map(objectionTo).find(Boolean);
  if (objection) undecided(objection);
}

function objectionTo(node: ts.Node): Explanation | undefined {
  if (node.kind === Kind.AsyncKeyword || node.kind === Kind.AwaitKeyword || ts.isAwaitExpression(node))
    return serverOnly("asynchronous-rule");
  const isForeign =
    foreignSyntax.has(node.kind) ||
    isMalformed(node) ||
    (ts.isPropertyAccessExpression(node) && foreignMembers.has(node.name.text));
  return isForeign ? serverOnly("not-carried", { what: excerptOf(node) }) : undefined;
}

/** TypeScript's parser lets these pass, and one of them would keep the whole output from loading. */
function isMalformed(node: ts.Node): boolean {
  if (ts.isRegularExpressionLiteral(node)) return !(literalPattern(node) instanceof RegExp);
  const operators = [node, node.parent].map((each) => ts.isBinaryExpression(each) && each.operatorToken.getText());
  return operators.includes("??") && (operators.includes("&&") || operators.includes("||"));
}
