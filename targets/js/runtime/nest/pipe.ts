/** How NestJS's ValidationPipe takes a body, and how class-validator goes into it. */
import { isJsonObject, type JsonObject } from "../json.js";
import type { Binder, Checker, Converter, Report } from "../report.js";

export const pipeTexts = { notObject: "Validation failed (object is expected)" };

/** No body counts as an empty one. For a body that is no object, the pipe checks a stand-in with a `constructor`. */
export function pipeBody(bind: Binder): Converter {
  return (json, report) => {
    const body = json ?? {};
    if (isJsonObject(body)) return bind(body, report);
    return Object.assign(Array.isArray(body) ? [...body] : {}, { constructor: true });
  };
}

export function pipeChecker(check: Checker<JsonObject>): Checker<JsonObject> {
  return (model, report) => {
    check(model, report);
    const isStandIn = (model.constructor as unknown) === true;
    if (isStandIn && report.failures.length === 0) {
      report.fail([], "isObject", pipeTexts.notObject);
    }
  };
}

/** `forbidNonWhitelisted`. */
export function refuseOthers(model: object, report: Report, allowed: readonly string[] = []): void {
  for (const key of Object.keys(model)) {
    if (allowed.includes(key) || key === "constructor") continue;
    report.fail(pathSegment(model, key), "whitelistValidation", `property ${key} should not exist`);
  }
}

function pathSegment(holder: object, key: string): string | number {
  return Array.isArray(holder) && /^\d+$/.test(key) ? Number(key) : key;
}

/** `whitelist` alone: what is left of a model for its rules to see. */
export function whitelisted(model: object, allowed: readonly string[]): JsonObject {
  return Object.fromEntries(Object.entries(model).filter(([key]) => allowed.includes(key)));
}

/** `forbidUnknownValues`, for an object whose class has no rules. */
export function refuseUnknownValue(_: unknown, report: Report): void {
  report.fail([], "unknownValue", "an unknown value was passed to the validate function");
}

/** `@ValidateNested`: checks an object, or the objects in a list of any depth. Any other item is refused. */
export function nestedChecker(
  check: Checker<object> | undefined,
  message: string | ((item: unknown) => string),
  skipsNull = false,
): Checker<unknown> {
  const checker: Checker<unknown> = (value, report) => {
    if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
      for (const [key, item] of value instanceof Set ? [...value].entries() : value.entries()) {
        if (item === undefined || (item === null && skipsNull)) continue;
        if (typeof item === "object" && item !== null) report.enter(key, item, checker);
        else report.fail(key, "nestedValidation", typeof message === "string" ? message : message(item));
      }
    } else if (check && typeof value === "object") report.enter([], value, check);
  };
  return checker;
}
