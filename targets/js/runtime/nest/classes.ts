/** Where an object's class is known only at run time, after a discriminator or a transform, it carries its checker. */
import type { Binder, Checker } from "../report.js";

const checkerKey = /* @__PURE__ */ Symbol("checker");

/** The mark is not enumerable, so a copy loses it just as it loses its class on the server. */
export function withClass(bind: Binder, check: Checker): Binder {
  return (json, report) => Object.defineProperty(bind(json, report), checkerKey, { value: check });
}

export function checkByClass(checkPlain?: Checker<object>): Checker<{ [checkerKey]?: Checker<object> }> {
  return (value, report) => {
    const check = value[checkerKey] ?? checkPlain;
    if (check) report.enter([], value, check);
  };
}
