import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { foldersFrom } from "../../../disk/folders.js";
import { spellingOnDisk } from "../../../disk/spelling.js";

export function fileAbove(folder: string, name: string): string | undefined {
  return foldersFrom(folder)
    .map((above) => join(above, name))
    .find(existsSync);
}

export function slashed(path: string): string {
  return path.replaceAll("\\", "/");
}

/** Resolves a path as a project written on Windows spells it: with backslashes, and in any letter case. */
export function resolveWritten(folder: string, written: string): string {
  return spellingOnDisk(resolve(folder, slashed(written.trim())));
}
