import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Diagnostics, wholeFile } from "../diagnostics/index.js";
import { Memory } from "../memory/index.js";
import { stampOf } from "../memory/stamp.js";
import { hasCode, retryWhileBusy } from "./busy-files.js";
import { isGenerated, originOf } from "./header.js";
import { type Manifest, manifestFile, manifestPath, parseManifest } from "./manifest.js";
import { type Claimant, claimFolder } from "./ownership.js";
import type { OutputFile } from "./target.js";

/** What it takes to bring an output folder up to date. Paths are relative to that folder. */
export interface Changes {
  readonly created: readonly OutputFile[];
  readonly updated: readonly OutputFile[];
  readonly unchanged: readonly OutputFile[];
  readonly removed: readonly string[];
  /** What the folder's manifest lists. */
  readonly listed: readonly string[];
  /** The config that the manifest is to name. */
  readonly owner?: string;
  /** The folder's own, from before it was read. A run that takes its lock changes it. */
  readonly stamp?: unknown;
}

const noChanges: Changes = { created: [], updated: [], unchanged: [], removed: [], listed: [] };

/** Compares the folder with what it should hold, manifest included. It only reads. After an error, nothing is to change. */
export function findChanges(
  folder: string,
  output: readonly OutputFile[],
  claimant: Claimant,
  diagnostics: Diagnostics,
  memory: Memory = new Memory(),
): Changes {
  const stamp = stampOfFolder(folder);
  const manifest = readManifest(folder, diagnostics);
  if (!manifest) return noChanges;
  const listed = manifest.paths;
  const claim = claimFolder(folder, claimant, {
    owner: manifest.owner,
    holdsOtherModels: () => holdsOtherModels(folder, listed, output),
  });
  if (claim.kind !== "granted") {
    const place = wholeFile(join(folder, manifestPath));
    if (claim.kind === "other-config") diagnostics.report("output-of-other-config", place, { config: claim.owner });
    else diagnostics.report("output-of-other-models", place);
    return noChanges;
  }

  const paths = new Set(output.map((file) => file.path));
  const files: Record<State, OutputFile[]> = { missing: [], current: [], stale: [], foreign: [] };
  const states = memory.table<string, State>(`states in ${folder}`);
  for (const file of [...output, manifestFile(paths, claim.owner)]) {
    const path = join(folder, file.path);
    const stats = retryWhileBusy(() => statSync(path, { throwIfNoEntry: false }));
    const state = stats ? states.recall(file.path, [stampOf(stats), file.text], () => stateOf(path, file)) : "missing";
    files[state].push(file);
  }
  for (const { path } of files.foreign) diagnostics.report("foreign-file", wholeFile(join(folder, path)));
  if (files.foreign.length > 0) return noChanges;

  // A listed file that has lost its header has become the user's.
  const removed = listed.filter((path) => !paths.has(path) && isGenerated(readIfPresent(join(folder, path)) ?? ""));
  return {
    created: files.missing,
    updated: files.stale,
    unchanged: files.current,
    removed,
    listed,
    owner: claim.owner,
    stamp,
  };
}

export function stampOfFolder(folder: string): unknown {
  const stats = retryWhileBusy(() => statSync(folder, { throwIfNoEntry: false }));
  return stats && stampOf(stats);
}

type State = "missing" | "current" | "stale" | "foreign";

function stateOf(path: string, wanted: OutputFile): State {
  const present = readIfPresent(path);
  if (present === undefined) return "missing";
  if (present === wanted.text) return "current";
  return isGenerated(present) ? "stale" : "foreign";
}

/** A model is known again by its own name, or by that of its source file. */
function holdsOtherModels(folder: string, listed: readonly string[], output: readonly OutputFile[]): boolean {
  const origins = new Map(output.map(({ path, text }) => [path, originOf(text)]));
  if (listed.some((path) => origins.get(path) !== undefined)) return false;
  const own = new Set(origins.values());
  const held = listed.flatMap((path) => originOf(readIfPresent(join(folder, path)) ?? "") ?? []);
  return held.length > 0 && !held.some((origin) => own.has(origin));
}

function readManifest(folder: string, diagnostics: Diagnostics): Manifest | undefined {
  const file = join(folder, manifestPath);
  const text = readIfPresent(file);
  if (text === undefined) return { paths: [] };
  const manifest = parseManifest(text);
  if ("paths" in manifest) return manifest;
  diagnostics.report("manifest-unreadable", wholeFile(file), manifest);
  return undefined;
}

/** Line ends and a byte-order mark are the checkout's business, and no change. */
function readIfPresent(file: string): string | undefined {
  try {
    return retryWhileBusy(() => readFileSync(file, "utf8"))
      .replace(/^\uFEFF/, "")
      .replaceAll("\r\n", "\n");
  } catch (error) {
    if (hasCode(error, "ENOENT")) return undefined;
    throw error;
  }
}
