import { isJsonObject } from "../json.js";
import type { Converter } from "../report.js";
import { mismatches } from "./mismatches.js";

export function listOf<T>(convert: Converter<T>): Converter<(T | undefined)[] | null | undefined> {
  return (json, report) => {
    if (!Array.isArray(json)) return json === null ? null : report.mismatch(mismatches.list);
    const { label } = report;
    return json.map((item, index) => report.read(index, label, item, convert));
  };
}

export function setOf<T>(convert: Converter<T>): Converter<(T | undefined)[] | null | undefined> {
  const convertList = listOf(convert);
  return (json, report) => {
    const items = convertList(json, report);
    return items && [...new Set(items)];
  };
}

/** Keys stay text, as paths need them. Of those that `convertKey` makes equal, such as `1` and `01`, the last is kept. */
export function dictionaryOf<T>(
  convert: Converter<T>,
  convertKey?: Converter,
): Converter<Map<string, T | undefined> | null | undefined> {
  return (json, report) => {
    if (!isJsonObject(json)) return json === null ? null : report.mismatch(mismatches.object);
    const { label } = report;
    const entries = new Map<unknown, [string, T | undefined]>();
    for (const key in json) {
      const identity = (convertKey && report.read(key, label, key, convertKey)) ?? key;
      entries.set(identity, [key, report.read(key, label, json[key], convert)]);
    }
    return new Map(entries.values());
  };
}

/** For a member that keeps its initial value when null is sent. */
export function nullAs<T>(initial: unknown, convert: Converter<T>): Converter<T | undefined> {
  return (json, report) => (json === null && initial === undefined ? undefined : convert(json ?? initial, report));
}
