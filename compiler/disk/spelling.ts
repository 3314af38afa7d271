/** One name for each file, where the file system takes several. Paths are compared as strings everywhere else. */
import { realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { namesIn } from "./folders.js";

/** An absolute path in the letter case that the disk has, as far as it exists. Links are not followed. */
export function spellingOnDisk(path: string): string {
  const real = realPathIfPresent(path);
  if (real?.toLowerCase() === path.toLowerCase()) return real;
  if (dirname(path) === path) return path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());

  const folder = spellingOnDisk(dirname(path));
  const name = basename(path);
  const matches = namesIn(folder).filter((other) => other.toLowerCase() === name.toLowerCase());
  return join(folder, matches.includes(name) ? name : (matches[0] ?? name));
}

/** An absolute path with its links followed, as far as it exists. */
export function realPath(path: string): string {
  const parent = dirname(path);
  return realPathIfPresent(path) ?? (parent === path ? path : join(realPath(parent), basename(path)));
}

function realPathIfPresent(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}
