import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { check } from "../parity/check.js";
import { generateClient, loadCase, surveyOf } from "../parity/index.js";
import { problemsIn } from "../parity/report.js";

// To record again, give this folder's absolute path to `npm run parity -- --record`.
const testCase = loadCase(fileURLToPath(new URL("dotnet/mini-validation", import.meta.url)));

let client;
beforeAll(async () => {
  client = await generateClient(testCase);
});
afterAll(() => rmSync(client.out, { recursive: true }));

/** MiniValidation 0.9 runs some attributes twice, and repeats their messages. The client gives each once. */
function withoutRepeats({ outcome, errors }) {
  return { outcome, errors: [...new Map(errors.map((error) => [JSON.stringify(error), error])).values()] };
}

test("the client says what MiniValidator.TryValidate says", async () => {
  const survey = await surveyOf(testCase);
  for (const trial of survey.series.flatMap(({ trials }) => trials)) trial.answer = withoutRepeats(trial.answer);
  expect(problemsIn(check(testCase, survey, client)).join("\n")).toBe("");
});

test("each array that MiniValidation does not go into gets a warning", () => {
  const warnings = client.diagnostics.filter(({ code }) => code === "items-not-validated");
  expect(warnings.map(({ message }) => /items in (\w+)/.exec(message)[1]).sort()).toEqual([
    "PeriodArray",
    "Rows",
    "Twigs",
  ]);
});
