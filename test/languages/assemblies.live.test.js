// The resources that a build embeds, and puts into satellites, must give the answers that were recorded for the source.
import { expect, test } from "vitest";
import { check } from "../parity/check.js";
import { generateClient, loadCase, surveyOf } from "../parity/index.js";
import { problemsIn } from "../parity/report.js";
import { buildCase, buildHost } from "../parity/servers/dotnet/build.js";

/** An assembly's code is not translated. */
const custom = ["Stay Validate", "Stay.guests Even"];

test.each([
  ["languages-en", custom],
  ["languages-de", custom],
  ["languages-cs", custom],
  ["languages-shared", []],
])("%s, read from its assembly", async (name, serverOnly) => {
  const loaded = loadCase(`dotnet/${name}`);
  const inputs = [await buildCase(loaded, await buildHost())];
  const testCase = { ...loaded, inputs, config: { ...loaded.config, serverOnly } };
  const client = await generateClient(testCase);
  expect(problemsIn(check(testCase, await surveyOf(testCase), client)).join("\n")).toBe("");
});
