import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { foldersFrom } from "../../folders.js";

export function fileAbove(folder: string, name: string): string | undefined {
  return foldersFrom(folder)
    .map((above) => join(above, name))
    .find(existsSync);
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

export function slashed(path: string): string {
  return path.replaceAll("\\", "/");
}

/** Resolves a path as a project written on Windows spells it: with backslashes, and in any letter case. */
export function resolveWritten(folder: string, written: string): string {
  return existingSpelling(resolve(folder, slashed(written.trim())));
}

function existingSpelling(path: string): string {
  if (existsSync(path) || dirname(path) === path) return path;
  const folder = existingSpelling(dirname(path));
  const name = basename(path);
  return join(folder, namesIn(folder).find((other) => other.toLowerCase() === name.toLowerCase()) ?? name);
}
