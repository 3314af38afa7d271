// Stores what a release makes of its samples: node test/released/record.js 0.1.0 path/to/that/release
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { root } from "../../scripts/project.js";
import { exportsIn } from "./exports.js";
import { copyOf, exportsName, home, inspectionName, outputIn, outputName, samplesOf } from "./stored.js";

const [release, checkout] = process.argv.slice(2);

for (const sample of samplesOf(release)) {
  // Inside the project, where the output finds the packages that it imports.
  const cwd = copyOf(sample, join(root, ".cache/released", sample));
  const run = (...args) => execFileSync(process.execPath, [resolve(checkout, "bin/rulecast.js"), ...args], { cwd });
  run("generate");
  const output = outputIn(cwd);
  const kept = Object.entries(output).map(([path, text]) => [
    path,
    path.includes("/runtime/") ? text.split("\n")[0] : text,
  ]);
  writeFileSync(join(home, sample, outputName), gzipSync(JSON.stringify(Object.fromEntries(kept))));
  writeFileSync(join(home, sample, exportsName), `${JSON.stringify(exportsIn(cwd, output), null, 2)}\n`);
  writeFileSync(join(home, sample, inspectionName), run("inspect", "--json"));
  rmSync(cwd, { recursive: true });
}
