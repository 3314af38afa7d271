import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { root } from "../../scripts/project.js";

export const cacheFolder = join(root, ".cache", "parity");

/** The files below a folder, as sorted relative paths with forward slashes. */
export function filesIn(folder) {
  return globSync("**", { cwd: folder, ignore: ["**/bin/**", "**/obj/**"] }).sort();
}

export function hashOf(folder, files, extra = "") {
  const hash = createHash("sha256").update(extra);
  for (const file of files) hash.update(`\0${file}\0`).update(readFileSync(join(folder, file)));
  return hash.digest("hex").slice(0, 16);
}

/** A folder that `fill` makes once. It appears whole or not at all, since several test runs may want it at once. */
export async function cached(name, fill) {
  const folder = join(cacheFolder, name);
  if (existsSync(folder)) return folder;
  mkdirSync(cacheFolder, { recursive: true });
  const draft = mkdtempSync(`${folder}-draft-`);
  try {
    await fill(draft);
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}
