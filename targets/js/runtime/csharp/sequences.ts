import { leaveToServer, raise } from "./exceptions.js";
import { lazyDistinct } from "./queries.js";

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

/** Keys are the same if `identityOf` makes the same of them. A group has the key of its first item. */
export function groupsOf<T, K>(
  items: readonly T[],
  keyOf: (item: T) => K,
  identityOf: (key: K) => unknown = (key) => key,
): (T[] & { readonly key: K })[] {
  const groups = new Map<unknown, T[] & { readonly key: K }>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(identityOf(key)) ?? Object.assign([] as T[], { key });
    groups.set(identityOf(key), group);
    group.push(item);
  }
  return [...groups.values()];
}

export function distinctItems<T>(items: readonly T[], keyOf?: (item: T) => unknown): T[] {
  return [...lazyDistinct(items, keyOf)];
}

/** One text for several values, each of which is of the same type every time. */
export function compositeKey(...values: readonly unknown[]): string {
  return JSON.stringify(values.map((value) => (value === null ? null : String(value))));
}

/** .NET does not ask for the key of an only item. */
export function sortedBy<T, K>(items: readonly T[], keyOf: (item: T) => K, compare: (a: K, b: K) => number): T[] {
  if (items.length < 2) return [...items];
  const keyed = items.map((item) => ({ item, key: keyOf(item) }));
  return keyed.sort((a, b) => compare(a.key, b.key)).map(({ item }) => item);
}

/** How many items `TakeWhile` takes. */
export function leadingCount<T>(items: readonly T[], holds: (item: T) => boolean): number {
  const index = items.findIndex((item) => !holds(item));
  return index < 0 ? items.length : index;
}

/** `new T[length]`. An array that a browser may not have room for is left to the server. */
export function filledArray<T>(length: number, zero: T): T[] {
  if (length > 1_000_000) leaveToServer();
  return length < 0 ? raise("OverflowException") : new Array<T>(length).fill(zero);
}

export function setItem<T>(items: T[], index: number, item: T): void {
  if (index < 0 || index >= items.length) raise("IndexOutOfRangeException");
  items[index] = item;
}
