import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { disagreements } from "./expressions/trial.js";
import { askClient, prepare, recording } from "./programs/trial.js";

test("programs have the values that .NET gave them, or stay on the server", async () => {
  const prepared = prepare();
  const recorded = JSON.parse(readFileSync(recording, "utf8"));
  expect(recorded.hash, "Run npm run record:programs.").toBe(prepared.hash);
  const { problems, answers } = await askClient(prepared);
  await expect(`${problems.join("\n")}\n`).toMatchFileSnapshot("programs/refused.txt");
  const translated = disagreements(prepared, recorded.answers, answers).filter(({ client }) => client !== undefined);
  expect(translated).toEqual([]);
});
