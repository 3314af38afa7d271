import { basename, dirname, extname, sep } from "node:path";
import { limits } from "../../limits.js";
import type { ProjectElement, Unevaluated } from "./elements.js";
import { callStatic } from "./functions.js";
import { callMethod, type Result, textOf } from "./methods.js";
import { endOfParentheses, escaped, splitArguments, unescaped } from "./text.js";

/** Text with its escapes. What could not be evaluated is left out of it. */
export interface Value {
  readonly text: string;
  readonly unevaluated?: Unevaluated;
}

const ofThisFile: ReadonlyMap<string, (file: string) => string> = new Map<string, (file: string) => string>([
  ["msbuildthisfile", (file) => basename(file)],
  ["msbuildthisfiledirectory", (file) => dirname(file) + sep],
  ["msbuildthisfileextension", extname],
  ["msbuildthisfilefullpath", (file) => file],
  ["msbuildthisfilename", (file) => basename(file, extname(file))],
]);

/** These tell of the tools that are installed, which rulecast does not ask. */
const ofTools = /^(?:MSBuild(?:Assembly|File|Sem)?Version|MSBuildRuntimeType|NETCoreSdk\w+|BundledNETCore\w+)$/i;

/** MSBuild's properties, whose names ignore letter case. One that was never set is empty. */
export class Properties {
  readonly #values = new Map<string, Value>();
  readonly #fixed = new Set<string>();
  readonly #folder: string;

  /** `folder` is the project's. */
  constructor(folder: string) {
    this.#folder = folder;
  }

  get(name: string): Value {
    return this.#values.get(name.toLowerCase()) ?? { text: "" };
  }

  set(name: string, { text, unevaluated }: Value): void {
    const key = name.toLowerCase();
    if (!this.#fixed.has(key)) this.#values.set(key, { text: text.slice(0, limits.stringLength), unevaluated });
  }

  /** Sets those that are still empty. */
  setDefaults(defaults: Readonly<Record<string, string>>): void {
    for (const [name, text] of Object.entries(defaults)) {
      const value = this.get(name);
      if (value.text === "") this.set(name, { ...value, text: escaped(text) });
    }
  }

  /** As on the command line: no project can change it. */
  setGlobal(name: string, text: string): void {
    this.set(name, { text });
    this.#fixed.add(name.toLowerCase());
  }

  /** Replaces each `$(...)` in a text that stands in `element`. */
  expand(text: string, element: ProjectElement, nesting = 0): Value {
    let result = "";
    let from = 0;
    let unevaluated: Unevaluated | undefined;
    for (let at = text.indexOf("$("); at >= 0; at = text.indexOf("$(", from)) {
      const end = endOfParentheses(text, at + 1);
      if (end < 0 || result.length > limits.stringLength) break;
      const value = this.#evaluate(text.slice(at + 2, end - 1).trim(), element, nesting);
      unevaluated ??= value.unevaluated;
      result += text.slice(from, at) + value.text;
      from = end;
    }
    return { text: result + text.slice(from), unevaluated };
  }

  #named(name: string, element: ProjectElement): Value {
    const ofFile = ofThisFile.get(name.toLowerCase());
    if (ofFile) return { text: escaped(ofFile(element.file)) };
    return ofTools.test(name) ? { text: "", unevaluated: { text: `$(${name})`, element } } : this.get(name);
  }

  /** A property or a static function, and then a chain of members and indices. */
  #evaluate(expression: string, element: ProjectElement, nesting: number): Value {
    if (/^[\w-]*$/.test(expression)) return this.#named(expression, element);
    const failure = { text: "", unevaluated: { text: `$(${expression})`, element } };
    const [head, type, property] = /^(?:\[([\w.]+)\](?=::)|([\w-]+))/.exec(expression) ?? [];
    if (head === undefined || nesting > limits.nesting) return failure;

    const start = this.#named(property ?? "", element);
    let { unevaluated } = start;
    let result: Result = unescaped(start.text);
    for (let rest = expression.slice(head.length); rest !== "" && result !== undefined; ) {
      const [link, operator, name = "", index] = /^\s*(?:(::|\.)\s*(\w+)\s*|\[(\d+)\])/.exec(rest) ?? [];
      if (link === undefined) return failure;
      const end = rest[link.length] === "(" ? endOfParentheses(rest, link.length) : link.length;
      if (end < 0) return failure;
      const given = splitArguments(rest.slice(link.length + 1, end - 1));
      const expanded = given.map((argument) => this.expand(argument, element, nesting + 1));
      const values = expanded.map(({ text }) => unescaped(text));
      unevaluated ??= expanded.find((value) => value.unevaluated)?.unevaluated;

      const folders = { project: this.#folder, file: dirname(element.file) };
      if (operator === "::") result = callStatic(type ?? "", name, values, folders);
      else if (operator === ".") result = callMethod(result, name, values);
      else result = typeof result === "object" || typeof result === "string" ? result[Number(index)] : undefined;
      rest = rest.slice(end);
    }
    return result === undefined ? failure : { text: textOf(result).replaceAll("%", "%25"), unevaluated };
  }
}
