import { endOfLiteral } from "../text/strings.js";

/**
 * Code with its names, numbers, strings and spacing reduced to stand-ins. A syntax tree depends only on the kinds of
 * its tokens, and declarations come in few shapes, so each shape is parsed once for all the code that has it.
 */
export interface Shape {
  readonly text: string;
  /** For each offset in `text`, its end included, the offset in the file. */
  readonly offsets: readonly number[];
}

/** No keyword begins with a capital. */
const variable = /\s\s+|\b[A-Z]\w*|\b\d+\b|[$@]{0,8}"|'/g;

/** `origin` is the offset in the file at which `code` begins. */
export function shapeOf(code: string, origin: number): Shape {
  const offsets: number[] = [];
  let text = "";
  let from = 0;
  variable.lastIndex = 0;
  for (let found = variable.exec(code); found; found = variable.exec(code)) {
    const { 0: token, index } = found;
    const isLiteral = token.endsWith('"') || token === "'";
    if (isLiteral) variable.lastIndex = endOfLiteral(code, index);
    const standIn = isLiteral ? literalStandIn(code.slice(index, variable.lastIndex)) : plainStandIn(token);
    text += code.slice(from, index) + standIn;
    while (from < index) offsets.push(origin + from++);
    while (offsets.length < text.length) offsets.push(origin + index);
    from = variable.lastIndex;
  }
  text += code.slice(from);
  while (from <= code.length) offsets.push(origin + from++);
  return { text, offsets };
}

function plainStandIn(token: string): string {
  const first = token.charAt(0);
  if (first >= "A" && first <= "Z") return "X";
  return first >= "0" && first <= "9" ? "0" : " ";
}

/** All strings are one kind of leaf, which `stringParts` takes apart. An unclosed literal stays an error. */
function literalStandIn(literal: string): string {
  if (literal.startsWith("'")) return /^'(?:[^'\\]|\\.\w{0,8})'$/.test(literal) ? "'c'" : "'";
  return literal.endsWith('"') && literal.indexOf('"') < literal.length - 1 ? '""' : '"';
}
