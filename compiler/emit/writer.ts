import { mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import type { Changes } from "./changes.js";
import { manifestFile, manifestPath } from "./manifest.js";
import { fileKey } from "./names.js";
import type { OutputFile } from "./target.js";

/** Every file is written here first, then renamed: none is ever seen half-written, and a crash leaves one stray. */
const scratchName = ".rulecast-writing";

/**
 * Applies the changes in an order that survives being killed at any point: the manifest first lists both the old
 * files and the new, so that the next run knows every file that this one may have left.
 */
export function applyChanges(folder: string, { created, updated, unchanged, removed, listed }: Changes): void {
  const scratch = join(folder, scratchName);
  const made = new Set<string>();
  const write = ({ path, text }: OutputFile): void => {
    const file = join(folder, path);
    if (!made.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
    made.add(dirname(file));
    writeFileSync(scratch, text);
    renameSync(scratch, file);
  };

  rmSync(scratch, { force: true });
  const isContent = (file: OutputFile): boolean => file.path !== manifestPath;
  const changed = [...created, ...updated];
  const paths = [...changed, ...unchanged].filter(isContent).map((file) => file.path);
  const listChanges = !changed.every(isContent);

  if (listChanges) write(manifestFile([...listed, ...paths]));
  // Where a file system ignores case, `UserDto.js` and `UserDTO.js` are one file, which must go before it is written.
  const gone = new Set(removed.map(fileKey));
  const respelled = gone.size > 0 ? [...changed, ...unchanged].filter(({ path }) => gone.has(fileKey(path))) : [];
  changed.filter((file) => isContent(file) && !respelled.includes(file)).forEach(write);
  for (const path of removed) remove(folder, path);
  made.clear();
  respelled.forEach(write);
  if (listChanges) write(manifestFile(paths));
}

function remove(folder: string, path: string): void {
  rmSync(join(folder, path));
  for (let parent = posix.dirname(path); parent !== "."; parent = posix.dirname(parent)) {
    if (readdirSync(join(folder, parent)).length > 0) return;
    rmdirSync(join(folder, parent));
  }
}
