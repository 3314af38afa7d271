/** Finds the errors, the summary and the status in the body of a response. docs/server-errors.md lists the shapes. */
import { isJsonObject, type JsonObject } from "../../json.js";
import { bodyMember, isText, readEntries, readMember, type ServerError } from "./error-entries.js";
import { segmentsOfKey, withoutNaming } from "./keys.js";

export interface ErrorBody {
  readonly errors: readonly ServerError[];
  /** What it says of the request as a whole. */
  readonly summary?: string | undefined;
  /** The HTTP status, if it states one. */
  readonly status?: number | undefined;
  /** Set where it says that nothing is wrong. */
  readonly isClear?: boolean;
}

/** Tells an envelope's `message` or `errors` from a bare dictionary's field of that name. */
export type IsField = (name: string) => boolean;

/** The members that hold a list or a dictionary of errors. */
const errorLists = ["errors", "validationErrors", "modelState", "invalidParams", "issues", "message", "details"];

/** What envelopes say of a response as a whole, even if a field has the same name. */
const envelopeMember = /^(?:detail|title|error|type|status|instance|path|message|code|traceid)$/;

export function readErrorBody(body: unknown, isField: IsField): ErrorBody {
  if (body === undefined || body === null) return { errors: [], isClear: true };
  if (typeof body === "string") return readText(body, isField);
  if (!isJsonObject(body)) return { errors: readEntries(body), isClear: isEmptyList(body) };

  const outer = readEnvelope(body, isField);
  // ABP and OData put all under `error`.
  const wrapped = bodyMember(body, "error");
  if (outer.errors.length > 0 || !isJsonObject(wrapped)) return outer;
  const inner = readEnvelope(wrapped, isField);
  return { errors: inner.errors, summary: inner.summary ?? outer.summary, status: outer.status ?? inner.status };
}

function readText(text: string, isField: IsField): ErrorBody {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    // JSON that was cut short is no message.
    return { errors: [], summary: /^\s*(?:$|\{|\[\s*["{])/.test(text) ? undefined : text.trim() };
  }
  return typeof parsed === "string" ? readText(parsed, isField) : readErrorBody(parsed ?? false, isField);
}

function readEnvelope(body: JsonObject, isField: IsField): ErrorBody {
  const entries = Object.entries(body);
  const isBare = entries.every(([, value]) => isMessageList(value));
  if (isBare && entries.some(([key]) => isField(key))) return { errors: readEntries(body) };

  const status = statedStatus(body);
  // With this member, ASP.NET Core's page for developers gives an exception's type and message as the summary.
  if (isJsonObject(bodyMember(body, "exception"))) return { errors: [], status };
  const summary = ["detail", "message", "errorMessage", "title", "error"]
    .map((name) => bodyMember(body, name))
    .find(isText);
  let errors = listedErrors(body);
  if (errors.length === 0) errors = isBare ? readEntries(body) : errorsOfFields(body, isField, summary !== undefined);
  const hasEmptyList = ["errors", "validationErrors"].some((name) => isEmptyList(bodyMember(body, name)));
  const hasFailed = summary !== undefined || (status ?? 0) >= 400 || Object.values(body).includes(false);
  return { errors, summary, status, isClear: !hasFailed && (hasEmptyList || isEmptyList(body)) };
}

function listedErrors(body: JsonObject): ServerError[] {
  for (const name of errorLists) {
    const list = bodyMember(body, name);
    // Other `details` than OData's list of entries are for developers.
    if (name === "details" && !(Array.isArray(list) && list.every(isJsonObject))) continue;
    const errors = readEntries(list);
    if (errors.length > 0) return errors.map((error) => ({ ...error, hasPrefix: name === "modelState" }));
  }
  return [];
}

/** The members of a body that are named after fields, among others that are not. */
function errorsOfFields(body: JsonObject, isField: IsField, hasSummary: boolean): ServerError[] {
  return Object.entries(body).flatMap(([key, value]) => {
    const isEnvelopes = hasSummary && typeof value === "string" && envelopeMember.test(withoutNaming(key));
    const isAboutField = key === "" || isField(key) || isField(segmentsOfKey(key)[0] ?? "");
    return isAboutField && !isEnvelopes ? readMember(key, value) : [];
  });
}

/** JSON:API states it in each error, as a string. */
function statedStatus(body: JsonObject): number | undefined {
  const errors = bodyMember(body, "errors");
  const first: unknown = Array.isArray(errors) ? errors[0] : undefined;
  const stated = [bodyMember(body, "status"), bodyMember(body, "statusCode")];
  if (isJsonObject(first)) stated.push(bodyMember(first, "status"));
  const status = stated.find((each) => typeof each !== "object" && /^[1-5]\d\d$/.test(String(each)));
  return status === undefined ? undefined : Number(status);
}

function isMessageList(value: unknown): boolean {
  return Array.isArray(value) && value.every((each) => typeof each === "string");
}

/** Kendo has null for one. An event or a response has no members of its own either, but is not plain data. */
function isEmptyList(value: unknown): boolean {
  if (value === null) return true;
  const isData = Array.isArray(value) || Object.prototype.toString.call(value) === "[object Object]";
  return isData && Object.keys(value as object).length === 0;
}
