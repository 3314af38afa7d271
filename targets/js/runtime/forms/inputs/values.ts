import { isJsonObject, type JsonObject } from "../../json.js";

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

function isFile(value: unknown): boolean {
  return typeof Blob === "function" && value instanceof Blob;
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

export function copyOfJson(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(copyOfJson);
  return hasMembers(json) ? mapMembers(json, copyOfJson) : json;
}

export function mapMembers(object: JsonObject, map: (value: unknown) => unknown): JsonObject {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, map(value)]));
}
