// Generates each sample's client code with the command line, as its own developers would.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./project.js";

const configNames = ["rulecast.config.json", "rulecast.config.ts"];

for (const name of readdirSync(join(root, "samples")).sort()) {
  const config = configNames.map((file) => `samples/${name}/${file}`).find((path) => existsSync(join(root, path)));
  if (!config) continue;
  console.log(`\n> rulecast generate --config ${config}\n`);
  run(process.execPath, ["bin/rulecast.js", "generate", "--config", config, ...process.argv.slice(2)]);
}
