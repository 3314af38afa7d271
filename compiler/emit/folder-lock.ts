/**
 * Runs take turns at an output folder. The lock is a folder in it, which holds a file that names the holder, and the
 * holder's scratch file. Each write therefore changes the lock's time, which shows that the holder is still at work.
 */
import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { namesIn } from "../disk/folders.js";
import { hasCode, retryWhileBusy, sleep } from "./busy-files.js";

export const lockName = ".rulecast-writing";

/** In milliseconds. A holder may idle for as long as it waits for a busy file. */
const pollInterval = 10;
const longestIdleTime = 5000;

export function isLocked(folder: string): boolean {
  return existsSync(join(folder, lockName));
}

/** Does the work while no other run writes to the folder. The work is given the path of a scratch file of its own. */
export function whileLocked<T>(folder: string, work: (scratch: string, hasWaited: boolean) => T): T {
  const lock = join(folder, lockName);
  const holder = join(lock, `${process.pid}@${machineName()}`);
  const scratch = join(lock, randomUUID());
  mkdirSync(folder, { recursive: true });
  let hasWaited = false;
  while (!tryToLock(lock, holder)) {
    waitForHolder(lock);
    hasWaited = true;
  }
  try {
    return work(scratch, hasWaited);
  } finally {
    unlock(lock, [scratch, holder]);
  }
}

function tryToLock(lock: string, holder: string): boolean {
  try {
    retryWhileBusy(() => mkdirSync(lock));
  } catch (error) {
    if (hasCode(error, "EEXIST")) return false;
    throw error;
  }
  try {
    writeFileSync(holder, "");
    return true;
  } catch (error) {
    // Another run has just cleared away the same abandoned lock as this one.
    if (hasCode(error, "ENOENT")) return false;
    throw error;
  }
}

/** Returns once the lock is gone. One that a killed run left is removed. */
function waitForHolder(lock: string): void {
  let lastChange: number | undefined;
  let idleSince = 0;
  for (;;) {
    const stats = retryWhileBusy(() => statSync(lock, { throwIfNoEntry: false }));
    if (stats?.mtimeMs !== lastChange) idleSince = performance.now();
    lastChange = stats?.mtimeMs;
    // Release 0.1 left a file of this name when it was killed.
    if (!stats?.isDirectory() || performance.now() - idleSince > longestIdleTime || namesIn(lock).some(hasEnded)) {
      if (stats) rmSync(lock, { recursive: true, force: true, maxRetries: 5 });
      return;
    }
    sleep(pollInterval);
  }
}

/** Of a process on another machine or in a container, nothing is known. */
function hasEnded(holder: string): boolean {
  const [pid, machine] = holder.split("@");
  if (machine !== machineName()) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return hasCode(error, "ESRCH");
  }
}

/** Windows and its Linux subsystem share a host name, but no processes. */
function machineName(): string {
  return `${encodeURIComponent(hostname())}-${process.platform}`;
}

function unlock(lock: string, ownFiles: readonly string[]): void {
  try {
    for (const file of ownFiles) retryWhileBusy(() => rmSync(file, { force: true }));
    rmdirSync(lock);
  } catch {
    // The output is written. The lock has passed to another run, or the next one clears it away.
  }
}
