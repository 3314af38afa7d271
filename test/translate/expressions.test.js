import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { unusedRows } from "./expressions/grammar.js";
import { askClient, disagreements, prepare, recordingOf, trials } from "./expressions/trial.js";

test("every row of the library table has a use that .NET is asked about", () => {
  expect(unusedRows).toEqual([]);
});

test.each(trials)("expressions have the values that .NET gave them in $culture", async (trial) => {
  const prepared = prepare(trial);
  const recorded = JSON.parse(readFileSync(recordingOf(trial), "utf8"));
  expect(recorded.hash, "Run npm run record:expressions.").toBe(prepared.hash);
  const { problems, answers } = await askClient(prepared);
  expect(problems).toEqual([]);
  expect(recorded.answers.map(({ length }) => length)).toEqual(prepared.bodies.map(() => prepared.expressions.length));
  expect(disagreements(prepared, recorded.answers, answers)).toEqual([]);
});
