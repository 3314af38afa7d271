import type { Json } from "../../../model/index.js";
import { Instance, Namespace, ObjectValue, type Value } from "./values.js";

const deepest = 32;

/** The value as JSON, if it is that through and through. */
export function jsonOf(value: Value, depth = 0): Json | undefined {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return Number.isFinite(value) ? value : undefined;
  const isRecord = value instanceof ObjectValue && !(value instanceof Instance) && !(value instanceof Namespace);
  if (depth > deepest || (!isRecord && !Array.isArray(value))) return undefined;
  const entries: [string, Json][] = [];
  for (const [name, member] of Array.isArray(value) ? Object.entries(value) : value.entries()) {
    const json = jsonOf(member, depth + 1);
    if (json === undefined) return undefined;
    entries.push([name, json]);
  }
  return isRecord ? Object.fromEntries(entries) : entries.map(([, item]) => item);
}
