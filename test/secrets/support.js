import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "../../compiler/index.js";
import { fixture, sourcesFolder } from "../assembly/fixtures.js";
import { folderWith } from "../support/generate.js";

/** The same types, for each of the two .NET readers. */
export const vault = { source: join(sourcesFolder, "Vault/Vault.cs"), assembly: fixture("Vault.dll") };

export const webProject = `<Project Sdk="Microsoft.NET.Sdk.Web"><PropertyGroup>
  <TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable><ImplicitUsings>enable</ImplicitUsings>
</PropertyGroup></Project>`;

export function textIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath ?? entry.path, entry.name), "utf8"))
    .join("\n");
}

/** Generates from files, and fails on any error. Adds `text`, which is all that was written. */
export async function generated(files, options = {}) {
  const cwd = folderWith(files);
  const result = await generate({ cwd, out: "out", ...options });
  const errors = result.diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join("\n"));
  return {
    ...result,
    cwd,
    text: textIn(join(cwd, "out")),
    models: result.program.models.map(({ name }) => name).sort(),
    said: (code) => result.diagnostics.filter((each) => each.code === code).map(({ message }) => message),
  };
}
