import { raise } from "./exceptions.js";

function nestingOf(json: string): number {
  let depth = 0;
  let deepest = 0;
  for (const mark of json.replace(/\\./g, "").replace(/"[^"]*"/g, "")) {
    if (mark === "[" || mark === "{") deepest = Math.max(deepest, ++depth);
    else if (mark === "]" || mark === "}") depth--;
  }
  return deepest;
}

/** Parses as `JsonDocument` does with its default options, and gives the `JsonValueKind` of the root. */
export function jsonKindOf(text: string): number {
  if (/\p{Cs}/u.test(text)) raise("ArgumentException");
  try {
    JSON.parse(text);
  } catch {
    raise("JsonException");
  }
  if (nestingOf(text) > 64) raise("JsonException");
  // The kinds are numbered in this order, from 1.
  return '{["0tfn'.indexOf(text.trimStart().charAt(0).replace(/[-\d]/, "0")) + 1;
}
