/** The form's side of the dry-run protocol. */
import { isJsonObject, type JsonObject, own } from "../../json.js";
import type { ModelSchema } from "../../schema.js";
import { toFormData } from "../form-data.js";
import { withoutNaming } from "../server/keys.js";
import { antiforgeryInput, antiforgeryTokenFor, headersOf, withBaseUrl } from "../server/requests.js";
import type { FormOptions } from "../settings.js";
import type { GroupNode } from "../tree/group.js";

/** JSON names from the root, with null for every item of a list or a dictionary. */
export type PathPattern = readonly (string | null)[];

export interface DryRunEndpoint {
  readonly method: string;
  /** Its path, as texts and parameters. */
  readonly route: readonly (string | RouteParameter)[];
  /** What the address of a page's named handler has after the `?`. */
  readonly query?: string;
  readonly binding: "json" | "form" | "query";
  readonly prefix?: string;
  /** The fields and models that have a server-only rule. */
  readonly fields: readonly PathPattern[];
  /** What to send for the members without which the server cannot bind the body, parents first. */
  readonly standIns: readonly { readonly path: PathPattern; readonly value: unknown }[];
}

export interface RouteParameter {
  readonly name: string;
  readonly isOptional?: true;
  /** Set where it takes the rest of the path. */
  readonly isRest?: true;
}

/** Without a query. Undefined while a parameter of the route has no value. */
export function dryRunUrl(
  { route, method }: DryRunEndpoint,
  { fields }: ModelSchema,
  body: JsonObject,
  options: FormOptions,
): string | undefined {
  const { routeValues, baseUrl = "" } = options;
  const given = Object.entries((typeof routeValues === "function" ? routeValues() : routeValues) ?? {});
  const sent = fields.flatMap(({ name, declaredName }) =>
    [name, declaredName].map((key) => [key, own(body, name)] as const),
  );
  const values = [...given, ...sent].filter(
    ([, value]) => typeof value === "number" || (typeof value === "string" && value !== ""),
  );

  let path = "";
  for (const part of route) {
    if (typeof part === "string") {
      path += part;
      continue;
    }
    const found = values.find(([key]) => withoutNaming(key) === withoutNaming(part.name));
    if (!found && !part.isOptional) return undefined;
    const text = String(found?.[1] ?? "");
    path += (part.isRest ? text.split("/") : [text]).map(encodeURIComponent).join("/");
  }
  // Only this path is known to reach no action. A dot segment or a query in the base would lead to another.
  if (/(?:^|\/|%2F|%5C)\.\.?(?:$|\/|%2F|%5C)/.test(path) || /[?#]/.test(baseUrl)) return undefined;
  return withBaseUrl(`${path}/-/-/rulecast/${method.toLowerCase()}.dry-run`.replace(/\/+/g, "/"), options);
}

/**
 * Gives the messages by the server's keys. It never goes through the option `request`, or a framework's client: those
 * may send another method than they are given, and follow redirects, and so could run an action.
 */
export async function sendDryRun(
  endpoint: DryRunEndpoint,
  root: GroupNode,
  url: string,
  body: JsonObject,
  options: FormOptions,
  signal: AbortSignal,
): Promise<JsonObject> {
  const { binding, prefix, method } = endpoint;
  const headers = new Headers(await headersOf(options));
  const token = method === "GET" ? undefined : antiforgeryTokenFor(url, root);
  const queries = endpoint.query === undefined ? [] : [endpoint.query];
  let contentType = "application/vnd.rulecast.dry-run";
  let text: string | null = null;
  if (binding === "json") {
    contentType += '; type="application/json"';
    text = JSON.stringify(prefix === undefined ? body : { [prefix]: body });
  } else {
    const inputs = new URLSearchParams();
    toFormData(root.schema, body, { prefix: prefix ?? "" }).forEach((value, name) => {
      inputs.append(name, String(value));
    });
    if (binding === "query") {
      queries.push(String(inputs));
    } else {
      if (token !== undefined) inputs.append(antiforgeryInput, token);
      contentType += '; type="application/x-www-form-urlencoded"';
      text = String(inputs);
    }
  }
  if (token !== undefined && binding !== "form" && !headers.has("RequestVerificationToken"))
    headers.set("RequestVerificationToken", token);
  headers.set("Content-Type", contentType);

  const address = queries.length === 0 ? url : `${url}?${queries.join("&")}`;
  const { credentials = "same-origin" } = options;
  const response = await fetch(address, {
    method: "QUERY",
    headers,
    body: text,
    credentials,
    redirect: "error",
    signal,
  });
  return response.headers.get("Rulecast-Dry-Run") === "1" ? errorsOfRules(await response.json()) : {};
}

/** Text that the server could not convert has broken no rule. */
function errorsOfRules(answer: unknown): JsonObject {
  if (!isJsonObject(answer) || answer["outcome"] !== "rejected" || !isJsonObject(answer["errors"])) return {};
  const unconverted: unknown[] = Array.isArray(answer["unconverted"]) ? answer["unconverted"] : [];
  return Object.fromEntries(Object.entries(answer["errors"]).filter(([key]) => !unconverted.includes(key)));
}
