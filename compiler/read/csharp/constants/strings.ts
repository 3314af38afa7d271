/** The text that C#'s string and character literals spell. */
import type { Syntax } from "../syntax/syntax.js";
import type { Span } from "../text/scan.js";
import { endOfHole } from "../text/strings.js";

const escapes: Readonly<Record<string, string>> = {
  ...{ "0": "\0", a: "\x07", b: "\b", e: "\x1B", f: "\f" },
  ...{ n: "\n", r: "\r", t: "\t", v: "\v" },
};

function unescaped(text: string): string {
  const pattern = /\\(?:(x[\da-fA-F]{1,4}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|(.))/g;
  return text.replace(pattern, (_, code: string | undefined, letter: string) =>
    code ? String.fromCodePoint(Number.parseInt(code.slice(1), 16)) : (escapes[letter] ?? letter),
  );
}

export function characterValue(literal: Syntax): string {
  return unescaped(literal.text.slice(1, -1));
}

/** The code between an interpolated string's braces. */
export interface Hole extends Span {
  /** What follows its colon. */
  readonly format: string | undefined;
}

/** The texts of a string literal, with its holes between them. A plain string is one text. */
export function stringParts({ text, start }: Syntax): (string | Hole)[] {
  if (/^"[^"\\]*"$/.test(text)) return [text.slice(1, -1)];
  const [, prefix = "", written = '"'] = /^([$@]*)("{3,}|")/.exec(text) ?? [];
  const quotes = prefix.includes("@") ? '"' : written;
  const isRaw = quotes.length > 1;
  const braces = prefix.replace("@", "").length;
  const [texts, holes]: [string[], Hole[]] = [[], []];
  let from = prefix.length + quotes.length;
  for (const { 0: run, index } of braces > 0 ? text.matchAll(/\{+/g) : []) {
    const isText = isRaw ? run.length < braces : run.length % 2 === 0;
    if (isText || index < from) continue;
    const open = index + run.length;
    const end = endOfHole(text, open);
    const close = text.indexOf("}", end);
    texts.push(text.slice(from, open - braces));
    holes.push({ start: start + open, end: start + end, format: close > end ? text.slice(end + 1, close) : undefined });
    from = Math.max(close, end) + braces;
  }
  texts.push(text.slice(from, text.lastIndexOf('"') + 1 - quotes.length));
  const values = isRaw ? dedent(texts) : texts.map((part) => decode(part, prefix));
  return values.flatMap((value, index) => [value, ...holes.slice(index, index + 1)]);
}

function decode(text: string, prefix: string): string {
  const single = prefix.includes("$") ? text.replace(/([{}])\1/g, "$1") : text;
  return prefix.includes("@") ? single.replaceAll('""', '"') : unescaped(single);
}

/** A raw string of several lines loses its first and last line, and from each other line the last one's indent. */
function dedent(texts: readonly string[]): readonly string[] {
  if (!/^[ \t]*\r?\n/.test(texts[0] ?? "")) return texts;
  const last = texts.at(-1) ?? "";
  const indent = new RegExp(`\\n[ \\t]{0,${last.length - last.lastIndexOf("\n") - 1}}`, "g");
  return texts.map((text, index) => {
    const inner = index === texts.length - 1 ? text.replace(/\r?\n[ \t]*$/, "") : text;
    const flush = inner.replace(indent, "\n");
    return index === 0 ? flush.replace(/^[ \t]*\r?\n/, "") : flush;
  });
}
