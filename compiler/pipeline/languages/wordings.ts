/**
 * Recognises a finished text by the template that it was made from, such as `The {0} field is required.` That works
 * alike for every server, and for messages that custom rules put together.
 */
import type { TextPart } from "../../model/index.js";

/** Of .NET, FluentValidation and class-validator: `{0}`, `{1:N2}`, `{PropertyName}`, `$constraint1`. */
const placeholder = /\{(\w+)(?:[,:][^{}]*)?\}|(\$(?:property|value|target|constraint\d+))/g;

/** A value that only the browser knows stands in a text as one character for private use. */
const firstStandIn = 0xf0000;
const standIn = /([\u{f0000}-\u{f00ff}])/u;

export interface Match {
  readonly template: string;
  /** What stands in the text for each placeholder, by name. */
  readonly values: ReadonlyMap<string, string>;
}

export class Wordings {
  readonly #exact: ReadonlySet<string>;
  readonly #patterns: readonly { template: string; pattern: RegExp }[];

  constructor(templates: Iterable<string>) {
    this.#exact = new Set(templates);
    const fixedLength = (template: string): number => template.replace(placeholder, "").trim().length;
    this.#patterns = [...this.#exact]
      .filter((template) => placeholdersOf(template).length > 0 && fixedLength(template) > 0)
      .sort((a, b) => fixedLength(b) - fixedLength(a))
      .map((template) => ({ template, pattern: patternOf(template) }));
  }

  /** Of several templates that fit, the one with most fixed text. */
  match(text: string): Match | undefined {
    if (this.#exact.has(text) && placeholdersOf(text).length === 0) return { template: text, values: new Map() };
    for (const { template, pattern } of this.#patterns) {
      const found = pattern.exec(text)?.slice(1);
      if (found)
        return { template, values: new Map(placeholdersOf(template).map((name, at) => [name, found[at] ?? ""])) };
    }
    return undefined;
  }
}

export function placeholdersOf(template: string): string[] {
  return Array.from(template.matchAll(placeholder), ([, braced, token]) => braced ?? token ?? "");
}

function patternOf(template: string): RegExp {
  const fixed = template.replace(placeholder, "\0").split("\0");
  return new RegExp(`^${fixed.map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("(.*?)")}$`, "su");
}

export function filledIn(template: string, valueFor: (name: string) => string | undefined): string {
  return template.replace(placeholder, (whole, braced?: string, token = "") => valueFor(braced ?? token) ?? whole);
}

/** A message as one string, and the way back from any string that is made of its pieces. */
export function flatten(message: readonly TextPart[]): { text: string; restore(text: string): TextPart[] } {
  const parts = message.flatMap(plainParts);
  const computed = parts.filter((part) => typeof part !== "string");
  const spelt = (part: TextPart): string =>
    typeof part === "string" ? part : String.fromCodePoint(firstStandIn + computed.indexOf(part));
  const restored = (piece: string): TextPart => computed[(piece.codePointAt(0) ?? 0) - firstStandIn] ?? piece;
  return { text: parts.map(spelt).join(""), restore: (text) => text.split(standIn).filter(Boolean).map(restored) };
}

function plainParts(part: TextPart): TextPart[] {
  if (typeof part === "string") return [part];
  if (part.kind === "constant" && typeof part.value === "string") return [part.value];
  return part.kind === "text" ? part.parts.flatMap(plainParts) : [part];
}

/** As a key of a catalogue would spell it. */
export function asTemplate(text: string): string {
  return text.replace(new RegExp(standIn, "gu"), (one) => `{${(one.codePointAt(0) ?? 0) - firstStandIn}}`);
}
