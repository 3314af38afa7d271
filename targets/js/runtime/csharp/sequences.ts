import { raise } from "./exceptions.js";

/** `exception` is what the collection's own indexer throws. */
export function itemAt<T>(items: ArrayLike<T>, index: number, exception = "IndexOutOfRangeException"): T {
  return index >= 0 && index < items.length ? (items[index] as T) : raise(exception);
}

export function mapOf<K, V>(entries: readonly (readonly [K, V])[]): Map<K, V> {
  return new Map(entries);
}

export function valueAt<K, V>(entries: ReadonlyMap<K, V>, key: K): V {
  return entries.has(key) ? (entries.get(key) as V) : raise("KeyNotFoundException");
}

/** `HashSet.Add`, for a set that is held as an array. */
export function addIfAbsent<T>(items: T[], item: T, isSame?: (a: T, b: T) => boolean): boolean {
  return !(isSame ? items.some((other) => isSame(other, item)) : items.includes(item)) && items.push(item) > 0;
}

export function groupsOf<T, K>(items: readonly T[], keyOf: (item: T) => K): (T[] & { readonly key: K })[] {
  const groups = new Map<K, T[] & { readonly key: K }>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? Object.assign([] as T[], { key });
    groups.set(key, group);
    group.push(item);
  }
  return [...groups.values()];
}

export function distinctItems<T>(items: readonly T[], keyOf: (item: T) => unknown = (item) => item): T[] {
  const seen = new Set<unknown>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}

/** `Min` and `Max`. */
export function extremeOf<T>(items: readonly T[], beats: (item: T, best: T) => boolean): T {
  if (items.length === 0) raise("InvalidOperationException");
  return items.reduce((best, item) => (beats(item, best) ? item : best));
}

// LINQ calls a function only for the items that are asked for. That shows where the function can throw.

export function lazyFilter<T>(items: Iterable<T>, keeps: (item: T) => boolean): Iterable<T> {
  return {
    *[Symbol.iterator]() {
      for (const item of items) if (keeps(item)) yield item;
    },
  };
}

export function lazyMap<T, U>(items: Iterable<T>, change: (item: T) => U): Iterable<U> {
  return {
    *[Symbol.iterator]() {
      for (const item of items) yield change(item);
    },
  };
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

/** Runs a lazy query to its end. */
export function allItems<T>(items: Iterable<T>): T[] {
  return [...items];
}
