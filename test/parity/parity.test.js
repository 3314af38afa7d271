import { rmSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { check } from "./check.js";
import { caseNames, generateClient, loadCase, surveyOf } from "./index.js";
import { problemsIn } from "./report.js";

test.each(caseNames())("%s says what its server says", async (name) => {
  const testCase = loadCase(name);
  const client = await generateClient(testCase);
  onTestFinished(() => rmSync(client.out, { recursive: true }));
  const problems = problemsIn(check(testCase, await surveyOf(testCase), client));
  expect(problems.join("\n")).toBe("");
});
