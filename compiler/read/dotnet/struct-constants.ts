/** The values of the framework's structs that both readers know in an initialiser. */
import type { Initializer } from "./declarations.js";

/** Static fields, by the text that System.Text.Json writes for them. */
const structValues: ReadonlyMap<string, { readonly json: string; readonly isDefault?: true }> = new Map([
  ["System.Guid.Empty", { json: "00000000-0000-0000-0000-000000000000", isDefault: true }],
  ["System.DateTime.MinValue", { json: "0001-01-01T00:00:00", isDefault: true }],
  ["System.DateTime.MaxValue", { json: "9999-12-31T23:59:59.9999999" }],
  ["System.DateTimeOffset.MinValue", { json: "0001-01-01T00:00:00+00:00", isDefault: true }],
  ["System.DateOnly.MinValue", { json: "0001-01-01", isDefault: true }],
  ["System.DateOnly.MaxValue", { json: "9999-12-31" }],
  ["System.TimeOnly.MinValue", { json: "00:00:00", isDefault: true }],
  ["System.TimeSpan.Zero", { json: "00:00:00", isDefault: true }],
]);

/** Constructors from whole numbers, by type and count of arguments. Each run of # takes one argument. */
const layouts: ReadonlyMap<string, string> = new Map([
  ["System.DateTime 3", "####-##-##T00:00:00"],
  ["System.DateTime 6", "####-##-##T##:##:##"],
  ["System.DateOnly 3", "####-##-##"],
  ["System.TimeOnly 2", "##:##:00"],
  ["System.TimeOnly 3", "##:##:##"],
]);

/** A static field such as `System.Guid.Empty`. It is not the default of a member that may be null. */
export function structField(name: string, isNullable: boolean): Initializer | undefined {
  const known = structValues.get(name);
  if (!known) return undefined;
  return known.isDefault && !isNullable ? { kind: "default" } : { kind: "json", json: known.json };
}

const secondsIn: ReadonlyMap<string, number> = new Map([
  ["System.TimeSpan.FromDays", 86_400],
  ["System.TimeSpan.FromHours", 3600],
  ["System.TimeSpan.FromMinutes", 60],
  ["System.TimeSpan.FromSeconds", 1],
]);

/** What a static method such as `System.TimeSpan.FromMinutes` makes of its arguments. */
export function structFrom(
  method: string,
  [amount, ...rest]: readonly (string | undefined)[],
): Initializer | undefined {
  return rest.length === 0 ? timeSpanOf(Number(amount) * Number(secondsIn.get(method))) : undefined;
}

/** Versions of .NET round parts of a second differently, so only whole ones are known. */
function timeSpanOf(seconds: number): Initializer | undefined {
  if (!Number.isSafeInteger(seconds)) return undefined;
  const days = Math.floor(Math.abs(seconds) / 86_400);
  const clock = new Date((Math.abs(seconds) % 86_400) * 1000).toISOString().slice(11, 19);
  return { kind: "json", json: (seconds < 0 ? "-" : "") + (days > 0 ? `${days}.` : "") + clock };
}

/** What a constructor makes of its arguments, each given by its digits if it is a whole number. */
export function constructedStruct(type: string, numbers: readonly (string | undefined)[]): Initializer | undefined {
  if (type === "System.TimeSpan" && (numbers.length === 3 || numbers.length === 4)) {
    const sizes = [...secondsIn.values()].slice(-numbers.length);
    return timeSpanOf(sizes.reduce((sum, size, index) => sum + size * Number(numbers[index]), 0));
  }
  const digits = [...numbers];
  const layout = digits.includes(undefined) ? undefined : layouts.get(`${type} ${digits.length}`);
  const json = layout?.replace(/#+/g, ({ length }) => digits.shift()?.padStart(length, "0") ?? "");
  return json === undefined ? undefined : { kind: "json", json };
}
