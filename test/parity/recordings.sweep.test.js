import { rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { beforeAll, expect, test, vi } from "vitest";
import { check } from "./check.js";
import { caseNames, generateClient, loadCase } from "./index.js";
import { readRecording } from "./recording.js";
import { problemsIn } from "./report.js";
import { buildHost } from "./servers/dotnet/build.js";
import { dotnet } from "./servers/dotnet/sdk.js";
import { withServer } from "./servers/index.js";
import { changedAnswers, surveyLive } from "./survey.js";

const cases = caseNames("dotnet").map(loadCase);

// Each case keeps a compiler or a server busy.
vi.setConfig({ maxConcurrency: availableParallelism() });

beforeAll(async () => {
  await dotnet(["--version"]);
  await buildHost();
});

test.concurrent.each(cases.filter(({ readsClock }) => !readsClock))(
  "$name is answered as recorded",
  async (testCase) => {
    const survey = readRecording(testCase);
    const changed = await withServer(testCase, (server) => changedAnswers(survey, server));
    expect(changed.slice(0, 3), `Run: ${testCase.recordCommand}`).toEqual([]);
  },
);

// The server's clock cannot be turned back to the time of the recording, so these are compared afresh.
test.each(cases.filter(({ readsClock }) => readsClock))("$name says what its server says today", async (testCase) => {
  const client = await generateClient(testCase);
  const problems = problemsIn(check(testCase, await surveyLive(testCase), client));
  rmSync(client.out, { recursive: true });
  expect(problems.join("\n")).toBe("");
});
