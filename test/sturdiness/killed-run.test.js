import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { generate } from "../../compiler/index.js";
import { root } from "../../scripts/project.js";
import { folderWith } from "../support/generate.js";
import { csharp } from "../support/models.js";

const sources = (names, length) => ({
  "Models.cs": csharp(
    names.map((name) => `class ${name} { [MaxLength(${length})] public string? A { get; set; } }`).join("\n"),
  ),
});
const [before, killed, after] = [sources(["A", "B"], 1), sources(["B", "C", "D"], 2), sources(["B", "E"], 3)];
const mine = { "generated/js/models/mine.js": "Not generated." };

function contentsOf(cwd) {
  const files = readdirSync(join(cwd, "generated"), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(files.map((file) => [relative(cwd, file), readFileSync(file, "utf8")]));
}

async function generated(files, cwd = folderWith(mine)) {
  await generate({ cwd: folderWith(files, cwd) });
  return cwd;
}

/** Makes the process kill itself halfway through writing the first text that holds a marker. */
const killer = (marker) => `
  import fs from "node:fs";
  import { syncBuiltinESMExports } from "node:module";
  const { writeFileSync } = fs;
  fs.writeFileSync = (file, text) => {
    const isLast = ${marker}.test(text);
    writeFileSync(file, isLast ? text.slice(0, text.length / 2) : text);
    if (isLast) process.kill(process.pid, "SIGKILL");
  };
  syncBuiltinESMExports();`;

const [old, interrupted, expected] = [
  contentsOf(await generated(before)),
  contentsOf(await generated(killed)),
  contentsOf(await generated(after)),
];

test.each([
  ["a model that is added", /function validateD/],
  ["a model that is replaced", /function validateB/],
  ["the last manifest", /^(?![\s\S]*models\/A\.js)[\s\S]*"js\/models\/D\.js"/],
])("a run that is killed while it writes %s leaves whole files, and the next mends the folder", async (_, marker) => {
  const cwd = folderWith({ ...killed, "killer.mjs": killer(marker) }, await generated(before));
  const args = ["--import", pathToFileURL(join(cwd, "killer.mjs")).href, join(root, "bin/rulecast.js"), "generate"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  expect([status === 0, stdout, stderr]).toEqual([false, "", ""]);

  for (const [path, text] of contentsOf(cwd)) {
    if (path.includes(".rulecast-writing")) continue;
    if (path.endsWith(".json")) expect(() => JSON.parse(text)).not.toThrow();
    else expect([old.get(path), interrupted.get(path)]).toContain(text);
  }
  expect(contentsOf(await generated(after, cwd))).toEqual(expected);
});
