/** Reads the error bodies of ASP.NET Core, Web API 2, classic MVC, Kendo and NestJS. */
import { isJsonObject, type JsonObject, own } from "../../json.js";

export interface ServerError {
  /** The server's own path. Without one, the message itself may name its field. */
  readonly key?: string;
  readonly message: string;
  /** Set where the key starts with the name of the action's parameter. */
  readonly hasPrefix?: boolean;
}

/** `isField` tells an envelope's `message` or `errors` from a bare dictionary's field of that name. */
export function readServerErrors(body: unknown, isField: (name: string) => boolean): ServerError[] {
  if (typeof body === "string") return readText(body, isField);
  if (!isJsonObject(body)) return readEntries(body);

  const modelState = memberOf(body, "modelState");
  const found = modelState
    ? readEntries(modelState).map((error) => ({ ...error, hasPrefix: true }))
    : readEnvelope(body, isField);
  if (found.length > 0) return found;
  const summary = ["detail", "message", "title", "error"].map((name) => memberOf(body, name)).find(isText);
  return summary ? [{ key: "", message: summary }] : [];
}

function readText(text: string, isField: (name: string) => boolean): ServerError[] {
  try {
    const parsed: unknown = JSON.parse(text);
    if (typeof parsed === "object") return readServerErrors(parsed, isField);
  } catch {
    // It is a message as it stands.
  }
  return isText(text) ? [{ key: "", message: text }] : [];
}

function readEnvelope(body: JsonObject, isField: (name: string) => boolean): ServerError[] {
  const isBare = Object.values(body).every((value) => Array.isArray(value) && value.every(isText));
  for (const name of ["errors", "message"]) {
    const entries = memberOf(body, name);
    if (typeof entries === "object" && entries !== null && !(isBare && isField(name))) {
      if (!isBare || Object.keys(body).length === 1) return readEntries(entries);
    }
  }
  // Text beside a dictionary's lists is a title or a trace, unless a field has its name.
  const holdsErrors = ([key, value]: [string, unknown]): boolean =>
    typeof value === "object" ||
    (!/^(?:detail|message|title|error|type|status|instance|path)$/i.test(key) && isField(key));
  return readEntries(Object.fromEntries(Object.entries(body).filter(holdsErrors)));
}

/** A list of messages or of `{ Key, Message }`, or a dictionary from keys to messages. */
function readEntries(entries: unknown): ServerError[] {
  if (isJsonObject(entries)) return Object.entries(entries).flatMap(([key, value]) => keyed(key, value));
  if (!Array.isArray(entries)) return [];
  return entries.flatMap((entry: unknown) => {
    if (!isJsonObject(entry)) return isText(entry) ? [{ message: entry }] : [];
    const key = ["key", "propertyName", "property", "field", "path"].map((name) => memberOf(entry, name)).find(isText);
    return keyed(key ?? "", entry);
  });
}

function keyed(key: string, value: unknown): ServerError[] {
  return messagesIn(value).map((message) => ({ key, message }));
}

function messagesIn(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(messagesIn);
  if (!isJsonObject(value)) return isText(value) ? [value] : [];
  return (
    ["message", "errorMessage", "messages", "errors", "value"]
      .map((name) => messagesIn(memberOf(value, name)))
      .find((found) => found.length > 0) ?? []
  );
}

/** Servers differ in the case of a name's first letter. */
function memberOf(object: JsonObject, name: string): unknown {
  return own(object, name) ?? own(object, name.charAt(0).toUpperCase() + name.slice(1));
}

function isText(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}
