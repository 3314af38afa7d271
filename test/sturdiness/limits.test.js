import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith } from "../support/generate.js";
import { excesses } from "./excesses.js";

const runner = fileURLToPath(new URL("run-each.js", import.meta.url));
const folders = excesses.map(([, files]) => folderWith(files));
const { stderr } = spawnSync(process.execPath, ["--max-old-space-size=256", runner, ...folders], {
  encoding: "utf8",
  timeout: 240_000,
  maxBuffer: 2 ** 26,
});
const reports = stderr.split(/(?<=^Status \d\.$)/m);

test.each(excesses.map(([name, , codes], index) => [name, codes, index]))("%s: %s", (_, codes, index) => {
  const report = reports[index] ?? "";
  expect(report).toMatch(report.includes("error: ") ? /Status 1\.$/ : /Status 0\.$/);
  expect(report).not.toMatch(/^\s+at /m);
  expect([...new Set(report.match(/(?<= \[)[a-z-]+(?=\]$)/gm))].sort().join(" ")).toBe(codes);
});
