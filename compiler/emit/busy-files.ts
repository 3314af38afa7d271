/**
 * On Windows, a file that another process has open cannot be replaced, and may not be open to reading, writing or
 * removal. Bundlers, editors and virus scanners let go of it after a moment.
 */

/** The pauses between attempts, in milliseconds. */
export const patience = {
  brief: [5, 15, 40],
  full: [10, 20, 40, 80, 150, 300, 400, 500, 500, 500, 500],
} as const;

export function hasCode(error: unknown, ...codes: readonly string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException).code ?? "");
}

export function isBusy(error: unknown): boolean {
  return hasCode(error, "EPERM", "EBUSY", "EACCES");
}

export function retryWhileBusy<T>(action: () => T, pauses: readonly number[] = patience.full): T {
  for (const pause of pauses) {
    try {
      return action();
    } catch (error) {
      if (!isBusy(error)) throw error;
      sleep(pause);
    }
  }
  return action();
}

/** Writing is synchronous, so that the runs of one process never interleave. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
