/** Functions of Lodash, as they behave on JSON and on dates. */

type Indexed = { readonly length?: unknown } & Readonly<Record<number, unknown>>;

/** Lodash takes anything with a `length` for a list. */
function indexedItems(list: Indexed | null | undefined): unknown[] {
  const items: unknown[] = [];
  while (list && items.length < Number(list.length)) items.push(list[items.length]);
  return items;
}

function isArrayLike(value: Indexed | null | undefined): boolean {
  return Number.isSafeInteger(value?.length) && Number(value?.length) >= 0;
}

export function lodashKeys(value: unknown): string[] {
  return Object.keys(value ?? {});
}

export function lodashValues(value: unknown): unknown[] {
  return Object.values(value ?? {});
}

export function lodashIncludes(collection: Indexed | string | null | undefined, item: unknown): boolean {
  if (typeof collection === "string") return collection.includes(item as string);
  return (isArrayLike(collection) ? indexedItems(collection) : lodashValues(collection)).includes(item);
}

export function lodashCloneDeep(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Date) return new Date(value.getTime());
  if (Array.isArray(value)) return value.map(lodashCloneDeep);
  if (value instanceof Set || value instanceof Map || value instanceof RegExp) return structuredClone(value);
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, lodashCloneDeep(member)]));
}

function printedByLodash(value: unknown): string {
  if (Array.isArray(value)) return value.map(printedByLodash).join();
  return Object.is(value, -0) ? "-0" : String(value);
}

export function lodashToString(value: unknown): string {
  return printedByLodash(value ?? "");
}

export function lodashTrim(value: unknown): string {
  return lodashToString(value).trim();
}

export function lodashToLower(value: unknown): string {
  return lodashToString(value).toLowerCase();
}

export function lodashToUpper(value: unknown): string {
  return lodashToString(value).toUpperCase();
}

export function lodashCompact(list: Indexed | null | undefined): unknown[] {
  return indexedItems(list).filter(Boolean);
}

export function lodashUniq(list: Indexed | null | undefined): unknown[] {
  return [...new Set(indexedItems(list))];
}

export function lodashDifference(list: Indexed | null | undefined, others: Indexed | null | undefined): unknown[] {
  const itemsOf = (value: Indexed | null | undefined): unknown[] =>
    typeof value === "object" && isArrayLike(value) ? indexedItems(value) : [];
  const unwanted = new Set(itemsOf(others));
  return itemsOf(list).filter((item) => !unwanted.has(item));
}
