import { dirname, join } from "node:path";
import { ts } from "ts-morph";

/** The folder and those above it, nearest first. */
export function foldersFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersFrom(parent)];
}

/** The first of these files in the nearest folder that has any. */
export function nearestFile(folder: string, names: readonly string[]): string | undefined {
  return foldersFrom(folder)
    .flatMap((each) => names.map((name) => join(each, name)))
    .find((file) => ts.sys.fileExists(file));
}

/** The deepest folder that holds them all. */
export function commonFolder([first = "", ...others]: readonly string[]): string {
  const lines = [...new Set(others)].map(foldersFrom);
  return foldersFrom(first).find((folder) => lines.every((line) => line.includes(folder))) ?? first;
}
