/** The safe forms for HTML, and for the expressions that Angular and Knockout read from it. */
import { type Code, code, isCode, join, verbatim } from "./code.js";

/** Text is escaped, and code is taken as it is. `true` is an attribute without a value. */
export type Attributes = Readonly<Record<string, string | Code | boolean | undefined>>;

/** Leaves room for the indentation, which is not known here. */
const width = 100;

const namedReferences: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function reference(character: string): string {
  return namedReferences[character] ?? `&#${character.codePointAt(0)};`;
}

/** For an element's content, a comment, or an attribute in double quotes. */
export function htmlText(text: string): Code {
  return verbatim(text.replace(/[&<>"\p{Cc}\p{Cf}\u2028\u2029]/gu, reference));
}

/** For Vue and JSX, which act on braces, but not on references to them. */
export function bracelessText(text: string): Code {
  return verbatim(String(htmlText(text)).replace(/[{}]/g, reference));
}

export function angularText(text: string): Code {
  // Angular looks for interpolations after it has decoded references, so those would not hide one.
  if (text.includes("{{")) return code`{{ ${bindingLiteral(text)} }}`;
  return verbatim(String(htmlText(text)).replace(/[{}@]/g, reference));
}

/** A value in a binding. It holds nothing that HTML, an interpolation or either framework's parser could act on. */
export function bindingLiteral(value: string | number | boolean | null): Code {
  if (typeof value !== "string") return verbatim(String(value));
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return verbatim(`'${value.replace(/[^\p{L}\p{N} ._-]/gu, (found) => found.split("").map(escaped).join(""))}'`);
}

/** Angular knows only ASCII names. */
export function bindingAccess(object: Code, name: string): Code {
  return /^[a-z_$][\w$]*$/i.test(name) ? code`${object}.${verbatim(name)}` : code`${object}[${bindingLiteral(name)}]`;
}

export function htmlComment(text: string): Code {
  return code`<!-- ${htmlText(text)} -->`;
}

/** An element without content, such as `input`. The tag and the attributes' names are our own. */
export function startTag(tag: string, attributes: Attributes): Code {
  const parts = Object.entries(attributes).flatMap(([name, value]) => {
    if (typeof value === "string" || isCode(value)) return [`${name}="${isCode(value) ? value : htmlText(value)}"`];
    return value ? [name] : [];
  });
  const flat = `<${[tag, ...parts].join(" ")}>`;
  return verbatim(flat.length <= width ? flat : `<${[tag, ...parts].join("\n  ")}\n>`);
}

/** A list of children goes one to a line; a single one stays beside the tags while that is short. */
export function element(tag: string, attributes: Attributes, content: Code | readonly Code[] = code``): Code {
  const [start, end] = [startTag(tag, attributes), verbatim(`</${tag}>`)];
  const children = isCode(content) ? [content] : content;
  const flat = code`${start}${join(children, "")}${end}`;
  // White space in a textarea would be part of its value.
  const staysFlat = tag === "textarea" || String(content) === "" || String(flat).length <= width;
  if (isCode(content) && staysFlat) return flat;
  return code`${start}
  ${join(children, "\n")}
${end}`;
}
