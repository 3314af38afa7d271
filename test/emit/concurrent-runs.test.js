import { fork } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { folderWith } from "../support/generate.js";
import { loginModel } from "../support/models.js";

const script = fileURLToPath(new URL("generate-on-request.js", import.meta.url));
const processes = [fork(script), fork(script)];
afterAll(() => {
  for (const child of processes) child.disconnect();
});

async function generateIn(child, options) {
  child.send(options);
  const [codes] = await once(child, "message");
  return codes;
}

function contentsOf(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const files = entries.map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(files.map((file) => [file, readFileSync(file, "utf8")]));
}

test.each([
  ["the same output", { targets: ["knockout"] }],
  ["different output", { targets: ["angular"], rename: { LoginModel: "Login" } }],
])("two runs at once with %s both succeed, and leave just what one of them writes", async (_, second) => {
  const cwd = folderWith({ "Login.cs": loginModel });
  const out = join(cwd, "generated");
  const options = [{ targets: ["knockout"] }, second].map((each) => ({ cwd, inputs: ["Login.cs"], ...each }));
  const alone = [];
  for (const [at, child] of processes.entries()) {
    await generateIn(child, options[at]);
    alone.push(contentsOf(out));
  }
  for (let round = 0; round < 6; round++) {
    rmSync(out, { recursive: true });
    expect(await Promise.all(processes.map((child, at) => generateIn(child, options[at])))).toEqual([[], []]);
    expect(alone).toContainEqual(contentsOf(out));
  }
});
