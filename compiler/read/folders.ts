import { dirname } from "node:path";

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
