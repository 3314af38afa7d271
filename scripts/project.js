import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Every path below a folder of the project, folders included. */
export function pathsIn(folder) {
  return readdirSync(join(root, folder), { recursive: true }).map((path) => join(root, folder, path));
}

/** Runs a command in the project's root, and ends this process if it fails. */
export function run(command, args, options) {
  const { status } = spawnSync(command, args, { cwd: root, stdio: "inherit", ...options });
  if (status !== 0) process.exit(status ?? 1);
}
