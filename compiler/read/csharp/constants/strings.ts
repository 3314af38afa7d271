/** The text that C#'s string and character literals spell. */
import type { Syntax } from "../syntax/syntax.js";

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

/** The texts around a string's holes, with the holes' syntax between them. A plain string is one text. */
export function stringParts(literal: Syntax): (string | Syntax)[] {
  const { text, start } = literal;
  const [, prefix = "", written = '"'] = /^([$@]*)("{3,}|")/.exec(text) ?? [];
  const quotes = prefix.includes("@") ? '"' : written;
  const holes = literal.all("interpolation");
  const braces = Math.max(prefix.split("$").length - 1, 0);
  const texts: string[] = [];
  let from = prefix.length + quotes.length;
  for (const hole of holes) {
    // The grammar may count a raw string's literal braces to the hole beside them.
    const [opening, closing] = [hole.children[0] ?? hole, hole.children.at(-1) ?? hole];
    texts.push(text.slice(from, text.lastIndexOf("{", opening.end - start - 1) + 1 - braces));
    from = text.indexOf("}", closing.start - start) + braces;
  }
  texts.push(text.slice(from, text.lastIndexOf('"') + 1 - quotes.length));
  const values = quotes.length > 1 ? dedent(texts) : texts.map((part) => decode(part, prefix));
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
