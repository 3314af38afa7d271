import type { Checker } from "./report.js";

export function eachItem<T>(check: Checker<T>): Checker<readonly (T | null)[]> {
  return (items, report) => {
    for (let index = 0; index < items.length; index++) report.enter(index, items[index], check);
  };
}

/** For a dictionary, which is bound as a `Map` from its JSON keys. */
export function eachValue<T>(check: Checker<T>): Checker<ReadonlyMap<string, T | null>> {
  return (entries, report) => {
    for (const [key, value] of entries) report.enter(key, value, check);
  };
}

/** For a list or a dictionary of which the server reports only the first invalid item. */
export function eachUntilInvalid<T>(check: Checker<T>): Checker<readonly (T | null)[] | ReadonlyMap<string, T | null>> {
  return (items, report) => {
    const before = report.failures.length;
    for (const [key, item] of items.entries()) {
      report.enter(key, item, check);
      if (report.failures.length > before) return;
    }
  };
}
