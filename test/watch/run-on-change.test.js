import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { runOnChange } from "../../compiler/pipeline/run-on-change.js";
import { folderWith } from "../support/generate.js";

test("an edit during the first run, before anything is watched, leads to another", async () => {
  const file = join(folderWith({ "Order.cs": "before" }), "Order.cs");
  const stop = new AbortController();
  const seen = [];
  const run = async () => {
    seen.push(readFileSync(file, "utf8"));
    if (seen.length > 1) stop.abort();
    else writeFileSync(file, await sleep(50, "after"));
    return { files: [file], folders: [], ignored: [] };
  };
  await runOnChange(run, stop.signal);
  expect(seen).toEqual(["before", "after"]);
});
