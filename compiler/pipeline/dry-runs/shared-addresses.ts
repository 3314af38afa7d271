/** A running server knows an endpoint by its address alone. Versions of an API, or applications, may share one. */
import type { Endpoint } from "../../model/index.js";
import { positionKey } from "../../model/source.js";
import { cached } from "../../read/cached.js";
import { addressOf } from "./entries.js";

const refusal = "another action has the same method and route, and is validated in another way";

export function refuseSharedAddresses(endpoints: readonly Endpoint[]): Endpoint[] {
  const keyOf = (endpoint: Endpoint): string => `${endpoint.dryRun?.host} ${addressOf(endpoint).toLowerCase()}`;
  const groups = new Map<string, Endpoint[]>();
  for (const endpoint of endpoints) cached(groups, keyOf(endpoint), () => []).push(endpoint);
  const refused = new Set([...groups.values()].filter(differ).flat());
  return endpoints.map((endpoint) => {
    const { dryRun } = endpoint;
    const isRefused = dryRun && dryRun.refusal === undefined && refused.has(endpoint);
    return isRefused ? { ...endpoint, dryRun: { host: dryRun.host, refusal } } : endpoint;
  });
}

function differ(sharing: readonly Endpoint[]): boolean {
  if (new Set(sharing.map(({ source }) => positionKey(source))).size < 2) return false;
  return new Set(sharing.map(workOf)).size > 1;
}

/** What the server has to do beyond the framework's own validation. */
function workOf({ dryRun }: Endpoint): string {
  if (!dryRun?.steps) return dryRun?.refusal ?? "";
  const { holder, modelState, removedKeys, attributes, validators, assignments } = dryRun.steps;
  const needsModel = modelState === "refilled" || attributes !== "none" || validators.length > 0;
  return JSON.stringify([needsModel && holder, modelState, removedKeys, attributes, validators, assignments]);
}
