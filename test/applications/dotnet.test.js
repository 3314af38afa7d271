import { rmSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { readRecording } from "../parity/recording.js";
import { problemsIn } from "../parity/report.js";
import { applicationNames, loadApplication } from "./applications.js";
import { checkApplication } from "./check.js";
import { readApplication } from "./client.js";

test.each(applicationNames())("%s is read as it runs", async (name) => {
  const application = loadApplication(name);
  const client = await readApplication(application);
  onTestFinished(() => rmSync(client.out, { recursive: true }));
  const problems = problemsIn(checkApplication(application, readRecording(application), client));
  expect(problems.join("\n")).toBe("");
});
