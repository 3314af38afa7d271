/**
 * Compares plain data by value, and an instance of a class by identity. Node's own comparison would look into a
 * syntax tree, and would overlook private fields.
 */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a)) return Array.isArray(b) && areSame(a, b);
  if (a instanceof Map) return b instanceof Map && areSame([...a], [...b]);
  if (a instanceof Set) return b instanceof Set && areSame([...a], [...b]);
  if (!isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return areSame(keys, Object.keys(b)) && keys.every((key) => isSame(a[key], b[key]));
}

function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
}

function isPlain(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
