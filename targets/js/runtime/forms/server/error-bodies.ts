/** Reads the error bodies of ASP.NET Core, Web API 2, classic MVC, Kendo and NestJS. */
import { isJsonObject, type JsonObject, own } from "../../json.js";

export interface ServerError {
  /** The server's own path. Without one, the message itself may name its field. */
  readonly key?: string;
  readonly message: string;
  /** Set where the key starts with the name of the action's parameter. */
  readonly hasPrefix?: boolean;
}

/** What problem details and NestJS say of a response as a whole, even if a field has the same name. */
const envelopeMember = /^(?:detail|title|error|type|status|instance|path)$/i;

/** No server wraps a message more often than this, and a body that does must not exhaust the stack. */
const deepestMessage = 16;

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
  const isMessages = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
  const isBare = Object.values(body).every(isMessages);
  return Object.entries(body).flatMap(([key, value]) => {
    const isWrapper = /^(?:errors|message)$/i.test(key) && !(isBare && isField(key));
    if (isWrapper) return readEntries(value);
    const isAboutField = isField(key) && !(typeof value === "string" && envelopeMember.test(key));
    return isMessages(value) || isAboutField ? keyed(key, value) : [];
  });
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

function messagesIn(value: unknown, depth = 0): string[] {
  if (depth > deepestMessage) return [];
  if (Array.isArray(value)) return value.flatMap((item) => messagesIn(item, depth + 1));
  if (!isJsonObject(value)) return isText(value) ? [value] : [];
  return (
    ["message", "errorMessage", "messages", "errors", "value"]
      .map((name) => messagesIn(memberOf(value, name), depth + 1))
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
