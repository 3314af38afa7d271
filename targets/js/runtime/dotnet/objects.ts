import { isJsonObject } from "../json.js";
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
