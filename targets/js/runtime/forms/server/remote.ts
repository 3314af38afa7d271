/** The protocol of ASP.NET's `[Remote]`: `true` accepts, `false` refuses, and text refuses with that message. */
import { asyncRule, type FieldAnswer } from "../rules/inquiry.js";
import type { AsyncRule } from "../rules/plan.js";
import type { FormOptions, RemoteRequest } from "../settings.js";
import type { FormNode } from "../tree/node.js";
import { remoteQuestionOf } from "./remote-question.js";
import { headersOf, isSameOrigin } from "./requests.js";

/** For a field whose schema has `remote`. */
export function remoteRule(field: string, additionalFields: readonly string[]): AsyncRule {
  return asyncRule({
    name: "remote",
    field,
    reads: additionalFields,
    contextOf: remoteQuestionOf,
    ask: (_json, signal, node, options) => askRemote(node, options, signal),
  });
}

async function askRemote(node: FormNode, options: FormOptions, signal: AbortSignal): Promise<FieldAnswer> {
  const question = remoteQuestionOf(node, options);
  if (!question) return undefined;
  const { request = fetchAnswer, headers, credentials } = options;
  const answer = await request({
    ...question,
    signal,
    ...(headers && { headers: await headersOf(options) }),
    ...(credentials && { credentials }),
  });
  if (answer === false || answer === null || answer === "false" || answer === "") return node.field?.remote?.message;
  return typeof answer === "string" && answer !== "true" ? answer : undefined;
}

async function fetchAnswer(request: RemoteRequest): Promise<unknown> {
  const { url, method, data, signal, credentials = "same-origin" } = request;
  const query = new URLSearchParams(data);
  const headers = new Headers(request.headers);
  if (!headers.has("Accept")) headers.set("Accept", "application/json");
  // As with jQuery. By this, a server knows not to redirect to its login page.
  if (isSameOrigin(url)) headers.set("X-Requested-With", "XMLHttpRequest");
  const response =
    method === "GET"
      ? await fetch(`${url}${url.includes("?") ? "&" : "?"}${query}`, {
          headers,
          signal,
          credentials,
          cache: "no-store",
        })
      : await fetch(url, { method, headers, signal, credentials, body: query });
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}.`);
  return response.json();
}
