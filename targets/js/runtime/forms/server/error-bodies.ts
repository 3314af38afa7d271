/** Reads the error bodies of ASP.NET Core, Web API 2, classic MVC, Kendo and NestJS. */
import { isJsonObject, type JsonObject, own } from "../../json.js";

export interface ServerError {
  /** The server's own path. Without one, the message itself may name its field. */
  readonly key?: string;
  readonly message: string;
  /** Set where the key starts with the name of the action's parameter. */
  readonly hasPrefix?: boolean;
  /** Set for what is said of the request as a whole, which need not be about its values. */
  readonly isNotice?: boolean;
}

/** What problem details and NestJS say of a response as a whole, even if a field has the same name. */
const envelopeMember = /^(?:detail|title|error|type|status|instance|path)$/i;

/** No server wraps a message more often than this, and a body that does must not exhaust the stack. */
const deepestMessage = 16;

const keyMembers = ["key", "propertyName", "property", "field", "path"];
const messageMembers = ["message", "errorMessage", "messages", "errors", "description", "detail", "msg", "value"];

/** `isField` tells an envelope's `message` or `errors` from a bare dictionary's field of that name. */
export function readServerErrors(body: unknown, isField: (name: string) => boolean): ServerError[] {
  if (typeof body === "string") return readText(body, isField);
  if (!isJsonObject(body)) return readEntries(body);

  const modelState = bodyMember(body, "modelState");
  const found = modelState
    ? readEntries(modelState).map((error) => ({ ...error, hasPrefix: true }))
    : readEnvelope(body, isField);
  if (found.length > 0) return found;
  const summary = ["detail", "message", "title", "error"].map((name) => bodyMember(body, name)).find(isText);
  return summary ? [{ key: "", message: summary, isNotice: true }] : [];
}

function readText(text: string, isField: (name: string) => boolean): ServerError[] {
  try {
    const parsed: unknown = JSON.parse(text);
    if (typeof parsed === "object") return readServerErrors(parsed, isField);
  } catch {
    // It is a message as it stands.
  }
  return isText(text) ? [{ key: "", message: text, isNotice: true }] : [];
}

function readEnvelope(body: JsonObject, isField: (name: string) => boolean): ServerError[] {
  const isMessages = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
  const isBare = Object.values(body).every(isMessages);
  return Object.entries(body).flatMap(([key, value]) => {
    const isWrapper = /^(?:errors|message)$/i.test(key) && !(isBare && isField(key));
    if (isWrapper) return readEntries(value);
    const isAboutField = isField(key) && !(typeof value === "string" && envelopeMember.test(key));
    return isMessages(value) || isAboutField ? readMember(key, value) : [];
  });
}

/** A list of messages or of entries, or a dictionary from keys to messages and further dictionaries. */
function readEntries(entries: unknown, depth = 0): ServerError[] {
  if (depth > deepestMessage) return [];
  if (isJsonObject(entries)) return Object.entries(entries).flatMap(([key, value]) => readMember(key, value, depth));
  if (!Array.isArray(entries)) return [];
  return entries.flatMap((entry: unknown) => {
    if (isJsonObject(entry)) return readEntry(entry, depth);
    return isText(entry) ? [{ message: entry }] : [];
  });
}

function readMember(key: string, value: unknown, depth = 0): ServerError[] {
  const isDictionary = isJsonObject(value) && messageMembers.every((name) => bodyMember(value, name) === undefined);
  return isDictionary ? below(key, readEntries(value, depth + 1)) : keyed(key, value);
}

/** Such as `{ Key, Message }`; or class-validator's own error, whose `value` is what was sent. */
function readEntry(entry: JsonObject, depth: number): ServerError[] {
  const keys = keyMembers.map((name) => bodyMember(entry, name));
  const key = keys.map((each) => (Array.isArray(each) ? each.filter(isSegment).join(".") : each)).find(isText) ?? "";
  const { constraints, children } = entry;
  if (!constraints && !children) return keyed(key, entry);
  return [...keyed(key, Object.values(constraints ?? {})), ...below(key, readEntries(children, depth + 1))];
}

function below(parent: string, errors: readonly ServerError[]): ServerError[] {
  return errors.map(({ key = "", message }) => ({ key: `${parent}.${key}`, message }));
}

function keyed(key: string, value: unknown): ServerError[] {
  return messagesIn(value).map((message) => ({ key, message }));
}

function messagesIn(value: unknown, depth = 0): string[] {
  if (depth > deepestMessage) return [];
  if (Array.isArray(value)) return value.flatMap((item) => messagesIn(item, depth + 1));
  if (!isJsonObject(value)) return isText(value) ? [value] : [];
  const found = messageMembers.map((name) => messagesIn(bodyMember(value, name), depth + 1));
  return found.find((messages) => messages.length > 0) ?? [];
}

/** Servers differ in the case of a name's first letter. */
function bodyMember(object: JsonObject, name: string): unknown {
  return own(object, name) ?? own(object, name.charAt(0).toUpperCase() + name.slice(1));
}

function isSegment(value: unknown): boolean {
  return isText(value) || typeof value === "number";
}

function isText(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}
