/** Which of the user's values a program holds. */
import type { Field, Json, NamedConstant, Program, SourcePosition } from "../../model/index.js";
import { comparePositions, positionKey } from "../../model/source.js";
import { nodesIn } from "../../model/walk.js";

export interface InitialValue {
  readonly model: string;
  readonly field: string;
  /** As `keepOnServer` takes it, such as `Mail.Password`. */
  readonly name: string;
  /** Absent if it is code, which the browser runs. */
  readonly value?: Json;
  /** Those of the value, or of the code. */
  readonly strings: readonly string[];
  readonly source: SourcePosition;
}

/** The keys of the intermediate model under which nothing is written out, or only names. */
const unwritten: ReadonlySet<string> = new Set([
  "source",
  "kind",
  "id",
  "qualifiers",
  "rules",
  "server",
  "name",
  "declaredName",
  "initialName",
  "field",
  "rule",
  "operator",
  "hint",
  "reads",
  "model",
]);

/** Any object of the intermediate model. */
interface Part extends Readonly<Record<string, unknown>> {
  readonly kind?: unknown;
  readonly name?: unknown;
  readonly label?: unknown;
  readonly source?: unknown;
  readonly parts?: readonly unknown[];
}

/** A shorter string is too likely to be a part of another by chance. */
const shortestPart = 5;

/** All the strings and numbers that a program's output is made of. */
export class WrittenValues {
  readonly #values = new Set<string | number>();
  readonly #program: Program;
  #isRead = false;
  #text: string | undefined;

  constructor(program: Program) {
    this.#program = program;
  }

  /** Whether the value, or any item of it, is there. A pattern is respelled and a string may change case on the way. */
  has(value: Json): boolean {
    this.#read();
    if (value === null || value === "" || typeof value === "boolean") return false;
    if (typeof value === "object") return Object.values(value).some((item) => this.has(item));
    if (this.#values.has(value) || this.#values.has(String(value))) return true;
    if (typeof value === "number") return false;
    const words = value.split(/\{[^{}]*\}|\$(?:property|value|target|constraint\d+)/).map(plain);
    const longest = words.reduce((a, b) => (b.length > a.length ? b : a));
    this.#text ??= Array.from(this.#values, (each) => plain(String(each))).join("\n");
    return longest.length >= shortestPart && this.#text.includes(longest);
  }

  /** Whether a string is there as it is written. */
  hasVerbatim(text: string): boolean {
    this.#read();
    return [...this.#values].some((each) => typeof each === "string" && each.includes(text));
  }

  #read(): void {
    if (this.#isRead) return;
    this.#isRead = true;
    const { models, enums, helpers } = this.#program;
    this.#add([models, enums, helpers]);
    for (const { name, declaredName } of models.flatMap(({ fields }) => fields)) {
      if (name.toLowerCase() !== declaredName.toLowerCase()) this.#values.add(name);
    }
  }

  #add(part: unknown): void {
    if (typeof part === "string" || typeof part === "number") this.#values.add(part);
    if (typeof part !== "object" || part === null) return;
    if (Array.isArray(part)) {
      for (const item of part) this.#add(item);
      return;
    }
    const node = part as Part;
    if (node.kind === "pattern") this.#add(node.source);
    for (const key in node) {
      const isData = key === "json" || key === "initial" || (key === "value" && node.kind === "constant");
      if (isData) for (const leaf of leavesOf(node[key] as Json)) this.#values.add(leaf);
      else if (!unwritten.has(key) && !isOwnLabel(node, key)) this.#add(node[key]);
    }
    if (node.kind === "carried") this.#addLiterals(node.parts ?? []);
  }

  #addLiterals(parts: readonly unknown[]): void {
    const code = parts.filter((part) => typeof part === "string").join(" ");
    for (const text of stringsInCode(code)) this.#values.add(text);
  }
}

function isOwnLabel(node: Part, key: string): boolean {
  return key === "label" && node.label === node.name;
}

function plain(text: string): string {
  return text.toLowerCase().replace(/\\[a-z]|[^\p{L}\p{N}]/gu, "");
}

function stringsInCode(code: string): string[] {
  return Array.from(code.matchAll(/(["'`])((?:\\.|(?!\1)[^\\])*)\1/g), ([, , text = ""]) => text);
}

function leavesOf(json: Json | undefined): (string | number)[] {
  if (typeof json === "string" || typeof json === "number") return [json];
  return typeof json === "object" && json !== null ? Object.values(json).flatMap(leavesOf) : [];
}

export function stringsOf(json: Json | undefined): string[] {
  return leavesOf(json).filter((leaf) => typeof leaf === "string");
}

/** Those among the constants that were read whose values the output holds, in the order of the source. */
export function writtenAmong(constants: readonly NamedConstant[], written: WrittenValues): NamedConstant[] {
  const distinct = new Map(constants.map((each) => [`${positionKey(each.source)} ${each.name}`, each]));
  return [...distinct.values()]
    .filter(({ value }) => written.has(value))
    .sort((a, b) => comparePositions(a.source, b.source));
}

/** A field that several models inherit is listed once. */
export function initialValuesOf({ models }: Program): InitialValue[] {
  const found = new Map<string, InitialValue>();
  for (const model of models) {
    for (const field of model.fields) {
      const value = field.display.initial;
      const code = value === undefined ? initialCodeOf(field) : undefined;
      if (code === undefined && isEmpty(value)) continue;
      const key = `${positionKey(field.source)} ${field.declaredName} ${JSON.stringify(value)}`;
      if (found.has(key)) continue;
      const name = field.initialName ?? field.declaredName;
      found.set(key, {
        model: model.name,
        field: field.name,
        name,
        value,
        strings: code ?? stringsOf(value),
        source: field.source,
      });
    }
  }
  return [...found.values()];
}

function isEmpty(value: Json | undefined): boolean {
  return (
    value === undefined ||
    value === null ||
    value === "" ||
    (typeof value === "object" && Object.keys(value).length === 0)
  );
}

/** The strings in an initial value that JSON cannot spell. */
function initialCodeOf({ whenMissing }: Field): string[] | undefined {
  if (whenMissing.kind !== "value") return undefined;
  const nodes = nodesIn([whenMissing.value]);
  if (!nodes.some(({ kind }) => kind === "carried")) return undefined;
  return nodes.flatMap((node) => {
    if (node.kind === "constant") return stringsOf(node.value);
    return node.kind === "carried"
      ? stringsInCode(node.parts.filter((part) => typeof part === "string").join(" "))
      : [];
  });
}
