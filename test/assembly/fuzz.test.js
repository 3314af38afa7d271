import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { emit, read } from "../../compiler/index.js";
import { folderWith } from "../support/generate.js";
import { fixture } from "./fixtures.js";

const numRuns = Number(process.env.FUZZ_RUNS ?? 60);

test.each(["Shop.dll", "Ledger.dll", "Library.dll"])("no change to the bytes of %s makes us throw", async (name) => {
  const original = readFileSync(fixture(name));
  const cwd = folderWith({ "Common.dll": readFileSync(fixture("Common.dll")) });
  // The tables, which come first in the metadata, are where one byte does the most harm.
  const tables = original.indexOf("BSJB");
  const place = fc.oneof(
    fc.noBias(fc.nat(original.length - 1)),
    fc.noBias(fc.integer({ min: tables, max: tables + 2000 })),
  );
  const edits = fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 4 });
  const outcomes = new Set();

  const survives = async (changes) => {
    const bytes = Buffer.from(original);
    for (const [offset, value] of changes) bytes[offset] = value;
    writeFileSync(join(cwd, name), bytes);
    const result = await read({ cwd, inputs: [name] });
    const isRefused = result.diagnostics.some(({ severity }) => severity === "error");
    if (!isRefused) await emit(result, { cwd });
    outcomes.add(isRefused);
  };
  await fc.assert(fc.asyncProperty(edits, survives), { seed: 1, numRuns });
  expect(outcomes.size).toBe(2);
});
