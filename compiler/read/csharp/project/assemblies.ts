import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Evaluation, splitList } from "./msbuild.js";
import { resolveWritten } from "./paths.js";
import type { Reading } from "./xml.js";

/** The part of `obj/project.assets.json` that tells where `dotnet restore` has put the packages. */
interface Assets {
  readonly targets: Readonly<Record<string, Readonly<Record<string, { readonly runtime?: object }>>>>;
  readonly libraries: Readonly<Record<string, { readonly path: string }>>;
  readonly packageFolders: object;
}

/** The assemblies that a project refers to and that are at hand: by `HintPath`, or from restored packages. */
export function referencedAssemblies(folder: string, { items, properties }: Evaluation, reading: Reading): string[] {
  const hints = items.flatMap(({ type, metadata }) => (type === "Reference" ? splitList(metadata("HintPath")) : []));
  const assets = join(folder, "obj/project.assets.json");
  const restored = existsSync(assets) ? listedIn(reading.sources.read(assets), properties.get("TargetFramework")) : [];
  return [...hints.map((path) => resolveWritten(folder, path)), ...restored].filter(
    (path) => /\.(?:dll|exe)$/i.test(path) && existsSync(path),
  );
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
