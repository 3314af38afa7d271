import type { LoadedConfig } from "../config/load.js";
import { type Diagnostic, Diagnostics, isError } from "../diagnostics/index.js";
import { type ReadResult, readIn } from "../pipeline/read.js";
import { follow } from "../pipeline/watch.js";
import { type Listener, serve } from "./server.js";
import { Site } from "./site.js";

export interface PreviewOptions {
  /** Called before each reading, so that an edit of the config file takes effect. */
  readonly load: () => Promise<LoadedConfig>;
  /** What the pages' file names start from. */
  readonly cwd: string;
  readonly port: number;
  readonly onRead: (diagnostics: readonly Diagnostic[], result?: ReadResult) => void;
  readonly onListening: (url: string) => void;
  readonly signal: AbortSignal;
}

/**
 * Serves a page for each model, and follows edits until the signal aborts. It writes nothing. Gives whether it could
 * start: an error in the first reading ends it, while later ones are shown on the page.
 */
export async function preview({ load, cwd, port, onRead, onListening, signal }: PreviewOptions): Promise<boolean> {
  const failure = new AbortController();
  let site: Site;
  let listener: Promise<Listener | undefined> | undefined;

  const listen = async (): Promise<Listener | undefined> => {
    try {
      const started = await serve((path) => site.get(path), port);
      onListening(started.url);
      return started;
    } catch (error) {
      const problems = new Diagnostics();
      problems.report("preview-port-unusable", undefined, { reason: (error as Error).message });
      onRead(problems.all);
      failure.abort();
      return undefined;
    }
  };

  await follow(async (session, options) => ({ ...(await readIn(session, options)), options }), {
    load,
    signal: AbortSignal.any([signal, failure.signal]),
    onRun(diagnostics, result) {
      site = new Site({ result, diagnostics, cwd, onProblems: onRead });
      onRead(diagnostics, result);
      if (!listener && diagnostics.some(isError)) failure.abort();
      else listener ??= listen();
    },
  });
  (await listener)?.close();
  return !failure.signal.aborted;
}
