import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { askServer, disagreements, prepare, recordingOf, trials } from "./expressions/trial.js";

test.each(trials)(".NET still gives expressions their recorded values in $culture", async (trial) => {
  const prepared = prepare(trial);
  const { answers } = JSON.parse(readFileSync(recordingOf(trial), "utf8"));
  expect(disagreements(prepared, await askServer(prepared), answers)).toEqual([]);
});
