/** Which entries of `ModelState` a value stands for. */
import { type HeapObject, nameOfType } from "../interpret/values.js";

export function isModelState({ origin: { name, type } }: HeapObject): boolean {
  return name === "ModelState" || nameOfType(type) === "ModelStateDictionary";
}

export function comesFromModelState({ origin: { owner } }: HeapObject): boolean {
  return owner !== undefined && (isModelState(owner) || comesFromModelState(owner));
}

/** The path in `ModelState["Address.City"]`. An entry that is found in another way may be any. */
export function keyOfEntry(entry: HeapObject): string[] | undefined {
  const { name, owner } = entry.origin;
  if (owner && isModelState(owner) && name.startsWith("[")) return pathOfKey(name.slice(1, -1));
  return comesFromModelState(entry) ? [] : undefined;
}

export function pathOfKey(key: string): string[] {
  return key
    .replace(/\[[^\]]*\]/g, "")
    .split(".")
    .filter(Boolean);
}
