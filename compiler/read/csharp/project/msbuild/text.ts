/** MSBuild's lists, escapes and brackets. */

/** `%3B` stands for a semicolon that separates nothing. */
export function unescaped(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

export function escaped(text: string): string {
  return text.replace(/[%;*?@$]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}

export function splitList(list: string): string[] {
  return list.split(";").flatMap((entry) => unescaped(entry.trim()) || []);
}

const quotes = "'\"`";

/** The offset after the parenthesis that closes the one at `start`, or -1. Those in quotes do not count. */
export function endOfParentheses(text: string, start: number): number {
  const closers = [")"];
  for (let at = start + 1; at < text.length; at++) {
    const character = text.charAt(at);
    const isQuoted = closers.at(-1) !== ")";
    if (character === closers.at(-1)) closers.pop();
    else if (character === "(" && (!isQuoted || text[at - 1] === "$")) closers.push(")");
    else if (!isQuoted && quotes.includes(character)) closers.push(character);
    if (closers.length === 0) return at + 1;
  }
  return -1;
}

/** The offset after the quote that closes the one at `start`, or -1. A `$(...)` between them may hold quotes. */
export function endOfQuoted(text: string, start: number): number {
  for (let at = start + 1; at > 0 && at < text.length; ) {
    if (text[at] === text[start]) return at + 1;
    at = /[$@]/.test(text.charAt(at)) && text[at + 1] === "(" ? endOfParentheses(text, at + 1) : at + 1;
  }
  return -1;
}

/** A function's arguments, without their quotes. */
export function splitArguments(list: string): string[] {
  if (list.trim() === "") return [];
  const parts: string[] = [];
  let from = 0;
  for (let at = 0; at >= 0 && at < list.length; ) {
    const character = list.charAt(at);
    if (character === ",") {
      parts.push(list.slice(from, at));
      from = at + 1;
    }
    if (character === "(") at = endOfParentheses(list, at);
    else at = quotes.includes(character) ? endOfQuoted(list, at) : at + 1;
  }
  return [...parts, list.slice(from)].map((part) => part.trim().replace(/^(['"`])(.*)\1$/s, "$2"));
}
