import { join, resolve } from "node:path";
import type { ConfigOptions } from "../config/load.js";
import { type Diagnostic, Diagnostics, isError, wholeFile } from "../diagnostics/index.js";
import { type Changes, findChanges } from "../emit/changes.js";
import type { OutputFile } from "../emit/target.js";
import { updateFolder } from "../emit/writer.js";
import type { Memory } from "../memory/index.js";
import { refuseServerOnly } from "./accounting.js";
import { reportMissingHosts } from "./dry-runs/hosts.js";
import { type EmitResult, emitIn } from "./emit.js";
import { reportOtherVersions } from "./installed-versions.js";
import { type ReadOptions, type ReadResult, read, readIn } from "./read.js";
import { Session } from "./session.js";

export interface GenerateOptions extends ConfigOptions, ReadOptions {
  /** Write nothing, and report each file that is not up to date. */
  readonly check?: boolean;
}

export interface GenerateResult extends ReadResult {
  /** Empty if an error kept the run from the output folders. */
  readonly outputs: readonly Output[];
}

/** Paths are relative to `folder`. Under `check`, they tell what a run would do. */
export interface Output {
  readonly folder: string;
  readonly written: readonly string[];
  readonly unchanged: readonly string[];
  readonly removed: readonly string[];
  /** What the output imports, and the application must have installed. */
  readonly packages: readonly string[];
}

/** Reads, emits, and brings the output folders up to date. No folder is touched unless all can be. */
export async function generate(options: GenerateOptions = {}): Promise<GenerateResult> {
  // No run follows, so what the readers would keep for one is let go before the output is printed.
  return writeOutputs(new Session(), await read(options), options);
}

export async function generateIn(session: Session, options: GenerateOptions): Promise<GenerateResult> {
  return writeOutputs(session, await readIn(session, options), options);
}

async function writeOutputs(session: Session, result: ReadResult, options: GenerateOptions): Promise<GenerateResult> {
  if (result.diagnostics.some(isError)) return { ...result, outputs: [] };

  const emitted: EmitResult[] = [];
  for (const output of options.outputs ?? [{}]) emitted.push(await emitIn(session, result, { ...options, ...output }));

  const diagnostics = new Diagnostics();
  for (const diagnostic of emitted.flatMap((each) => each.diagnostics)) diagnostics.add(diagnostic);
  for (const output of emitted) reportOtherVersions(output, result.program, diagnostics);
  reportMissingHosts(result.program, options, diagnostics);
  const outputs = synchronize(emitted, options, diagnostics, session.memory);
  if (options.strict) refuseServerOnly(result.program, diagnostics);

  const all: Diagnostic[] = [...result.diagnostics, ...diagnostics.all];
  return {
    ...result,
    diagnostics: all,
    dependencies: [result, ...emitted].flatMap((each) => each.dependencies),
    outputs,
  };
}

function synchronize(
  emitted: readonly EmitResult[],
  options: GenerateOptions,
  diagnostics: Diagnostics,
  memory: Memory,
): Output[] {
  const folders = emitted.map(({ folder }) => folder);
  for (const out of folders.filter((folder, index) => folders.indexOf(folder) < index)) {
    diagnostics.report("outputs-overlap", options.placeOfKey?.(["outputs"]), { out });
  }
  const claimant = { configFile: options.configFile, cwd: resolve(options.cwd ?? "") };
  const changesOf = ({ folder, files }: EmitResult): Changes =>
    findChanges(folder, files, claimant, diagnostics, memory);
  try {
    const plans = emitted.map((each) => ({ ...each, changes: changesOf(each) }));
    if (diagnostics.hasErrors) return [];
    if (options.check) {
      for (const { folder, changes } of plans) reportStale(folder, changes, diagnostics);
    } else {
      for (const plan of plans) plan.changes = updateFolder(plan.folder, plan.changes, () => changesOf(plan));
      if (diagnostics.hasErrors) return [];
    }
    return plans.map(({ folder, packages, changes: { created, updated, unchanged, removed } }) => ({
      folder,
      written: pathsOf([...created, ...updated]),
      unchanged: pathsOf(unchanged),
      removed,
      packages,
    }));
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    diagnostics.report("output-unwritable", undefined, { reason: error.message });
    return [];
  }
}

function pathsOf(files: readonly OutputFile[]): string[] {
  return files.map(({ path }) => path);
}

function reportStale(folder: string, { created, updated, removed }: Changes, diagnostics: Diagnostics): void {
  const report = (path: string, state: string): void =>
    diagnostics.report("output-stale", wholeFile(join(folder, path)), { state });
  for (const { path } of created) report(path, "missing");
  for (const { path } of updated) report(path, "out of date");
  for (const path of removed) report(path, "no longer generated");
}
