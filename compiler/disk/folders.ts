import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";

/** The folder and those above it, nearest first. */
export function foldersFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersFrom(parent)];
}

/** The deepest folder that holds them all. */
export function commonFolder([first = "", ...others]: readonly string[]): string {
  const lines = [...new Set(others)].map(foldersFrom);
  return foldersFrom(first).find((folder) => lines.every((line) => line.includes(folder))) ?? first;
}

/** The top of the git repository that holds a folder. */
export function repositoryOf(folder: string): string | undefined {
  return foldersFrom(folder).find((above) => existsSync(join(above, ".git")));
}

export function isWithin(path: string, folder: string): boolean {
  return foldersFrom(path).includes(folder);
}

/** Sorted. A folder that cannot be read has none. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
