import { resolve } from "node:path";
import type { LoadedConfig } from "../config/load.js";
import type { Diagnostic } from "../diagnostics/index.js";
import { reportThrown } from "../diagnostics/thrown.js";
import { spellingOnDisk } from "../disk/spelling.js";
import { defaultOut } from "./emit.js";
import { type GenerateOptions, type GenerateResult, generateIn } from "./generate.js";
import { foldersOf } from "./inputs.js";
import { inputsOf, type ReadResult } from "./read.js";
import { runOnChange, type Watched } from "./run-on-change.js";
import { Session } from "./session.js";

/** In milliseconds. No event tells that another program has let go of a file, so a failed write is tried again. */
const retryPauses = [1000, 5000, 30_000];

export interface WatchOptions<Result = GenerateResult> {
  /** Called before each run, so that an edit of the config file takes effect: `() => loadConfig()`. */
  readonly load: () => Promise<LoadedConfig>;
  /** A run that a faulty config prevented, or that a throw ended, has diagnostics, and no result. */
  readonly onRun: (diagnostics: readonly Diagnostic[], result?: Result) => void;
  readonly signal: AbortSignal;
}

/** Generates now and after each change, through errors too, until the signal aborts. */
export function watch(options: WatchOptions): Promise<void> {
  return follow(generateIn, options);
}

/** The same for any work that begins by reading the models. */
export function follow<Result extends ReadResult>(
  work: (session: Session, options: GenerateOptions) => Promise<Result>,
  { load, onRun, signal }: WatchOptions<Result>,
): Promise<void> {
  // A run is reported once the watchers stand, so that an edit made in answer to it is seen.
  const report: typeof onRun = (...run) => setImmediate(onRun, ...run);
  const session = new Session();
  let dependencies: readonly string[] = [];
  let failedWrites = 0;
  return runOnChange(async (): Promise<Watched> => {
    const { file, options, diagnostics } = await load();
    const configFiles = file === undefined ? [] : [file];
    if (!options) {
      report(diagnostics);
      return { files: configFiles, folders: [], ignored: [] };
    }
    try {
      const result = await work(session, options);
      dependencies = result.dependencies;
      failedWrites = result.diagnostics.some(({ code }) => code === "output-unwritable") ? failedWrites + 1 : 0;
      report(result.diagnostics, result);
    } catch (error) {
      // The next edit may take away what tripped us.
      const thrown = reportThrown(error);
      dependencies = [...dependencies, ...thrown.flatMap(({ source }) => source?.file ?? [])];
      failedWrites = 0;
      report(thrown);
    }
    const cwd = resolve(options.cwd ?? "");
    return {
      files: [...configFiles, ...dependencies],
      folders: foldersOf(inputsOf(options), cwd),
      ignored: (options.outputs ?? [{}]).map(({ out = options.out ?? defaultOut }) =>
        spellingOnDisk(resolve(cwd, out)),
      ),
      retryAfter: retryPauses[failedWrites - 1],
    };
  }, signal);
}
