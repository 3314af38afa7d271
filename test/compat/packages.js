// Each folder here with a package.json holds packages that are too heavy for the project's own `npm ci`.
import { exec } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import { root } from "../../scripts/project.js";
import { folderWith, scratchFolder } from "../support/generate.js";

/** Installs a folder's packages unless they match its lock file, and gives the folder. */
export async function installed(name) {
  const folder = join(root, "test/compat", name);
  const lock = readFileSync(join(folder, "package-lock.json"), "utf8");
  const stamp = join(folder, "node_modules/.installed");
  const isCurrent = () => existsSync(stamp) && readFileSync(stamp, "utf8") === lock;
  if (isCurrent()) return folder;
  await inTurn(name, async () => {
    if (isCurrent()) return;
    await promisify(exec)("npm ci --prefer-offline --no-audit --no-fund", { cwd: folder });
    writeFileSync(stamp, lock);
  });
  return folder;
}

/** A fresh project with these files, in which a folder's packages go before the project's own. */
export async function projectUsing(name, files = {}) {
  const project = folderWith({ "package.json": '{ "type": "module" }', ...files }, scratchFolder());
  symlinkSync(join(await installed(name), "node_modules"), join(project, "node_modules"), "junction");
  return project;
}

/** Test files run side by side. The mark lies among the scratch folders, so one left by a crash goes with them. */
async function inTurn(name, work) {
  const mark = join(scratchFolder(), `../installing-${name}`);
  while (!mkdirSync(mark, { recursive: true })) await setTimeout(500);
  try {
    await work();
  } finally {
    rmSync(mark, { recursive: true });
  }
}
