// A model that is posted as a form: each scalar is judged as the text of its input, and null is a blank input.
import { foldCase } from "../csharp/casing.js";
import { isFile, isJsonObject, withCrLf } from "../json.js";
import type { Converter } from "../report.js";
import { looseInteger, looseText, type Spelling } from "./spellings.js";
import { isNullOrWhiteSpace, trimWhiteSpace } from "./white-space.js";

/** A blank input is null. A number is its text, but for a type that would only read that back. */
export function asInput<T>(convert: Converter<T>, takesNumbers = false): Converter<T> {
  return (json, report) => {
    const sent = typeof json === "number" && !takesNumbers ? String(json) : json;
    return convert(typeof sent === "string" && isNullOrWhiteSpace(sent) ? null : sent, report);
  };
}

export function postedText(json: unknown): unknown {
  return looseText(typeof json === "string" ? withCrLf(json) : json);
}

export function trimmedText(json: unknown): unknown {
  return typeof json === "object" ? json : trimWhiteSpace(String(json));
}

/** .NET's type converters also read hexadecimal, where the highest of a signed type's `bits` is the sign. */
export function postedInteger(bits?: number): Spelling {
  return (json) => {
    const sent = trimmedText(json);
    const digits = typeof sent === "string" ? /^(?:#|0x|&h)(?:0x)?([\da-f]+)$/i.exec(sent)?.[1] : undefined;
    if (digits === undefined) return looseInteger(sent);
    const value = BigInt(`0x${digits}`);
    return String(bits && value >> BigInt(bits) === 0n ? BigInt.asIntN(bits, value) : value);
  };
}

function hasInput(json: unknown): boolean {
  return typeof json !== "object" || json === null || isFile(json) || Object.values(json).some(hasInput);
}

/**
 * An object or a collection without a single input is not posted, and so keeps its initial value. For an object or a
 * list of them, `inputs` names the members that are inputs themselves. A list ends at the first object without one.
 */
export function ifPosted<T>(convert: Converter<T>, initial: unknown, inputs?: string[]): Converter<T | undefined> {
  const names = new Set(inputs?.map(foldCase));
  const isInput = ([name, member]: [string, unknown]): boolean =>
    names.has(foldCase(name)) || (typeof member === "object" && member !== null && hasInput(member));
  const isPosted = (json: unknown): boolean =>
    inputs && isJsonObject(json) ? Object.entries(json).some(isInput) : json !== null && hasInput(json);
  return (json, report) => {
    if (!isPosted(json)) return initial === undefined ? undefined : convert(initial, report);
    const end = inputs && Array.isArray(json) ? json.findIndex((item) => !isPosted(item)) : -1;
    return convert(end < 0 ? json : (json as unknown[]).slice(0, end), report);
  };
}
