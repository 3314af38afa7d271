import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

/** With forward slashes on every system, for text that is stored or compared. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, "/") || ".";
}

/** Whether a module in the folder could import the package. */
export function isInstalled(name: string, folder: string): boolean {
  if (existsSync(join(folder, "node_modules", name))) return true;
  return dirname(folder) !== folder && isInstalled(name, dirname(folder));
}
