// The resources that a build embeds, and puts into satellites, must give the answers that were recorded for the source.
import { expect, test } from "vitest";
import { check } from "../parity/check.js";
import { generateClient, loadCase, surveyOf } from "../parity/index.js";
import { problemsIn } from "../parity/report.js";
import { buildCase, buildHost } from "../parity/servers/dotnet/build.js";

/** An assembly does not show which class its provider names. */
const shared = { settings: { dotnet: { sharedResource: "Shop.Wording.Shared" } } };

test.each([
  ["languages-en", {}],
  ["languages-de", {}],
  ["languages-cs", {}],
  ["languages-shared", shared],
])("%s, read from its assembly", async (name, config) => {
  const testCase = loadCase(`dotnet/${name}`);
  const inputs = [await buildCase(testCase, await buildHost())];
  const client = await generateClient({ ...testCase, inputs, config: { ...testCase.config, ...config } });
  expect(problemsIn(check(testCase, await surveyOf(testCase), client)).join("\n")).toBe("");
});
