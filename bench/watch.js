import { spawn } from "node:child_process";
import { on } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { coldGenerate } from "./compile.js";
import { median, row, rulecast } from "./measure.js";
import { csharpModel, fieldsOf, scratch, typescriptModel, writeWorkload } from "./workload.js";

/** From saving a file until the command says that the output is written. */
async function editSeconds(folder, file, modelText) {
  const out = join(scratch, "watched");
  const child = spawn(process.execPath, [rulecast, "generate", folder, "--out", out, "--watch"]);
  const lines = on(createInterface({ input: child.stdout }), "line");
  const nextRun = async () => {
    while (!(await lines.next()).value[0].startsWith("Watching"));
  };
  try {
    await nextRun();
    const samples = [];
    for (let max = 901; max <= 909; max++) {
      await sleep(300);
      const start = performance.now();
      writeFileSync(join(folder, file), modelText(7, fieldsOf(7).with(0, { ...fieldsOf(7)[0], max })));
      await nextRun();
      samples.push((performance.now() - start) / 1000);
      if (!readFileSync(join(out, "js/models/Model7.js"), "utf8").includes(String(max)))
        throw new Error("The edit was missed.");
    }
    return median(samples);
  } finally {
    child.kill();
  }
}

export async function watch() {
  const rows = [];
  for (const [notation, file, modelText] of [
    ["csharp", "Model7.cs", csharpModel],
    ["typescript", "model7.ts", typescriptModel],
  ]) {
    const folder = writeWorkload(notation, 1000);
    const cold = median([1, 2, 3].map(() => coldGenerate(folder).seconds));
    rows.push(
      row(
        `One edit under --watch to a cold run, ${notation}`,
        await editSeconds(folder, file, modelText),
        cold,
        "s",
        0.1,
      ),
    );
  }
  return rows;
}
