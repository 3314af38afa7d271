import { existsSync } from "node:fs";
import { dirname, sep } from "node:path";
import { limits } from "../limits.js";
import { evaluateLogic } from "../text/logic.js";
import { skipBrackets } from "../text/scan.js";
import { isCompatible } from "./frameworks.js";
import { fileAbove, resolveWritten } from "./paths.js";

type PropertyFunction = (...values: string[]) => string | boolean;

/** The property functions that projects use to choose their settings. A method gets its string first. */
const functions: ReadonlyMap<string, PropertyFunction> = new Map<string, PropertyFunction>([
  ["contains", (text, part = "") => text.includes(part)],
  ["startswith", (text, part = "") => text.startsWith(part)],
  ["endswith", (text, part = "") => text.endsWith(part)],
  ["replace", (text, part = "", other = "") => text.split(part).join(other)],
  ["tolower", (text) => text.toLowerCase()],
  ["tolowerinvariant", (text) => text.toLowerCase()],
  ["trim", (text) => text.trim()],
  ["istargetframeworkcompatible", (framework = "", other = "") => isCompatible(framework, other)],
  ["getpathoffileabove", (name = "", folder = "") => fileAbove(resolveWritten(folder, "."), name) ?? ""],
  [
    "getdirectorynameoffileabove",
    (folder = "", name = "") => fileAbove(resolveWritten("", folder), name)?.slice(0, -name.length - 1) ?? "",
  ],
]);

/** MSBuild's properties, whose names ignore letter case. One that was never set is empty. */
export class Properties {
  readonly #values = new Map<string, string>();

  constructor(initial: Readonly<Record<string, string>>) {
    for (const [name, value] of Object.entries(initial)) this.set(name, value);
  }

  get(name: string): string {
    return this.#values.get(name.toLowerCase()) ?? "";
  }

  set(name: string, value: string): void {
    this.#values.set(name.toLowerCase(), value.slice(0, limits.stringLength));
  }

  isOneOf(name: string, ...values: string[]): boolean {
    return values.includes(this.get(name).toLowerCase());
  }

  /** Replaces each `$(...)` in a text that stands in `file`. A function that is not known gives nothing. */
  expand(text: string, file: string, nesting = 0): string {
    let [result, from] = ["", 0];
    for (let at = text.indexOf("$("); at >= 0 && nesting < limits.nesting; at = text.indexOf("$(", from)) {
      const end = skipBrackets(text, at, "(");
      if (result.length > limits.stringLength) return result;
      result += text.slice(from, at) + this.#valueOf(this.expand(text.slice(at + 2, end - 1), file, nesting + 1), file);
      from = end;
    }
    return result + text.slice(from);
  }

  holds(condition: string | undefined, file: string): boolean {
    if (!condition?.trim()) return true;
    const tokens = tokenize(condition).map((token) => token.replace(/^and$/i, "&&").replace(/^or$/i, "||"));
    return evaluateLogic(tokens, (token) => {
      const [, name, argument = token] = /^(\w+)\s*\((.*)\)$/s.exec(token) ?? [];
      const value = this.expand(unquoted(argument), file);
      if (name === undefined) return value;
      if (name.toLowerCase() === "hastrailingslash") return String(/[\\/]$/.test(value));
      return String(value !== "" && existsSync(resolveWritten(dirname(file), value)));
    });
  }

  #valueOf(expression: string, file: string): string {
    const [, property, name, list = ""] = /^(?:\[MSBuild\]::|(\w+)\.)(\w+)\((.*)\)$/is.exec(expression.trim()) ?? [];
    if (name === undefined) {
      return /^MSBuildThisFileDirectory$/i.test(expression) ? dirname(file) + sep : this.get(expression.trim());
    }
    const values = [...(property ? [this.get(property)] : []), ...list.split(",").map(unquoted), dirname(file)];
    return String(functions.get(name.toLowerCase())?.(...values) ?? "");
  }
}

function unquoted(text: string): string {
  return text.trim().replace(/^(['"`])(.*)\1$/s, "$2");
}

/** Operators, and operands with the quotes and parentheses that they hold. */
function tokenize(condition: string): string[] {
  const tokens: string[] = [];
  const pattern = /[=!<>]=|[!<>()]|'|\$\(|(?:Exists|HasTrailingSlash)\s*\(|[\w.]+/gi;
  for (let found = pattern.exec(condition); found; found = pattern.exec(condition)) {
    const { 0: opening, index } = found;
    if (opening === "'") pattern.lastIndex = endOfQuoted(condition, index);
    else if (opening.length > 1 && opening.endsWith("(")) pattern.lastIndex = skipBrackets(condition, index, "(");
    tokens.push(condition.slice(index, pattern.lastIndex));
  }
  return tokens;
}

function endOfQuoted(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== "'") at = text.startsWith("$(", at) ? skipBrackets(text, at, "(") : at + 1;
  return at + 1;
}
