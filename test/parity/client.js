import { mkdirSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { generate } from "../../dist/compiler/index.js";
import { CaseError } from "./case-error.js";
import { cacheFolder } from "./files.js";

/** What rulecast is told of the server: the same as the server is, and the case's `settings` over that. */
function settingsOf({ profile, culture, options, pipe, settings, translates }) {
  const dotnet = {
    profile,
    culture: translates ? undefined : culture,
    nullable: true,
    ...options,
    ...settings?.dotnet,
  };
  return { validationPipe: pipe, ...(translates && { languages: [culture] }), ...settings, dotnet };
}

/** Runs rulecast on a case. Gives the result of `generate`, with `out` and `js`, the exports of that target. */
export async function generateClient(
  { name, folder, config, inputs },
  { targets = ["js"], out = freshFolder(name) } = {},
) {
  const client = await loadClient({ cwd: folder, inputs, models: config.models, ...settingsOf(config), targets, out });
  if (config.translates) await client.js.switchLanguage(config.culture);
  return client;
}

export async function loadClient(options) {
  const { out } = options;
  const result = await generate(options);
  const errors = result.diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) {
    const describe = ({ source, message }) => (source ? `${source.file}:${source.line}: ${message}` : message);
    throw new CaseError(`rulecast refuses the case:\n${errors.map(describe).join("\n")}`);
  }
  const js = await import(pathToFileURL(join(out, "js", "index.js")).href);
  return { ...result, out, js };
}

/** Node loads a module once, so each run needs paths of its own. */
export function freshFolder(name) {
  mkdirSync(cacheFolder, { recursive: true });
  return mkdtempSync(join(cacheFolder, `client-${name.replace("/", "-")}-`));
}

/** rulecast's model for one that the server described, or undefined. */
export function modelFor({ program }, { id, name }) {
  return program.models.find((model) => model.id === id) ?? program.models.find((model) => model.name === name);
}

export function validatorFor({ js }, { name }) {
  return js[`validate${name[0].toUpperCase()}${name.slice(1)}`];
}
