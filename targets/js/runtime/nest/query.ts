/** What a server gets of values that are sent in a query string or as form data, where all is text. */
import { isJsonObject, type JsonObject, withCrLf } from "../json.js";
import type { Converter } from "../report.js";

/**
 * A parser that reads brackets keeps lists and objects, from `tags[0]=a` and `range[from]=1`. Any other gets a list
 * from a repeated name, so that a list of one item is a string. Undefined stands for a value that sends nothing.
 */
function sentAsText(value: unknown, readsBrackets: boolean): unknown {
  if (value === undefined) return undefined;
  if (value === null) return "";
  if (typeof value !== "object") return withCrLf(String(value));
  if (Array.isArray(value)) {
    const sent = readsBrackets ? value : value.flat(Number.POSITIVE_INFINITY);
    const items = sent.map((item) => sentAsText(item, readsBrackets)).filter((item) => item !== undefined);
    return items.length > (readsBrackets ? 0 : 1) ? items : items[0];
  }
  const members = readsBrackets ? membersAsText(value as JsonObject, true) : {};
  return Object.keys(members).length > 0 ? members : undefined;
}

export function membersAsText(body: JsonObject, readsBrackets: boolean): JsonObject {
  const entries = readsBrackets ? Object.entries(body) : Object.entries(body).flatMap(flatEntries);
  const sent = entries.map(([name, value]) => [name, sentAsText(value, readsBrackets)]);
  return Object.fromEntries(sent.filter(([, value]) => value !== undefined));
}

/** Where brackets are not read, they stay in the name. */
function flatEntries([name, value]: [string, unknown]): [string, unknown][] {
  if (!isJsonObject(value)) return [[name, value]];
  return Object.entries(value).flatMap(([key, member]) => flatEntries([`${name}[${key}]`, member]));
}

/** The converter of a field that is sent as text. */
export function fromText(readsBrackets: boolean, missing: () => unknown, convert?: Converter): Converter {
  return (json, report) => {
    const text = sentAsText(json, readsBrackets);
    if (text === undefined) return missing();
    return convert ? convert(text, report) : text;
  };
}
