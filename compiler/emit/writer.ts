import { existsSync, mkdirSync, renameSync, rmdirSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { isSame } from "../memory/same.js";
import { hasCode, isBusy, patience, retryWhileBusy } from "./busy-files.js";
import { type Changes, stampOfFolder } from "./changes.js";
import { isLocked, whileLocked } from "./folder-lock.js";
import { manifestFile, manifestPath } from "./manifest.js";
import { fileKey } from "./names.js";
import type { OutputFile } from "./target.js";

/**
 * Brings a folder up to date, and gives the changes that it took. If another run may have written since the changes were
 * planned, they are found again once it is this run's turn. A folder that needs none is not touched.
 */
export function updateFolder(folder: string, planned: Changes, findAgain: () => Changes): Changes {
  const isCurrent = planned.created.length + planned.updated.length + planned.removed.length === 0;
  if (isCurrent && !isLocked(folder)) return planned;
  const isUntouched = planned.stamp !== undefined && isSame(planned.stamp, stampOfFolder(folder));
  return whileLocked(folder, (scratch, hasWaited) => {
    const changes = isUntouched && !hasWaited ? planned : findAgain();
    applyChanges(folder, changes, scratch);
    return changes;
  });
}

/**
 * Applies the changes in an order that survives being killed at any point: the manifest first lists both the old
 * files and the new, so that the next run knows every file that this one may have left.
 */
function applyChanges(folder: string, changes: Changes, scratch: string): void {
  const { created, updated, unchanged, removed, listed, owner } = changes;
  const write = ({ path, text }: OutputFile): void => replaceFile(join(folder, path), text, scratch);

  const isContent = (file: OutputFile): boolean => file.path !== manifestPath;
  const changed = [...created, ...updated];
  const paths = [...changed, ...unchanged].filter(isContent).map((file) => file.path);
  const listChanges = !changed.every(isContent);

  if (listChanges) write(manifestFile([...listed, ...paths], owner));
  // Where a file system ignores case, `UserDto.js` and `UserDTO.js` are one file, which must go before it is written.
  const gone = new Set(removed.map(fileKey));
  const respelled = gone.size > 0 ? [...changed, ...unchanged].filter(({ path }) => gone.has(fileKey(path))) : [];
  changed.filter((file) => isContent(file) && !respelled.includes(file)).forEach(write);
  for (const path of removed) remove(folder, path);
  respelled.forEach(write);
  if (listChanges) write(manifestFile(paths, owner));
}

function replaceFile(file: string, text: string, scratch: string): void {
  try {
    writeAndRename(file, text, scratch);
  } catch (error) {
    if (!hasCode(error, "ENOENT")) throw error;
    // The scratch file's folder is missing if this run was suspended for so long that another took its lock.
    for (const path of [file, scratch]) mkdirSync(dirname(path), { recursive: true });
    writeAndRename(file, text, scratch);
  }
}

/** A file that is renamed into place is never seen half-written. One that stays open elsewhere is overwritten. */
function writeAndRename(file: string, text: string, scratch: string): void {
  retryWhileBusy(() => writeFileSync(scratch, text));
  retryWhileBusy(() => {
    try {
      retryWhileBusy(() => renameSync(scratch, file), patience.brief);
    } catch (error) {
      if (!isBusy(error) || !existsSync(file)) throw error;
      overwrite(file, text);
    }
  });
}

/** The file is not emptied first: without its header, it would pass for the user's. */
function overwrite(file: string, text: string): void {
  writeFileSync(file, text, { flag: "r+" });
  truncateSync(file, Buffer.byteLength(text));
}

function remove(folder: string, path: string): void {
  retryWhileBusy(() => rmSync(join(folder, path), { force: true }));
  try {
    for (let parent = posix.dirname(path); parent !== "."; parent = posix.dirname(parent)) {
      rmdirSync(join(folder, parent));
    }
  } catch (error) {
    // The folder holds other files, or some process has it open.
    if (!hasCode(error, "ENOTEMPTY", "EEXIST", "ENOENT", "ENOTDIR") && !isBusy(error)) throw error;
  }
}
