import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Config } from "../config/config.js";
import { findConfig } from "../config/load.js";
import { type Diagnostic, Diagnostics, wholeFile } from "../diagnostics/index.js";
import { relativePath } from "../pipeline/paths.js";
import { type Client, clientsFor } from "./clients.js";
import { ignoreOutput } from "./ignores.js";
import { candidatesAround, candidatesGiven, type Server, type Servers, serversFrom } from "./servers.js";

export interface InitResult {
  /** Absent if nothing was written. */
  readonly written?: { readonly file: string; readonly servers: Server[]; readonly clients: Client[] };
  /** The files of formatters to which an output folder was added. */
  readonly ignoredIn?: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Finds the server and the client, and writes a config into `cwd`. Given inputs take the place of the server. */
export async function init(cwd: string, inputs: readonly string[]): Promise<InitResult> {
  const diagnostics = new Diagnostics();
  const existing = findConfig(cwd);
  if (existing !== undefined && dirname(existing) === cwd) {
    diagnostics.report("config-exists", wholeFile(existing));
    return { diagnostics: diagnostics.all };
  }

  const candidates = inputs.length > 0 ? candidatesGiven(inputs, cwd, diagnostics) : candidatesAround(cwd, diagnostics);
  if (!candidates || diagnostics.hasErrors) return { diagnostics: diagnostics.all };
  const found = await serversFrom(candidates, cwd);
  const clients = clientsFor(cwd, candidates.applications);

  const file = join(cwd, "rulecast.config.json");
  writeFileSync(file, configText(configFor(found, clients, cwd)), { flag: "wx" });
  const ignoredIn = [...new Set(clients.flatMap(({ out }) => ignoreOutput(out, cwd)))];
  return { written: { file, servers: found.servers, clients }, ignoredIn, diagnostics: [] };
}

function configFor({ servers, hasEndpoints }: Servers, clients: readonly Client[], cwd: string): Config {
  const outputs = clients.map(({ out, targets, format }) => ({ out: relativePath(cwd, out), targets, format }));
  return {
    $schema: "./node_modules/rulecast/dist/config.schema.json",
    inputs: servers.map(({ input }) => relativePath(cwd, input)),
    ...(hasEndpoints && { select: "received" }),
    ...(outputs.length === 1 ? outputs[0] : { outputs }),
  };
}

/** A list of one string stays on its line. */
function configText(config: Config): string {
  return `${JSON.stringify(config, null, 2).replace(/\[\n\s*(".*")\n\s*\]/g, "[$1]")}\n`;
}
