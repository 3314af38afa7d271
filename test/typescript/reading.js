import { read } from "../../compiler/index.js";
import { folderWith } from "../support/generate.js";

const imports = `import * as v from "class-validator";
import * as t from "class-transformer";
import * as nest from "@nestjs/common";
`;

/** A project of its own, in each of whose sources `v`, `t` and `nest` are the libraries. Text alone is `dto.ts`. */
export function projectWith(files) {
  const entries = Object.entries(typeof files === "string" ? { "dto.ts": files } : files);
  const sources = entries.map(([path, text]) => [path, path.endsWith(".ts") ? imports + text : text]);
  return folderWith({ "package.json": "{}", "tsconfig.json": "{}", ...Object.fromEntries(sources) });
}

/** Adds `model(name)`, and `serverOnly`: a line of field, rule and reason for each rule that stays on the server. */
export async function readProject(files, options = {}) {
  const result = await read({ cwd: projectWith(files), inputs: ["."], ...options });
  const { models } = result.program;
  const rules = models.flatMap((model) => model.rules.filter((rule) => rule.serverOnly));
  return {
    ...result,
    names: models.map(({ name }) => name).sort(),
    model: (name) => models.find((model) => model.name === name),
    serverOnly: rules.map(({ field = "(model)", name, serverOnly }) => `${field} ${name} ${serverOnly.code}`).sort(),
    notes: result.diagnostics.filter(({ severity }) => severity !== "server-only").map(({ code }) => code),
  };
}
