/** The protocol of ASP.NET's `[Remote]`: `true` accepts, `false` refuses, and text refuses with that message. */
import { type JsonObject, own } from "../../json.js";
import type { FieldSchema, ModelSchema } from "../../schema.js";
import type { AsyncRule } from "../rules/inquiry.js";
import type { RemoteRequest } from "../settings.js";

/** The field's remote rule, if it has one. */
export function remoteRule({ name, remote }: FieldSchema, { fields }: ModelSchema): AsyncRule[] {
  if (!remote) return [];
  const { url, method, additionalFields, message } = remote;
  const sent = fields.filter((field) => field.name === name || additionalFields.includes(field.name));
  const dataOf = (json: JsonObject): Record<string, string> =>
    Object.fromEntries(sent.map((field) => [field.declaredName, String(own(json, field.name) ?? "")]));
  const ask: AsyncRule["ask"] = async (json, signal, { request = fetchAnswer }) => {
    const answer = await request({ url, method, data: dataOf(json), signal });
    if (answer === false || answer === null || answer === "false" || answer === "") return message;
    return typeof answer === "string" && answer !== "true" ? answer : undefined;
  };
  return [{ name: "remote", field: name, reads: additionalFields, ask }];
}

async function fetchAnswer({ url, method, data, signal }: RemoteRequest): Promise<unknown> {
  const query = new URLSearchParams(data);
  const headers = { Accept: "application/json" };
  const response =
    method === "GET"
      ? await fetch(`${url}${url.includes("?") ? "&" : "?"}${query}`, { headers, signal, cache: "no-store" })
      : await fetch(url, { method, headers, signal, body: query });
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}.`);
  return response.json();
}
