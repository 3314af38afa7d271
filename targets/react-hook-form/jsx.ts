/** Writes the shared markup as JSX. */
import { type Code, code, isCode, join, verbatim } from "../../compiler/emit/code.js";
import { type Attributes, bracelessText, element, startTag } from "../../compiler/emit/markup.js";
import type { Syntax } from "../js/scaffold/dialect.js";

const propNames: Readonly<Record<string, string>> = { class: "className", for: "htmlFor" };

/** An element that has the name of a field becomes the scaffold's component for it. */
const components: Readonly<Record<string, string>> = {
  input: "Input",
  select: "Select",
  textarea: "TextArea",
  p: "Message",
};

/** The value of an attribute that JSX evaluates. */
export function expression(value: Code): Code {
  return code`{${value}}`;
}

function isExpression(value: Attributes[string]): boolean {
  // Text has its braces as references.
  return isCode(value) && String(value).startsWith("{");
}

function propsOf(attributes: Attributes): Attributes {
  const props = Object.entries(attributes).map(([name, value]) => {
    const prop = propNames[name] ?? name;
    if (isExpression(value)) return [`${prop}=${value}`, true];
    return [prop, typeof value === "string" ? bracelessText(value) : value];
  });
  return Object.fromEntries(props);
}

function tagOf(tag: string, { name }: Attributes): string {
  return name === undefined ? tag : (components[tag] ?? tag);
}

function emptyElement(tag: string, attributes: Attributes): Code {
  const start = String(startTag(tagOf(tag, attributes), propsOf(attributes))).slice(0, -1);
  return verbatim(start.endsWith("\n") ? `${start}/>` : `${start} />`);
}

export const jsx: Syntax = {
  element(tag, attributes, content) {
    if (content === undefined) return emptyElement(tag, attributes);
    return element(tagOf(tag, attributes), propsOf(attributes), content);
  },
  startTag: emptyElement,
  comment: (text) => code`{/* ${verbatim(text.replaceAll("*/", "* /"))} */}`,
};

export function fragment(children: readonly Code[]): Code {
  return code`<>
  ${join(children, "\n")}
</>`;
}
