import { rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { beforeAll, expect, test, vi } from "vitest";
import { readRecording } from "../parity/recording.js";
import { problemsIn } from "../parity/report.js";
import { changedAnswers } from "../parity/survey.js";
import { applicationNames, loadApplication } from "./applications.js";
import { checkApplication } from "./check.js";
import { readApplication } from "./client.js";
import { buildApplication, buildProbe } from "./server/build.js";
import { withApplication } from "./server/index.js";
import { recordedEndpoints } from "./survey.js";

// Each application keeps a compiler or a server busy, and some restore a whole runtime first.
vi.setConfig({ maxConcurrency: availableParallelism(), testTimeout: 300_000 });

beforeAll(async () => {
  await buildProbe();
});

test.concurrent.each(applicationNames())("%s answers as recorded", async (name) => {
  const application = loadApplication(name);
  const survey = readRecording(application);
  const remedy = `Run: ${application.recordCommand}`;
  await withApplication(application, async (server) => {
    expect(recordedEndpoints(server), remedy).toEqual(survey.models);
    expect((await changedAnswers(survey, server)).slice(0, 3), remedy).toEqual([]);
  });

  // After a build, the assemblies of its packages are at hand too.
  const client = await readApplication({ ...application, folder: await buildApplication(application) });
  const problems = problemsIn(checkApplication(application, survey, client));
  rmSync(client.out, { recursive: true });
  expect(problems.join("\n")).toBe("");
});
