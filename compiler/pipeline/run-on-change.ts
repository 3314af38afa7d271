import { type FSWatcher, statSync, watch as watchFolder } from "node:fs";
import { dirname, extname, join, sep } from "node:path";
import { isReadable } from "./inputs.js";

/** An editor's save is several events: a temporary file, a rename, a change of mode. */
const settleMilliseconds = 15;

export interface Watched {
  /** The files that a run read. A sibling of the same kind counts too, since it may be looked for next time. */
  readonly files: readonly string[];
  /** Folders in which a new source file is a new input. */
  readonly folders: readonly string[];
  /** The output, whose changes are our own. */
  readonly ignored: readonly string[];
  /** The milliseconds after which to run again, even if nothing has changed. */
  readonly retryAfter?: number;
}

/**
 * Runs now, and again whenever something changes that the last run says it depends on, until the signal aborts.
 * Folders are watched, not files: a file that is saved by renaming another over it would take its watcher along.
 */
export async function runOnChange(run: () => Promise<Watched>, signal: AbortSignal): Promise<void> {
  const watchers = new Map<string, FSWatcher>();
  let matters = (_path: string): boolean => false;
  let isStale = false;
  let wake = (): void => {};
  signal.addEventListener("abort", () => wake());

  const notice = (folder: string, name: string | null): void => {
    // An event that names the folder itself may mean that it is gone, and its watcher with it.
    if (name === null || folder.endsWith(sep + name)) forget(folder);
    else if (!matters(join(folder, name))) return;
    isStale = true;
    wake();
  };
  const forget = (folder: string): void => {
    watchers.get(folder)?.close();
    watchers.delete(folder);
  };
  const start = (folder: string): void => {
    try {
      const watcher = watchFolder(folder, (_, name) => notice(folder, name));
      watchers.set(
        folder,
        watcher.on("error", () => forget(folder)),
      );
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
      if (!watchers.has(dirname(folder))) start(dirname(folder));
    }
  };

  try {
    while (!signal.aborted) {
      isStale = false;
      const began = Date.now();
      const watched = await run();
      matters = relevance(watched);
      const wanted = new Set([...watched.folders, ...watched.files.map((file) => dirname(file))]);
      for (const folder of watchers.keys()) if (!wanted.has(folder)) forget(folder);
      const added = new Set([...wanted].filter((folder) => !watchers.has(folder)));
      for (const folder of added) start(folder);
      // Nobody has watched these while the run was reading them.
      if (added.size > 0) isStale ||= watched.files.some((file) => added.has(dirname(file)) && hasChanged(file, began));

      const retry = watched.retryAfter === undefined ? undefined : setTimeout(() => wake(), watched.retryAfter);
      if (!isStale && !signal.aborted) await new Promise<void>((resolve) => (wake = resolve));
      clearTimeout(retry);
      await new Promise((resolve) => setTimeout(resolve, settleMilliseconds));
    }
  } finally {
    for (const folder of watchers.keys()) forget(folder);
  }
}

function hasChanged(file: string, since: number): boolean {
  try {
    // `Date.now` drops the fraction, so a file of the very millisecond before would count.
    return Math.floor(statSync(file).ctimeMs) > since;
  } catch {
    return false;
  }
}

function relevance({ files, ignored }: Watched): (path: string) => boolean {
  const kinds = new Set(files.map((file) => extname(file)));
  return (path) => {
    if (ignored.some((folder) => path === folder || path.startsWith(folder + sep))) return false;
    // A name without an extension is taken for a folder that has come or gone.
    return isReadable(path) || kinds.has(extname(path)) || extname(path) === "";
  };
}
