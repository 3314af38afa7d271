// A `MailAddress` is held as the text from which it was made.
import { leaveToServer, raise } from "./exceptions.js";

export interface MailParts {
  readonly displayName: string;
  readonly user: string;
  readonly host: string;
  readonly address: string;
}

/** The length of the run of atoms and dots at the end of a text. */
function dotAtomLength(text: string): number {
  let start = text.length;
  while (start > 0 && /[\w.!#$%&'*+/=?^`{|}~\x80-\uFFFF-]/.test(text.charAt(start - 1))) start--;
  return text.length - start;
}

function withoutLastBlanks(text: string): string {
  let end = text.length;
  while (text[end - 1] === " " || text[end - 1] === "\t") end--;
  return text.slice(0, end);
}

/** .NET reads an address from its end. */
function readMailAddress(text: string, allowsTwoDots: boolean): MailParts | null {
  if (!text.includes("@")) return null;
  // Comments, escapes, folded lines, and what Unicode's normalisation may reject.
  if (/\r\n|[)\\\uD800-\uDFFF\uFDD0-\uFDEF\uFFFE\uFFFF]/.test(text)) leaveToServer();
  let rest = withoutLastBlanks(text);
  const skip = (mark: string): boolean => {
    const isThere = rest.endsWith(mark);
    if (isThere) rest = withoutLastBlanks(rest.slice(0, -1));
    return isThere;
  };
  const readAtoms = (): string => {
    const atoms = rest.slice(rest.length - dotAtomLength(rest));
    rest = rest.slice(0, rest.length - atoms.length);
    return atoms.startsWith(".") || (!allowsTwoDots && atoms.includes("..")) ? "" : atoms;
  };
  const readEnclosed = (open: string): string => {
    const start = rest.slice(0, -1).lastIndexOf(open);
    const enclosed = start < 0 ? "" : rest.slice(start);
    rest = rest.slice(0, rest.length - enclosed.length);
    return enclosed;
  };
  const hasBrackets = skip(">");
  const host = rest.endsWith("]") ? readEnclosed("[") : readAtoms();
  rest = withoutLastBlanks(rest);
  if (!host || /\].|^\[.*[^\0-\x7F]/s.test(host) || !skip("@")) return null;
  const isQuoted = rest.endsWith('"');
  const user = isQuoted ? readEnclosed('"') : readAtoms();
  if (!user || !(isQuoted || /(?:^|[ \t<"])$/.test(rest)) || (!hasBrackets && !isQuoted && rest.endsWith("<")))
    return null;
  rest = withoutLastBlanks(rest);
  if (hasBrackets && !skip("<")) return null;
  const name = rest.replace(/^[ \t]+/, "");
  if (/[^\t -~\x80-\uFFFF]/.test(text)) leaveToServer();
  if (/["(]/.test(name) && !/^"[^"]*"$/.test(name)) leaveToServer();
  return { displayName: name.endsWith('"') ? name.slice(1, -1) : name, user, host, address: `${user}@${host}` };
}

/** Before .NET 10, an address may have two dots in a row. */
export function tryCreateMailAddress(text: string | null, allowsTwoDots = false): string | null {
  return text !== null && readMailAddress(text, allowsTwoDots) ? text : null;
}

export function createMailAddress(text: string, allowsTwoDots = false): string {
  return tryCreateMailAddress(text, allowsTwoDots) ?? raise(text === "" ? "ArgumentException" : "FormatException");
}

export function mailPart(text: string, name: keyof MailParts): string {
  const part = readMailAddress(text, true)?.[name] ?? "";
  return name === "displayName" && /[^\t -~]/.test(part) ? leaveToServer() : part;
}
