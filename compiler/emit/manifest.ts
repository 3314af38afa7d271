import { jsonFile } from "./header.js";
import type { OutputFile } from "./target.js";

export const manifestPath = "rulecast-manifest.json";

const version = 1;

export interface Manifest {
  readonly paths: readonly string[];
  /** The path from the output folder to the config that wrote it. */
  readonly owner?: string;
}

/** Lists what a run wrote, so that the next can remove what has gone stale and nothing else. */
export function manifestFile(paths: Iterable<string>, owner?: string): OutputFile {
  return jsonFile(manifestPath, { version, config: owner, files: [...new Set(paths)].sort() });
}

export function parseManifest(text: string): Manifest | { readonly problem: string } {
  let manifest: { version?: unknown; config?: unknown; files?: unknown } | null;
  try {
    manifest = JSON.parse(text);
  } catch {
    return { problem: "is not valid JSON" };
  }
  if (typeof manifest?.version === "number" && manifest.version > version) {
    return { problem: "was written by a later rulecast" };
  }
  if (!Array.isArray(manifest?.files)) return { problem: 'has no "files"' };
  const owner = typeof manifest.config === "string" && manifest.config !== "" ? manifest.config : undefined;
  return { paths: manifest.files.filter(staysInside), owner };
}

/** The manifest is a file like any other: a path in it is no licence to touch what lies outside the folder. */
function staysInside(path: unknown): path is string {
  return typeof path === "string" && path.split("/").every((part) => /^(?!\.\.?$)[^\\:\0]+$/.test(part));
}
