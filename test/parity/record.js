import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { writeRecording } from "./recording.js";
import { buildCase, buildHost } from "./servers/dotnet/build.js";
import { surveyLive } from "./survey.js";

/** Keeps all that `npm test` needs of a .NET case: the server's answers, and the assembly if rulecast reads that. */
export async function record(testCase) {
  writeRecording(testCase, await surveyLive(testCase));
  await keepAssembly(testCase);
}

async function keepAssembly(testCase) {
  const name = testCase.inputs.find((input) => input.endsWith(".dll"));
  if (name) copyFileSync(await buildCase(testCase, await buildHost()), join(testCase.folder, name));
}
