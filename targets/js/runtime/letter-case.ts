// For servers that ignore the letter case of names. A member's own name comes first, and else the last other spelling.
import { foldCase } from "./csharp/casing.js";
import type { JsonObject } from "./json.js";

export function isSpellingOf(name: string, key: string): boolean {
  // Most names differ in their length or their first letter, which is far quicker to see.
  const a = name.charCodeAt(0);
  const b = key.charCodeAt(0);
  return key.length === name.length && ((a | b) > 127 || (a | 32) === (b | 32)) && foldCase(key) === foldCase(name);
}

export function inAnyCase(json: JsonObject, name: string): unknown {
  if (Object.hasOwn(json, name)) return json[name];
  let found: unknown;
  for (const key in json) if (isSpellingOf(name, key)) found = json[key];
  return found;
}

/** Gives a function that copies each member that was sent in another letter case to its own name. */
export function withNames(names: readonly string[]): (json: JsonObject) => JsonObject {
  const known = new Set(names);
  return (json) => {
    let respelled = json;
    for (const key in json) {
      const name = known.has(key) ? undefined : names.find((each) => isSpellingOf(each, key));
      if (name !== undefined && !Object.hasOwn(json, name)) respelled = { ...respelled, [name]: json[key] };
    }
    return respelled;
  };
}
