/** The members of strings and of their kin that property functions call. */

/** Undefined where rulecast does not know the function, or this use of it. */
export type Result = string | number | boolean | readonly string[] | undefined;

type Method = (text: string, ...values: string[]) => Result;

/** Folds letter case if a `StringComparison` asks for that. */
function compared(test: (text: string, part: string) => Result): Method {
  return (text, part = "", comparison) => {
    if (comparison !== undefined && !/(?:Ordinal|Culture)(?:IgnoreCase)?$/i.test(comparison)) return undefined;
    return /IgnoreCase$/i.test(comparison ?? "") ? test(text.toLowerCase(), part.toLowerCase()) : test(text, part);
  };
}

function trimmed(text: string, sides: "start" | "end" | "both", values: readonly string[]): string {
  const characters = values.join("") || " \t\r\n";
  let start = 0;
  let end = text.length;
  while (sides !== "end" && start < end && characters.includes(text.charAt(start))) start++;
  while (sides !== "start" && start < end && characters.includes(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

function substring(text: string, from = "", length?: string): Result {
  const start = Number(from);
  const end = length === undefined ? text.length : start + Number(length);
  return start >= 0 && start <= end && end <= text.length ? text.slice(start, end) : undefined;
}

function split(text: string, ...separators: string[]): string[] {
  return [...separators.join("")].reduce((parts, separator) => parts.flatMap((part) => part.split(separator)), [text]);
}

const methods: ReadonlyMap<string, Method> = new Map<string, Method>([
  ["contains", compared((text, part) => text.includes(part))],
  ["startswith", compared((text, part) => text.startsWith(part))],
  ["endswith", compared((text, part) => text.endsWith(part))],
  ["equals", compared((text, other) => text === other)],
  ["indexof", compared((text, part) => text.indexOf(part))],
  ["lastindexof", compared((text, part) => text.lastIndexOf(part))],
  ["length", (text) => text.length],
  ["replace", (text, part = "", other = "") => (part === "" ? undefined : text.split(part).join(other))],
  ["split", split],
  ["substring", substring],
  ["tolower", (text) => text.toLowerCase()],
  ["tolowerinvariant", (text) => text.toLowerCase()],
  ["toupper", (text) => text.toUpperCase()],
  ["toupperinvariant", (text) => text.toUpperCase()],
  ["tostring", (text, format) => (format === undefined ? text : undefined)],
  ["trim", (text, ...values) => trimmed(text, "both", values)],
  ["trimstart", (text, ...values) => trimmed(text, "start", values)],
  ["trimend", (text, ...values) => trimmed(text, "end", values)],
]);

export function callMethod(target: Exclude<Result, undefined>, name: string, values: readonly string[]): Result {
  if (typeof target === "object") return name.toLowerCase() === "length" ? target.length : undefined;
  return methods.get(name.toLowerCase())?.(textOf(target), ...values);
}

export function textOf(result: Exclude<Result, undefined>): string {
  if (typeof result === "boolean") return result ? "True" : "False";
  return typeof result === "object" ? result.join(";") : String(result);
}
