import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { generate } from "../../compiler/index.js";
import { root } from "../../scripts/project.js";

const scratchRoot = join(root, ".cache/scratch");

/** A fresh folder inside the project, from which generated code finds the project's packages. */
export function scratchFolder() {
  mkdirSync(scratchRoot, { recursive: true });
  return mkdtempSync(join(scratchRoot, "run-"));
}

export function removeScratchFolders() {
  rmSync(scratchRoot, { recursive: true, force: true });
}

/** Writes files, given by their relative paths, into a fresh folder. */
export function folderWith(files, folder = scratchFolder()) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Generates into a fresh folder, and fails on any error. Adds `out`, and `js`: the exports of that target. */
export async function generateAndLoad(options) {
  const out = scratchFolder();
  const result = await generate({ out, ...options });
  const errors = result.diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) {
    throw new Error(errors.map(({ source, message }) => `${source?.file}:${source?.line}: ${message}`).join("\n"));
  }
  return { ...result, out, js: await import(pathToFileURL(join(out, "js/index.js")).href) };
}
