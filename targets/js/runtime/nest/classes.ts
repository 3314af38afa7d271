/** What a bound model lacks of being an instance of the server's class. */
import type { JsonObject } from "../json.js";
import type { Binder, Checker } from "../report.js";

/** A bound model has a key for every field; an instance, only for those that were sent or that its class defines. */
export function withoutUnset(model: JsonObject, defined: readonly string[]): JsonObject {
  return Object.fromEntries(
    Object.entries(model).filter(([key, value]) => value !== undefined || defined.includes(key)),
  );
}

export function asInstance(bind: Binder, defined: readonly string[]): Binder {
  return (json, report) => withoutUnset(bind(json, report), defined);
}

const checkerKey = /* @__PURE__ */ Symbol("checker");

/**
 * Where an object's class is known only at run time, after a discriminator or a transform, it carries its checker.
 * The mark is not enumerable, so a copy loses it just as it loses its class on the server.
 */
export function withClass(bind: Binder, check: Checker): Binder {
  return (json, report) => Object.defineProperty(bind(json, report), checkerKey, { value: check });
}

export function checkByClass(checkPlain?: Checker<object>): Checker<{ [checkerKey]?: Checker<object> }> {
  return (value, report) => (value[checkerKey] ?? checkPlain)?.(value, report);
}
