import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Diagnostics, wholeFile } from "../diagnostics/index.js";
import { Memory } from "../memory/index.js";
import { stampOf } from "../memory/stamp.js";
import { isGenerated } from "./header.js";
import { manifestFile, manifestPath, parseManifest } from "./manifest.js";
import type { OutputFile } from "./target.js";

/** What it takes to bring an output folder up to date. Paths are relative to that folder. */
export interface Changes {
  readonly created: readonly OutputFile[];
  readonly updated: readonly OutputFile[];
  readonly unchanged: readonly OutputFile[];
  readonly removed: readonly string[];
  /** What the folder's manifest lists. */
  readonly listed: readonly string[];
}

/** Compares the folder with what it should hold, manifest included. It only reads. */
export function findChanges(
  folder: string,
  output: readonly OutputFile[],
  diagnostics: Diagnostics,
  memory: Memory = new Memory(),
): Changes {
  const listed = listedPaths(folder, diagnostics);
  if (!listed) return { created: [], updated: [], unchanged: [], removed: [], listed: [] };
  const paths = new Set(output.map((file) => file.path));
  const [created, updated, unchanged]: [OutputFile[], OutputFile[], OutputFile[]] = [[], [], []];
  const states = memory.table<string, State>(`states in ${folder}`);
  for (const file of [...output, manifestFile(paths)]) {
    const path = join(folder, file.path);
    const stats = statSync(path, { throwIfNoEntry: false });
    const state = stats ? states.recall(file.path, [stampOf(stats), file.text], () => stateOf(path, file)) : "missing";
    if (state === "foreign") diagnostics.report("foreign-file", wholeFile(path));
    else (state === "missing" ? created : state === "stale" ? updated : unchanged).push(file);
  }
  // A listed file that has lost its header has become the user's.
  const removed = listed.filter((path) => !paths.has(path) && isGenerated(readIfPresent(join(folder, path)) ?? ""));
  return { created, updated, unchanged, removed, listed };
}

type State = "missing" | "current" | "stale" | "foreign";

function stateOf(path: string, wanted: OutputFile): State {
  const present = readIfPresent(path);
  if (present === undefined) return "missing";
  return present === wanted.text ? "current" : isGenerated(present) ? "stale" : "foreign";
}

function listedPaths(folder: string, diagnostics: Diagnostics): string[] | undefined {
  const file = join(folder, manifestPath);
  const text = readIfPresent(file);
  if (text === undefined) return [];
  const manifest = parseManifest(text);
  if ("paths" in manifest) return manifest.paths;
  diagnostics.report("manifest-unreadable", wholeFile(file), manifest);
  return undefined;
}

/** Line ends and a byte-order mark are the checkout's business, and no change. */
function readIfPresent(file: string): string | undefined {
  try {
    return readFileSync(file, "utf8")
      .replace(/^\uFEFF/, "")
      .replaceAll("\r\n", "\n");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}
