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

/** What a constructor makes of its arguments, each given by its digits if it is a whole number. */
export function constructedStruct(type: string, numbers: readonly (string | undefined)[]): Initializer | undefined {
  const digits = [...numbers];
  const layout = digits.includes(undefined) ? undefined : layouts.get(`${type} ${digits.length}`);
  const json = layout?.replace(/#+/g, ({ length }) => digits.shift()?.padStart(length, "0") ?? "");
  return json === undefined ? undefined : { kind: "json", json };
}
