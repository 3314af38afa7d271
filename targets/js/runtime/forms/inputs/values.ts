import { hasToJson } from "../../clock-text.js";
import { isFile, isFileList, isJsonObject, type JsonObject } from "../../json.js";

/** Sets a member whatever its name; assigning to `__proto__` would not. */
export function setMember(object: object, name: string, value: unknown): void {
  if (name !== "__proto__") (object as JsonObject)[name] = value;
  else Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
}

/** As in JSON, undefined leaves the member out. */
export function putMember(object: JsonObject, name: string, value: unknown): void {
  if (value === undefined) delete object[name];
  else setMember(object, name, value);
}

/** An object that holds members, as a date or a file does not. */
export function hasMembers(value: unknown): value is JsonObject {
  return isJsonObject(value) && !(value instanceof Date) && !isFile(value);
}

export function isSameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isSameJson(item, b[index]));
  }
  return hasMembers(a) && hasMembers(b) && isSameJson(Object.entries(a), Object.entries(b));
}

/** A copy of a value as `JSON.stringify` would send it, but for files, which stay files. */
export function copyOfJson(value: unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, (item) => copyOfJson(item) ?? null);
  if (isFileList(value)) return Array.from(value);
  if (hasToJson(value)) return value.toJSON();
  if (hasMembers(value)) return mapMembers(value, copyOfJson);
  return typeof value === "number" && !Number.isFinite(value) ? null : value;
}

export function mapMembers(object: JsonObject, map: (value: unknown) => unknown): JsonObject {
  const mapped: JsonObject = {};
  for (const [name, value] of Object.entries(object)) putMember(mapped, name, map(value));
  return mapped;
}
