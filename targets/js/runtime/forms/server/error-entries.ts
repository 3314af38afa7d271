/** Reads the lists and dictionaries in which servers name their errors. */
import { isJsonObject, type JsonObject, own } from "../../json.js";
import { segmentsOfKey, withoutNaming } from "./keys.js";

export interface ServerError {
  /** In the server's own names. Without one, the message itself may name its field. */
  readonly path?: readonly string[];
  readonly message: string;
  /** Set where the path starts with the name of the action's parameter. */
  readonly hasPrefix?: boolean;
}

/** No server wraps a message more often than this, and a body that does must not exhaust the stack. */
const deepestMessage = 16;

const keyMembers = ["key", "propertyName", "property", "field", "path", "pointer", "identifier", "target", "name"];
const messageMembers = ["message", "errorMessage", "messages", "errors", "description", "detail", "msg", "value"];

/** A list of messages or of entries, or a dictionary from keys to messages and further dictionaries. */
export function readEntries(entries: unknown, depth = 0): ServerError[] {
  if (depth > deepestMessage) return [];
  if (isJsonObject(entries)) return Object.entries(entries).flatMap(([key, value]) => readMember(key, value, depth));
  if (!Array.isArray(entries)) return [];
  return entries.flatMap((entry: unknown) => {
    if (isJsonObject(entry)) return readEntry(entry, depth);
    return isText(entry) ? [{ message: entry }] : [];
  });
}

export function readMember(key: string, value: unknown, depth = 0): ServerError[] {
  const path = segmentsOfKey(key);
  const isDictionary = isJsonObject(value) && messageMembers.every((name) => bodyMember(value, name) === undefined);
  if (isDictionary) return below(path, readEntries(value, depth + 1));
  return messagesIn(value).map((message) => ({ path, message }));
}

/** Such as `{ Key, Message }`; or class-validator's own error, whose `value` is what was sent. */
function readEntry(entry: JsonObject, depth: number): ServerError[] {
  const { constraints, children } = entry;
  const messages = constraints || children ? messagesIn(Object.values(constraints ?? {})) : messagesOfEntry(entry);
  const errors = [...messages.map((message) => ({ message })), ...readEntries(children, depth + 1)];
  return pathsOfEntry(entry).flatMap((path) => below(path, errors));
}

/** FastEndpoints has a `reason`, and JSON:API may have no more than a `title`. */
function messagesOfEntry(entry: JsonObject): string[] {
  const found = [bodyMember(entry, "reason"), entry, bodyMember(entry, "title")].map((each) => messagesIn(each));
  const hasMessage = isText(bodyMember(entry, "message"));
  return found.slice(hasMessage ? 1 : 0).find((messages) => messages.length > 0) ?? [];
}

function pathsOfEntry(entry: JsonObject): string[][] {
  // ABP and `ValidationResult` list the members that one message is about.
  const members = bodyMember(entry, "members") ?? bodyMember(entry, "memberNames");
  if (Array.isArray(members) && members.some(isText)) return members.filter(isText).map(segmentsOfKey);

  // JSON:API points into its own document.
  const source = bodyMember(entry, "source");
  const pointer = isJsonObject(source) ? (bodyMember(source, "pointer") ?? bodyMember(source, "parameter")) : undefined;
  if (isText(pointer))
    return [segmentsOfKey(pointer.replace(/^\/data(?:\/(?:attributes|relationships)(?=\/|$)|$)/, ""))];

  for (const name of keyMembers) {
    const key = bodyMember(entry, name);
    if (isText(key)) return [segmentsOfKey(key)];
    if (Array.isArray(key) && key.some(isSegment)) return [key.filter(isSegment).map(String)];
  }
  return [[]];
}

function below(parent: readonly string[], errors: readonly ServerError[]): ServerError[] {
  return errors.map(({ path = [], message }) => ({ path: [...parent, ...path], message }));
}

function messagesIn(value: unknown, depth = 0): string[] {
  if (depth > deepestMessage) return [];
  if (Array.isArray(value)) return value.flatMap((item) => messagesIn(item, depth + 1));
  if (!isJsonObject(value)) return isText(value) ? [value] : [];
  const found = messageMembers.map((name) => messagesIn(bodyMember(value, name), depth + 1));
  return found.find((messages) => messages.length > 0) ?? [];
}

/** A server's naming policy applies to its error bodies too. */
export function bodyMember(object: JsonObject, name: string): unknown {
  const plain = withoutNaming(name);
  const key = Object.hasOwn(object, name) ? name : Object.keys(object).find((each) => withoutNaming(each) === plain);
  return key === undefined ? undefined : own(object, key);
}

function isSegment(value: unknown): boolean {
  return isText(value) || typeof value === "number";
}

export function isText(value: unknown): value is string {
  return typeof value === "string" && value.trim() !== "";
}
