import { join } from "node:path";
import { Diagnostics, isError, wholeFile } from "../diagnostics/index.js";
import { type Changes, findChanges } from "../emit/changes.js";
import type { OutputFile } from "../emit/target.js";
import { applyChanges } from "../emit/writer.js";
import { type EmitOptions, emit } from "./emit.js";
import { type ReadOptions, type ReadResult, read } from "./read.js";

export interface GenerateOptions extends ReadOptions, EmitOptions {
  /** Write nothing, and report each file that is not up to date. */
  readonly check?: boolean;
}

export interface GenerateResult extends ReadResult {
  /** Absent if an error kept the run from the output folder, which is then as it was. */
  readonly output?: Output;
}

/** Paths are relative to `folder`. Under `check`, they tell what a run would do. */
export interface Output {
  readonly folder: string;
  readonly written: readonly string[];
  readonly unchanged: readonly string[];
  readonly removed: readonly string[];
  readonly packages: readonly string[];
}

/** Reads, emits, and brings the output folder up to date. */
export async function generate(options: GenerateOptions = {}): Promise<GenerateResult> {
  const result = await read(options);
  if (result.diagnostics.some(isError)) return result;

  const { folder, files, packages, diagnostics: emitted } = await emit(result, options);
  if (emitted.some(isError)) return { ...result, diagnostics: [...result.diagnostics, ...emitted] };

  const diagnostics = new Diagnostics();
  const changes = synchronize(folder, files, options.check ?? false, diagnostics);
  const pathsOf = (some: readonly OutputFile[]): string[] => some.map(({ path }) => path);
  const output = changes && {
    folder,
    written: pathsOf([...changes.created, ...changes.updated]),
    unchanged: pathsOf(changes.unchanged),
    removed: changes.removed,
    packages,
  };
  return { ...result, diagnostics: [...result.diagnostics, ...diagnostics.all], output };
}

function synchronize(
  folder: string,
  files: readonly OutputFile[],
  check: boolean,
  diagnostics: Diagnostics,
): Changes | undefined {
  try {
    const changes = findChanges(folder, files, diagnostics);
    if (diagnostics.hasErrors) return undefined;
    if (check) reportStale(folder, changes, diagnostics);
    else applyChanges(folder, changes);
    return changes;
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    diagnostics.report("output-unwritable", wholeFile(folder), { reason: error.message });
    return undefined;
  }
}

function reportStale(folder: string, { created, updated, removed }: Changes, diagnostics: Diagnostics): void {
  const report = (path: string, state: string): void =>
    diagnostics.report("output-stale", wholeFile(join(folder, path)), { state });
  for (const { path } of created) report(path, "missing");
  for (const { path } of updated) report(path, "out of date");
  for (const path of removed) report(path, "no longer generated");
}
