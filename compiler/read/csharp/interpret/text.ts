/** The few methods of `string` with which routes and keys are put together. */
import {
  type AbstractValue,
  type ExternalCall,
  flagConstant,
  isNullConstant,
  spread,
  textConstant,
  textIn,
} from "./values.js";

type TextMethod = (text: string, first?: string, second?: string) => string | undefined;

function trimmed(text: string, character: string | undefined, ends: "start" | "end"): string {
  if (character === undefined) return ends === "start" ? text.trimStart() : text.trimEnd();
  const units = [...text];
  const isKept = (unit: string): boolean => unit !== character;
  if (!units.some(isKept)) return "";
  const kept =
    ends === "start" ? units.slice(units.findIndex(isKept)) : units.slice(0, units.findLastIndex(isKept) + 1);
  return kept.join("");
}

const methods: ReadonlyMap<string, TextMethod> = new Map<string, TextMethod>([
  ["ToString", (text) => text],
  ["ToLower", (text) => text.toLowerCase()],
  ["ToLowerInvariant", (text) => text.toLowerCase()],
  ["ToUpper", (text) => text.toUpperCase()],
  ["ToUpperInvariant", (text) => text.toUpperCase()],
  ["TrimStart", (text, character) => trimmed(text, character, "start")],
  ["TrimEnd", (text, character) => trimmed(text, character, "end")],
  ["Trim", (text, character) => trimmed(trimmed(text, character, "start"), character, "end")],
  ["Replace", (text, old, next) => (old && next !== undefined ? text.split(old).join(next) : undefined)],
]);

type StaticMethod = (first: string, others: readonly (string | undefined)[]) => string;

const staticMethods: ReadonlyMap<string, StaticMethod> = new Map<string, StaticMethod>([
  ["Concat", (first, others) => first + others.join("")],
  ["Join", (separator, others) => others.join(separator)],
  ["Format", (format, others) => format.replace(/\{\{|\}\}|\{(\d+)\}/g, (part, at) => others[at] ?? part.charAt(0))],
]);

export function textCall({ name, receiver, arguments: given }: ExternalCall): AbstractValue | undefined {
  const values = given.flatMap(({ value }) => spread(value));
  const texts = values.map(textIn);
  const [first, second] = texts;
  const own = textIn(receiver);
  if (name === "IsNullOrEmpty" || name === "IsNullOrWhiteSpace") {
    if (isNullConstant(values[0])) return flagConstant(true);
    return first === undefined ? undefined : flagConstant((name === "IsNullOrEmpty" ? first : first.trim()) === "");
  }
  if (texts.includes(undefined)) return undefined;
  if (first !== undefined && receiver.kind === "object" && /^string$/i.test(receiver.origin.name)) {
    const joined = staticMethods.get(name)?.(first, texts.slice(1));
    return joined === undefined ? undefined : textConstant(joined);
  }
  if (texts.length > 2) return undefined;
  const result = own === undefined ? undefined : methods.get(name)?.(own, first, second);
  return result === undefined ? undefined : textConstant(result);
}
