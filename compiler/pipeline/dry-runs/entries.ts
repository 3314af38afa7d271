/** Finds the endpoints that an entry of the config's `dryRun` names. */
import { nearestTo } from "../../config/suggestion.js";
import type { Endpoint } from "../../model/index.js";

export function addressOf({ method, route }: Pick<Endpoint, "method" | "route">): string {
  return `${method} ${route}`;
}

/** The method with which a form asks. An action for any method is asked with the usual one for its binding. */
export function methodToAsk({ method, binding }: Pick<Endpoint, "method" | "binding">): string {
  if (method !== "ANY") return method;
  return binding === "query" ? "GET" : "POST";
}

/** Letter case, slashes at the ends, and the names and constraints of parameters need not match. */
function normalized(address: string): string {
  const [method = "", ...route] = address.trim().toLowerCase().split(/\s+/);
  const segments = route.join(" ").replace(/\{(?:\{\{|\}\}|[^{}])*\}|(?<=\/):\w+/g, "{}");
  return `${method} /${segments.replace(/^\/+|\/+$/g, "")}`;
}

export function endpointsNamed(entry: string, endpoints: readonly Endpoint[]): Endpoint[] {
  // Routes may differ in a constraint alone.
  const exact = endpoints.filter((endpoint) => addressOf(endpoint) === entry);
  if (exact.length > 0) return exact;
  const wanted = normalized(entry);
  return endpoints.filter((endpoint) =>
    [endpoint.method, methodToAsk(endpoint)].some((method) => normalized(`${method} ${endpoint.route}`) === wanted),
  );
}

/** A sentence with a space after it, or nothing if there is no endpoint. */
export function nearestEndpoints(entry: string, endpoints: readonly Endpoint[]): string {
  const nearest = nearestTo(entry, [...new Set(endpoints.map(addressOf))]).slice(0, 3);
  if (nearest.length === 0) return "";
  const quoted = nearest.map(({ candidate }) => `"${candidate}"`).join(", ");
  return `The nearest ${nearest.length === 1 ? "is" : "are"} ${quoted}. `;
}
