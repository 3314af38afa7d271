import { jsonFile } from "./header.js";
import type { OutputFile } from "./target.js";

export const manifestPath = "rulecast-manifest.json";

const version = 1;

/** Lists what a run wrote, so that the next can remove what has gone stale and nothing else. */
export function manifestFile(paths: Iterable<string>): OutputFile {
  return jsonFile(manifestPath, { version, files: [...new Set(paths)].sort() });
}

export function parseManifest(text: string): { readonly paths: string[] } | { readonly problem: string } {
  let manifest: { version?: unknown; files?: unknown } | null;
  try {
    manifest = JSON.parse(text);
  } catch {
    return { problem: "is not valid JSON" };
  }
  if (typeof manifest?.version === "number" && manifest.version > version) {
    return { problem: "was written by a later rulecast" };
  }
  if (!Array.isArray(manifest?.files)) return { problem: 'has no "files"' };
  return { paths: manifest.files.filter(staysInside) };
}

/** The manifest is a file like any other: a path in it is no licence to touch what lies outside the folder. */
function staysInside(path: unknown): path is string {
  return typeof path === "string" && path.split("/").every((part) => /^(?!\.\.?$)[^\\:\0]+$/.test(part));
}
