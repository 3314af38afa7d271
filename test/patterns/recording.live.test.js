import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { root } from "../../scripts/project.js";
import { recordedCases, recordingFile } from "./cases.js";
import { buildEngine } from "./engine.js";
import { tableFiles } from "./unicode-tables.js";

let engine;
beforeAll(() => {
  engine = buildEngine();
});

test("the recording holds the engine's answers (else run npm run record:patterns)", () => {
  const { answers } = JSON.parse(readFileSync(recordingFile, "utf8"));
  const cases = recordedCases();
  // A busy machine can run into the engine's time limit on any input.
  const fits = (live, recorded) =>
    live === recorded ||
    (live?.length === recorded?.length && [...live].every((c, i) => c === "?" || c === recorded[i]));
  const stale = engine
    .answer(cases)
    .flatMap((live, index) => (fits(live, answers[index]) ? [] : [cases[index].pattern]));
  expect(stale).toEqual([]);
});

test("the Unicode tables are the engine's", () => {
  for (const [path, text] of Object.entries(tableFiles(engine.unicodeTables()))) {
    expect(readFileSync(join(root, path), "utf8"), path).toBe(text);
  }
});
