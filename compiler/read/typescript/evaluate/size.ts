import { ObjectValue, type Value } from "./values.js";

/** How many values it comes to when it is written out, where a part counts as often as it is held. */
export function sizeOf(value: Value, sizes: Map<Value, number> = new Map()): number {
  if (!Array.isArray(value) && !(value instanceof ObjectValue)) return 1;
  const earlier = sizes.get(value);
  if (earlier !== undefined) return earlier;
  // This ends a cycle.
  sizes.set(value, 1);
  const parts = Array.isArray(value) ? value : value.entries().map(([, member]) => member);
  const size = parts.reduce<number>((sum, part) => sum + sizeOf(part, sizes), 1);
  sizes.set(value, size);
  return size;
}
