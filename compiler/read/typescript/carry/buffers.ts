/** The uses of Node's `Buffer` that the runtime can stand in for. */
import { ts } from "ts-morph";
import { codeIn, withWrappers } from "../project/syntax.js";
import { words } from "../words.js";

const encodings = words("utf8 utf-8 base64 hex");

function accessOn(node: ts.Node): ts.PropertyAccessExpression | undefined {
  const { parent } = withWrappers(node);
  return ts.isPropertyAccessExpression(parent) && parent.name !== node ? parent : undefined;
}

/** The call of a method that takes `count` values, and after them perhaps an encoding. */
function callOf(method: ts.Node, count: number): ts.CallExpression | undefined {
  const call = method.parent;
  if (!ts.isCallExpression(call) || call.expression !== method || call.arguments.some(ts.isSpreadElement))
    return undefined;
  const [encoding, ...more] = call.arguments.slice(count);
  const isKnown = !encoding || (ts.isStringLiteralLike(encoding) && encodings.has(encoding.text));
  return isKnown && more.length === 0 ? call : undefined;
}

function readsLengthOrText(buffer: ts.Node): boolean {
  const access = accessOn(buffer);
  if (access?.name.text === "toString") return callOf(access, 0) !== undefined;
  return access?.name.text === "length" || access?.name.text === "byteLength";
}

function isOnlyRead(buffer: ts.Node): boolean {
  const { parent } = withWrappers(buffer);
  if (ts.isExpressionStatement(parent)) return true;
  if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name)) return readsLengthOrText(buffer);
  const { name } = parent;
  const owner = ts.findAncestor(parent, ts.isFunctionLike);
  const isMention = (node: ts.Node): boolean => ts.isIdentifier(node) && node.text === name.text && node !== name;
  return owner !== undefined && codeIn(owner).filter(isMention).every(readsLengthOrText);
}

export function isTextUseOfBuffer(name: ts.Node): boolean {
  const access = accessOn(name);
  const call = access && callOf(access, 1);
  if (!call) return false;
  return access.name.text === "byteLength" || (access.name.text === "from" && isOnlyRead(call));
}
