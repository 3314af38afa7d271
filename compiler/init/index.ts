import { existsSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Config } from "../config/config.js";
import { findConfig } from "../config/load.js";
import { type Diagnostic, Diagnostics, wholeFile } from "../diagnostics/index.js";
import { defaultOut } from "../pipeline/emit.js";
import { relativePath } from "../pipeline/paths.js";
import { type Client, clientsIn } from "./clients.js";
import { Repository } from "./repository.js";
import { type Server, serversIn } from "./servers.js";

export interface InitResult {
  /** Absent if nothing was written. */
  readonly written?: { readonly file: string; readonly servers: Server[]; readonly clients: Client[] };
  readonly diagnostics: readonly Diagnostic[];
}

/** Finds the server and the client, and writes a config into `cwd`. Given inputs take the place of the server. */
export function init(cwd: string, inputs: readonly string[]): InitResult {
  const diagnostics = new Diagnostics();
  const existing = findConfig(cwd);
  if (existing !== undefined && dirname(existing) === cwd) {
    diagnostics.report("config-exists", wholeFile(existing));
    return { diagnostics: diagnostics.all };
  }

  // It is often run in the client's folder, or the server's, with the other beside it. But a folder of unrelated
  // projects looks the same, so only a single find there counts, and no output goes outside this repository.
  const alone = <T>(finds: T[]): T[] => (finds.length === 1 ? finds : []);
  const isTop = existsSync(join(cwd, ".git"));
  const [here, beside] = [new Repository(cwd, 8), new Repository(dirname(cwd), 3)];
  const given = inputs.map((input) => ({ input: resolve(cwd, input), description: "as given" }));
  const [ownServers, ownClients] = [given.length > 0 ? given : serversIn(here), clientsIn(here)];
  const servers = ownServers.length > 0 ? ownServers : alone(serversIn(beside));
  if (servers.length === 0) {
    diagnostics.report("server-not-found", undefined);
    return { diagnostics: diagnostics.all };
  }
  const found = ownClients.length > 0 || isTop ? ownClients : alone(clientsIn(beside));
  const plain: Client = { out: join(cwd, defaultOut), targets: ["js"], description: "plain JavaScript" };
  const clients = found.length > 0 ? found : [plain];

  const file = join(cwd, "rulecast.config.json");
  writeFileSync(file, configText(configFor(servers, clients, cwd)), { flag: "wx" });
  return { written: { file, servers, clients }, diagnostics: [] };
}

function configFor(servers: readonly Server[], clients: readonly Client[], cwd: string): Config {
  const outputs = clients.map(({ out, targets, format }) => ({ out: relativePath(cwd, out), targets, format }));
  return {
    $schema: "./node_modules/rulecast/dist/config.schema.json",
    inputs: servers.map(({ input }) => relativePath(cwd, input)),
    ...(outputs.length === 1 ? outputs[0] : { outputs }),
  };
}

/** A list of one string stays on its line. */
function configText(config: Config): string {
  return `${JSON.stringify(config, null, 2).replace(/\[\n\s*(".*")\n\s*\]/g, "[$1]")}\n`;
}
