import { isJsonObject, type JsonObject } from "../json.js";
import type { Binder, Converter } from "../report.js";
import { mismatches, refuse } from "./mismatches.js";

export function objectOf<T>(bind: Binder<T>): Converter<T | null | undefined> {
  return (json, report) => {
    if (isJsonObject(json)) return bind(json, report);
    return json === null ? null : report.mismatch(mismatches.object);
  };
}

/** For a request's body, a struct, or a member that must not be null. */
export function notNull<T>(convert: Converter<T>): Converter<T | undefined> {
  return (json, report) =>
    json === null || json === undefined ? refuse(null, report, mismatches.required) : convert(json, report);
}

/** Gives a function that copies a member sent in another letter case to its own name, if that is absent. */
export function inAnyCase(names: readonly string[]): (json: JsonObject) => JsonObject {
  const known = new Set(names);
  return (json) => {
    let respelled = json;
    let index = 0;
    for (const key in json) {
      // Most bodies list their members in the declared order, which spares the look-up.
      if (key === names[index++] || known.has(key)) continue;
      const name = names.find((name) => name.toUpperCase() === key.toUpperCase());
      if (name !== undefined && !Object.hasOwn(json, name)) respelled = { ...respelled, [name]: json[key] };
    }
    return respelled;
  };
}
