import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { root } from "../../scripts/project.js";

const isWindows = process.platform === "win32";

/** Starts a sample for a test file, by its documented command and on a free port. Gives its address as `url`. */
export function useSample(name) {
  const sample = { url: undefined };
  let child;
  beforeAll(async () => {
    const env = { ...process.env, PORT: "0", npm_config_prefer_offline: "true", npm_config_audit: "false" };
    // npm starts the server through a shell, so the whole group has to be stopped.
    child = spawn("npm start", { cwd: join(root, "samples", name), env, shell: true, detached: !isWindows });
    sample.url = await addressOf(child);
  }, 900_000);
  afterAll(async () => {
    if (child.exitCode !== null) return;
    if (isWindows) execFileSync("taskkill", ["/pid", child.pid, "/t", "/f"]);
    else process.kill(-child.pid);
    await once(child, "close");
  });
  return sample;
}

function addressOf(child) {
  let printed = "";
  return new Promise((resolve, reject) => {
    const read = (chunk) => {
      printed += chunk;
      const url = /listening on:? (http:\/\/127\.0\.0\.1:\d+)\s/i.exec(printed)?.[1];
      if (url) resolve(url);
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.on("close", () => reject(new Error(`The sample has stopped.\n${printed}`)));
  });
}
