import { resolve } from "node:path";
import type { LoadedConfig } from "../config/load.js";
import type { Diagnostic } from "../diagnostics/index.js";
import { defaultOut } from "./emit.js";
import { type GenerateResult, generate } from "./generate.js";
import { foldersOf } from "./inputs.js";
import { inputsOf } from "./read.js";
import { runOnChange, type Watched } from "./run-on-change.js";

export interface WatchOptions {
  /** Called before each run, so that an edit of the config file takes effect: `() => loadConfig()`. */
  readonly load: () => Promise<LoadedConfig>;
  /** A run that a faulty config prevented has diagnostics, and no result. */
  readonly onRun: (diagnostics: readonly Diagnostic[], result?: GenerateResult) => void;
  readonly signal: AbortSignal;
}

/** Generates now and after each change, through errors too, until the signal aborts. */
export function watch({ load, onRun, signal }: WatchOptions): Promise<void> {
  // A run is reported once the watchers stand, so that an edit made in answer to it is seen.
  const report: WatchOptions["onRun"] = (...run) => setImmediate(onRun, ...run);
  return runOnChange(async (): Promise<Watched> => {
    const { file, options, diagnostics } = await load();
    const configFiles = file === undefined ? [] : [file];
    if (!options) {
      report(diagnostics);
      return { files: configFiles, folders: [], ignored: [] };
    }
    const result = await generate(options);
    report(result.diagnostics, result);
    const cwd = resolve(options.cwd ?? "");
    return {
      files: [...configFiles, ...result.dependencies],
      folders: foldersOf(inputsOf(options), cwd),
      ignored: (options.outputs ?? [{}]).map(({ out = options.out ?? defaultOut }) => resolve(cwd, out)),
    };
  }, signal);
}
