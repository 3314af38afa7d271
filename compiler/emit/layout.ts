/** Lays out lists as a person would: on one line while that is short, else one item a line. */
import type { Json } from "../model/index.js";
import { type Code, code, isCode, join, literal, propertyKey } from "./code.js";

/** Leaves room for the indentation and for what leads the line, which are not known here. */
const width = 100;

function fits(fragment: Code): boolean {
  const text = fragment.toString();
  return text.length <= width && !text.includes("\n");
}

/** Whether the items fit on a line, with commas between them and so many characters around. */
function fitTogether(items: readonly Code[], around: number): boolean {
  let length = around - ", ".length;
  for (const item of items) length += item.toString().length + ", ".length;
  return length <= width && items.every(fits);
}

function stacked(items: readonly Code[]): Code {
  return code`
  ${join(items, ",\n")},
`;
}

export function callOf(callee: Code, args: readonly Code[]): Code {
  const flat = code`${callee}(${join(args, ", ")})`;
  if (args.length === 0 || fits(flat)) return flat;
  // A last argument of several lines hugs the parentheses, as a callback does.
  const firstBreak = flat.toString().indexOf("\n");
  const hugs = firstBreak >= 0 && firstBreak <= width && args.slice(0, -1).every(fits);
  return hugs ? flat : code`${callee}(${stacked(args)})`;
}

export function conditionalOf(test: Code, yes: Code, no: Code): Code {
  const flat = code`${test} ? ${yes} : ${no}`;
  if (fits(flat)) return flat;
  return code`${test}
  ? ${yes}
  : ${no}`;
}

export function orElse(first: Code, fallback: Code): Code {
  const flat = code`${first} ?? ${fallback}`;
  if (fits(flat)) return flat;
  return code`${first} ??
  ${fallback}`;
}

export function listOf(items: readonly Code[]): Code {
  return fitTogether(items, "[]".length) ? code`[${join(items, ", ")}]` : code`[${stacked(items)}]`;
}

export function bracesOf(items: readonly Code[]): Code {
  if (items.length === 0) return code`{}`;
  return fitTogether(items, "{  }".length) ? code`{ ${join(items, ", ")} }` : code`{${stacked(items)}}`;
}

export function property(name: string, value: Code): Code {
  const key = propertyKey(name);
  const isShorthand = value.toString() === name && key.toString() === name && !isKeywordValue(name);
  return isShorthand ? value : code`${key}: ${value}`;
}

function isKeywordValue(name: string): boolean {
  return name === "null" || name === "true" || name === "false";
}

export interface Getter {
  readonly get: Code;
}

/** An object literal with keys of our own. Those without a value are left out. */
export function objectOf(properties: Readonly<Record<string, Code | Getter | undefined>>): Code {
  const members: Code[] = [];
  for (const name in properties) {
    const value = properties[name];
    if (isCode(value)) members.push(property(name, value));
    else if (value) members.push(code`get ${propertyKey(name)}() { return ${value.get}; }`);
  }
  return bracesOf(members);
}

export function jsonOf(value: Json): Code {
  if (typeof value !== "object" || value === null) return literal(value);
  if (Array.isArray(value)) return listOf(value.map(jsonOf));
  const members = value as Readonly<Record<string, Json>>;
  return bracesOf(Object.keys(members).map((name) => property(name, jsonOf(members[name] as Json))));
}

export function block(statements: readonly Code[]): Code {
  if (statements.length === 0) return code`{}`;
  return code`{
  ${join(statements, "\n")}
}`;
}
