// A model that is posted as a form: each scalar is judged as the text of its input, and null is a blank input.
import { isJsonObject } from "../json.js";
import type { Converter } from "../report.js";
import { looseInteger, type Spelling } from "./spellings.js";
import { isNullOrWhiteSpace, trimWhiteSpace } from "./white-space.js";

export function blankAsNull<T>(convert: Converter<T>): Converter<T> {
  return (json, report) => convert(typeof json === "string" && isNullOrWhiteSpace(json) ? null : json, report);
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
  return typeof json !== "object" || json === null || Object.values(json).some(hasInput);
}

/**
 * An object or a collection without a single input is not posted, and so keeps its initial value.
 * For an object, `inputs` names the members that are inputs themselves.
 */
export function ifPosted<T>(convert: Converter<T>, initial: unknown, inputs?: string[]): Converter<T | undefined> {
  const names = new Set(inputs?.map((name) => name.toUpperCase()));
  const isPosted = ([name, member]: [string, unknown]): boolean =>
    names.has(name.toUpperCase()) || (typeof member === "object" && member !== null && hasInput(member));
  return (json, report) => {
    const posted = inputs && isJsonObject(json) ? Object.entries(json).some(isPosted) : json !== null && hasInput(json);
    return posted || initial !== undefined ? convert(posted ? json : initial, report) : undefined;
  };
}
