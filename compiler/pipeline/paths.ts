import { existsSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { foldersFrom } from "../disk/folders.js";

/** With forward slashes on every system, for text that is stored or compared. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, "/") || ".";
}

/** Whether a module in the folder could import the package. */
export function isInstalled(name: string, folder: string): boolean {
  return foldersFrom(folder).some((each) => existsSync(join(each, "node_modules", name)));
}
