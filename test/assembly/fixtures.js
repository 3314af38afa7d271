// The assemblies in built/ are compiled from sources/ by `npm run record:assemblies`, so that `npm test` needs no .NET.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cached, filesIn, hashOf } from "../parity/files.js";
import { dotnet } from "../parity/servers/dotnet/sdk.js";

export const sourcesFolder = fileURLToPath(new URL("sources", import.meta.url));
export const builtFolder = fileURLToPath(new URL("built", import.meta.url));
export const digestFile = join(builtFolder, "sources.digest");
export const fixtureNames = ["Common.dll", "Ledger.dll", "Library.dll", "Shop.dll", "Vault.dll", "ref/Common.dll"];

export const fixture = (name) => join(builtFolder, name);
export const digestOfSources = () => hashOf(sourcesFolder, filesIn(sourcesFolder));

/** Gives a folder that holds the fixtures as the installed SDK compiles them. */
export function buildFixtures() {
  return cached(`assemblies-${digestOfSources()}`, async (out) => {
    const artifacts = join(out, "artifacts");
    await dotnet([
      "build",
      join(sourcesFolder, "Fixtures.slnx"),
      "--artifacts-path",
      artifacts,
      "--disable-build-servers",
      "-m:1",
    ]);
    for (const name of fixtureNames) {
      const project = /(\w+)\.dll/.exec(name)[1];
      cpSync(join(artifacts, name.startsWith("ref/") ? "obj" : "bin", project, "debug", name), join(out, name));
    }
  });
}
