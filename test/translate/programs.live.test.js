import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { disagreements } from "./expressions/trial.js";
import { askServer, prepare, recording } from "./programs/trial.js";

test(".NET still gives programs their recorded values", async () => {
  const prepared = prepare();
  const { answers } = JSON.parse(readFileSync(recording, "utf8"));
  expect(disagreements(prepared, await askServer(prepared), answers)).toEqual([]);
});
