/**
 * The one place where text becomes code. A plain string cannot be put into `code` or a template; it has to pass
 * through a function here, which makes it a literal, a name or a comment.
 */
import type { Json } from "../model/index.js";

class Code {
  // Private, so that no other object passes for code.
  readonly #text: string;
  /** Kept, since a search would copy the pieces of the text together, once for each level of nesting. */
  readonly hasLines: boolean;

  constructor(text: string, hasLines: boolean = text.includes("\n")) {
    this.#text = text;
    this.hasLines = hasLines;
  }

  toString(): string {
    return this.#text;
  }
}

export type { Code };

export function isCode(value: unknown): value is Code {
  return value instanceof Code;
}

/** Joins our own fixed text with fragments. A fragment of several lines takes the indentation of its first. */
export function code(fixed: TemplateStringsArray, ...fragments: (Code | number)[]): Code {
  let text = fixed[0] ?? "";
  let hasLines = text.includes("\n");
  for (let index = 0; index < fragments.length; index++) {
    const fragment = fragments[index] ?? "";
    const next = fixed[index + 1] ?? "";
    const isBlock = fragment instanceof Code && fragment.hasLines;
    text += isBlock ? indentRest(fragment.toString(), indentationAtEnd(text)) : fragment.toString();
    text += next;
    hasLines ||= isBlock || next.includes("\n");
  }
  return new Code(text, hasLines);
}

function indentationAtEnd(text: string): string {
  const start = text.lastIndexOf("\n") + 1;
  let end = start;
  while (text[end] === " ") end++;
  return text.slice(start, end);
}

export function indentRest(text: string, indentation: string): string {
  return indentation === "" ? text : text.replace(/\n(?!\n)/g, `\n${indentation}`);
}

export function join(
  fragments: readonly Code[],
  separator: ", " | ",\n" | "\n" | "\n\n" | " | " | " & " | "; " | "",
): Code {
  // Several times as fast as `Array.join`, which has to look for each item's `toString`.
  let text = "";
  let lead = "";
  let hasLines = fragments.length > 1 && separator.includes("\n");
  for (const fragment of fragments) {
    text += lead + fragment.toString();
    lead = separator;
    hasLines ||= fragment.hasLines;
  }
  return new Code(text, hasLines);
}

/** For what is code already: an operator from a closed set, or the user's own JavaScript as a parser accepted it. */
export function verbatim(javaScript: string): Code {
  return new Code(javaScript);
}

/** Characters that end a line, hide, or reorder what a reviewer sees. */
const invisible = /[\x7f-\xa0\xad\u200b-\u200f\u2028-\u202f\u2060-\u2069\ufeff]/g;

/** What would end or derail a `<script>` element that holds the output. */
const markup = /<(?=\/script|!--|script)/gi;

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

const needsEscapes = /[^ !#-;=-[\]-~]/;

function quote(text: string): string {
  if (!needsEscapes.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(invisible, unicodeEscape).replace(markup, unicodeEscape);
}

export function literal(value: Exclude<Json, object>): Code {
  return new Code(typeof value === "string" ? quote(value) : String(value));
}

/** A C# string. All but printable ASCII is escaped, so the file's encoding does not matter. */
export function csharpLiteral(text: string): Code {
  return new Code(`"${text.replace(/["\\]/g, "\\$&").replace(/[^ -~]/g, unicodeEscape)}"`);
}

export function templateLiteral(parts: readonly (string | Code)[]): Code {
  const escaped = (text: string): string =>
    quote(text)
      .slice(1, -1)
      .replace(/\\.|`|\$(?=\{|$)/g, (found) => (found === '\\"' ? '"' : found.length === 1 ? `\\${found}` : found));
  return new Code(`\`${parts.map((part) => (isCode(part) ? `\${${part}}` : escaped(part))).join("")}\``);
}

export function regexLiteral(source: string, flags: string): Code {
  // The engine checks the pattern, and escapes its slashes and line breaks.
  const literalText = String(new RegExp(source, flags));
  const unsafe = /\\?([^ -~\p{L}\p{N}\p{P}\p{S}]|<(?=script|!--))|\\[\s\S]/giu;
  const isLookbehind = (at: number): boolean => literalText.startsWith("(?", at - 2);
  return new Code(
    literalText.replace(unsafe, (found: string, character: string | undefined, at: number) =>
      character === undefined || (character === "<" && isLookbehind(at))
        ? found
        : character.split("").map(unicodeEscape).join(""),
    ),
  );
}

const identifierName = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

export function isIdentifierName(name: string): boolean {
  return identifierName.test(name);
}

/** A name that was made fit already, by `names.ts` or by a parser. */
export function identifier(name: string): Code {
  if (!isIdentifierName(name)) throw new Error(`${quote(name)} is no identifier.`);
  return new Code(name);
}

export function propertyKey(name: string): Code {
  // Written any other way, this key sets the object's prototype.
  if (name === "__proto__") return new Code('["__proto__"]');
  return isIdentifierName(name) ? new Code(name) : literal(name);
}

export function access(object: Code, name: string, optional = false): Code {
  if (isIdentifierName(name)) return new Code(`${object}${optional ? "?." : "."}${name}`);
  return new Code(`${object}${optional ? "?." : ""}[${quote(name)}]`);
}

function commentLines(text: string): string[] {
  return text
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => line.replace(invisible, " ").replace(markup, "&lt;").replaceAll("*/", "*\\/").trimEnd());
}

export function lineComment(text: string): Code {
  return new Code(
    commentLines(text)
      .map((line) => `// ${line}`)
      .join("\n"),
  );
}

export function docComment(text: string): Code {
  const lines = commentLines(text.trim());
  if (lines.length === 1) return new Code(`/** ${lines[0]} */`);
  return new Code(["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"].join("\n"));
}
