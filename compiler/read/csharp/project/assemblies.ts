import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Evaluation } from "./msbuild/evaluation.js";
import { resolveWritten } from "./paths.js";
import type { Reading } from "./xml.js";

/** The part of `obj/project.assets.json` that tells where `dotnet restore` has put the packages. */
interface Assets {
  readonly targets: Readonly<Record<string, Readonly<Record<string, { readonly runtime?: object }>>>>;
  readonly libraries: Readonly<Record<string, { readonly path: string }>>;
  readonly packageFolders: object;
}

/** The assemblies that a project refers to and that are at hand: by `HintPath`, or from restored packages. */
export function referencedAssemblies(evaluation: Evaluation, reading: Reading): string[] {
  const { folder } = evaluation;
  const hints = evaluation
    .knownItems("Reference")
    .map(({ identity, metadata }) => metadata.get("hintpath") ?? identity);
  const assets = join(folder, "obj/project.assets.json");
  const restored = existsSync(assets)
    ? listedIn(reading.sources.read(assets), evaluation.property("TargetFramework"))
    : [];
  return [...hints, ...restored]
    .filter((path) => /\.(?:dll|exe)$/i.test(path))
    .map((path) => resolveWritten(folder, path))
    .filter(existsSync);
}

function listedIn(text = "", framework: string): string[] {
  try {
    const { targets, libraries, packageFolders } = JSON.parse(text) as Assets;
    return Object.entries(targets[framework] ?? Object.values(targets)[0] ?? {}).flatMap(([id, { runtime = {} }]) =>
      Object.keys(packageFolders).flatMap((root) =>
        Object.keys(runtime).map((file) => join(root, libraries[id]?.path ?? id, file)),
      ),
    );
  } catch {
    // It is a build's leftover, not the user's text. Without it, the packages' types are reported as unknown.
    return [];
  }
}
