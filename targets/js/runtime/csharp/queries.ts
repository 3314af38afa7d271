// LINQ calls a function only for the items that are asked for. That shows where the function can throw.
import { raise } from "./exceptions.js";

export function lazyFilter<T>(items: Iterable<T>, keeps: (item: T, index: number) => boolean): Iterable<T> {
  return {
    *[Symbol.iterator]() {
      let index = 0;
      for (const item of items) if (keeps(item, index++)) yield item;
    },
  };
}

export function lazyMap<T, U>(items: Iterable<T>, change: (item: T, index: number) => U): Iterable<U> {
  return {
    *[Symbol.iterator]() {
      let index = 0;
      for (const item of items) yield change(item, index++);
    },
  };
}

export function lazyFlatMap<T, U>(items: Iterable<T>, change: (item: T) => Iterable<U>): Iterable<U> {
  return {
    *[Symbol.iterator]() {
      for (const item of items) yield* change(item);
    },
  };
}

export function lazyDistinct<T>(items: Iterable<T>, keyOf: (item: T) => unknown = (item) => item): Iterable<T> {
  return {
    *[Symbol.iterator]() {
      const seen = new Set<unknown>();
      for (const item of items) if (seen.size < seen.add(keyOf(item)).size) yield item;
    },
  };
}

/** `Enumerable.Range`. */
export function integersFrom(start: number, count: number): Iterable<number> {
  if (count < 0 || start + count > 2 ** 31) raise("ArgumentOutOfRangeException");
  return {
    *[Symbol.iterator]() {
      for (let index = 0; index < count; index++) yield start + index;
    },
  };
}

export function lazyItems<T>(find: () => readonly T[]): Iterable<T> {
  return { [Symbol.iterator]: () => find().values() };
}

export function anyItem<T>(items: Iterable<T>, matches: (item: T) => boolean = () => true): boolean {
  for (const item of items) if (matches(item)) return true;
  return false;
}

/** Without a `fallback`, there must be one. */
export function firstItem<T>(items: Iterable<T>, fallback?: T): T {
  for (const item of items) return item;
  return fallback === undefined ? raise("InvalidOperationException") : fallback;
}

/** `Single`, or with a `fallback` `SingleOrDefault`. */
export function onlyItem<T>(items: Iterable<T>, fallback?: T): T {
  const found: T[] = [];
  for (const item of items) if (found.push(item) > 1) raise("InvalidOperationException");
  return firstItem(found, fallback);
}

/** Runs a lazy query to its end. */
export function allItems<T>(items: Iterable<T>): T[] {
  return [...items];
}
