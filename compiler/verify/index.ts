/** Compares the generated validators with a running development server, by dry runs alone. */
import { Diagnostics, isError } from "../diagnostics/index.js";
import { addressOf } from "../pipeline/dry-runs/entries.js";
import { Selection } from "../pipeline/selection.js";
import { type CheckOptions, checkEndpoint, type EndpointCheck, type Run } from "./check.js";
import { type ClientOptions, loadClient } from "./client.js";
import { Connection, type ConnectionOptions } from "./connection.js";
import { fetchListing, reportConnectionError } from "./listing.js";
import { matchEndpoints, namesOf } from "./matching.js";
import type { Disagreement, EndpointResult, Verification } from "./report.js";
import { settlingLines } from "./settle.js";
import { notListed } from "./unchecked.js";

export interface VerifyOptions extends ConnectionOptions, CheckOptions {
  /** Called while an endpoint is asked. `position` counts from 1. */
  readonly onAsking?: (address: string, position: number, total: number, sent: number) => void;
  readonly onChecked?: (result: EndpointResult) => void;
}

export async function verify(clientOptions: ClientOptions, options: VerifyOptions): Promise<Verification> {
  const { client, diagnostics: read } = await loadClient(clientOptions);
  if (!client) return { endpoints: [], disagreements: [], diagnostics: read.filter(isError) };

  const diagnostics = new Diagnostics();
  const connection = new Connection(options);
  try {
    const listing = await fetchListing({ connection, url: options.url, program: client.program, diagnostics });
    if (!listing) return { endpoints: [], disagreements: [], diagnostics: diagnostics.all };

    const matches = matchEndpoints(listing.endpoints, client);
    const selection = new Selection(clientOptions.models ?? []);
    const selected = [...matches].filter(
      ([listed, { endpoint }]) => endpoint || selection.includes(...namesOf(listed)),
    );
    selected.sort(([a], [b]) => listing.endpoints.indexOf(a) - listing.endpoints.indexOf(b));
    const run: Run = { client, connection, listing, options, examples: new Map() };
    const checks: EndpointCheck[] = [];
    for (const [listed, match] of selected) {
      const onSent = (sent: number): void =>
        options.onAsking?.(addressOf(listed), checks.length + 1, selected.length, sent);
      const check = await checkEndpoint(listed, match, run, onSent);
      checks.push(check);
      options.onChecked?.(check.result);
    }
    if (run.lostConnection) reportConnectionError(run.lostConnection, options.url, diagnostics);

    const claimed = new Set([...matches.values()].map(({ endpoint }) => endpoint));
    const unlisted = (client.program.endpoints ?? [])
      .filter((endpoint) => !claimed.has(endpoint))
      .map(({ method, route, binding, model, dryRun }): EndpointResult => {
        const { name } = client.symbols.model(model);
        return {
          method,
          route,
          binding,
          model: name,
          status: "unchecked",
          bodies: 0,
          unchecked: notListed(dryRun),
        };
      });
    const endpoints = [...checks.map(({ result }) => result), ...unlisted];
    return {
      endpoints,
      disagreements: await disagreementsIn(checks, run, clientOptions),
      diagnostics: diagnostics.all,
    };
  } finally {
    connection.close();
  }
}

/** Each kind once, however many endpoints show it. */
async function disagreementsIn(
  checks: readonly EndpointCheck[],
  run: Run,
  options: ClientOptions,
): Promise<Disagreement[]> {
  const lines = await settlingLines(checks, run.client, options);
  const byKey = new Map<string, Disagreement>();
  for (const { result, findings } of checks) {
    for (const { key, kind, summary, source, judgements } of findings) {
      const first = {
        kind,
        summary,
        source,
        endpoints: [],
        bodies: 0,
        example: run.examples.get(key),
        config: lines.get(key),
      };
      const earlier = byKey.get(key) ?? first;
      const endpoints = [...new Set([...earlier.endpoints, addressOf(result)])];
      byKey.set(key, { ...earlier, endpoints, bodies: earlier.bodies + judgements.length });
    }
  }
  return [...byKey.values()];
}
