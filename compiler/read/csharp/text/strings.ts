import { limits } from "../limits.js";
import { endOfLine, matchAt } from "./scan.js";

/** The offset after the string or character literal that begins at `start`. An unclosed one ends with its line. */
export function endOfLiteral(text: string, start: number, nesting = 0): number {
  const [, prefix = "", quotes = "'"] = matchAt(/([$@]*)("{3,}|["'])/y, text, start) ?? [];
  const isVerbatim = prefix.includes("@");
  if (quotes.length > 1 && !isVerbatim) {
    const close = text.indexOf(quotes, start + prefix.length + quotes.length);
    return close < 0 ? endOfLine(text, start) : close + quotes.length;
  }
  const hasHoles = prefix.includes("$") && nesting < limits.nesting;
  for (let at = start + prefix.length + 1; at < text.length; at++) {
    const unit = text[at];
    if (unit === quotes[0]) {
      if (!isVerbatim || text[at + 1] !== unit) return at + 1;
      at++;
    } else if (unit === "{" && hasHoles) at = text[at + 1] === "{" ? at + 1 : endOfHole(text, at + 1, nesting + 1);
    else if (unit === "\\" && !isVerbatim) at++;
    else if (unit === "\n" && !isVerbatim) return at;
  }
  return text.length;
}

/** The offset of what ends the code in an interpolated string's hole: its brace, or the colon before a format. */
export function endOfHole(text: string, start: number, nesting = 1): number {
  const tokens = /[$@]{0,8}"|::|[':;()[\]{}]/g;
  let depth = 0;
  for (let token = matchAt(tokens, text, start); token; token = tokens.exec(text)) {
    const [found] = token;
    if (/["']/.test(found)) tokens.lastIndex = endOfLiteral(text, token.index, nesting);
    else if ("([{".includes(found)) depth++;
    else if (depth === 0 && found !== "::") return token.index;
    else if (")]}".includes(found)) depth--;
  }
  return text.length;
}
