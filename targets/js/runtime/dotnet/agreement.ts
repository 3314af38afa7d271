// For a model that several endpoints bind in different ways.
import { type Converter, Report } from "../report.js";

/** Rejects a value only if every converter does. If those that take it give different results, it is left unknown. */
export function agreedBy<T>(first: Converter<T>, ...others: Converter<T>[]): Converter<T | undefined> {
  return (json, report) => {
    const results = [first, ...others].flatMap((convert) => {
      const trial = new Report();
      const value = convert(json, trial);
      return trial.failures.length === 0 ? [value] : [];
    });
    if (results.length === 0) return first(json, report);
    return results.every((result) => isSameValue(result, results[0])) ? results[0] : undefined;
  };
}

function isSameValue(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return Object.is(a, b);
  const items = [...(a as Iterable<unknown>)];
  const others = [...(b as Iterable<unknown>)];
  return items.length === others.length && items.every((item, index) => isSameValue(item, others[index]));
}
