import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { root } from "../../scripts/project.js";

const run = promisify(execFile);

/** The folder of a package that npm would not install, such as one for another system. It is fetched once. */
export async function unpacked(name, version) {
  const folder = join(root, ".cache/packages", `${name}@${version}`);
  if (existsSync(folder)) return folder;
  mkdirSync(dirname(folder), { recursive: true });
  const cwd = mkdtempSync(`${folder}-`);
  try {
    const { stdout } = await run("npm", ["pack", "--prefer-offline", "--loglevel=error", `${name}@${version}`], {
      cwd,
    });
    await run("tar", ["-xzf", stdout.trim()], { cwd });
    renameSync(join(cwd, "package"), folder);
  } finally {
    rmSync(cwd, { recursive: true });
  }
  return folder;
}
