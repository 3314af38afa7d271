// What other tests use to drive a target with the parity cases. docs/testing.md shows how.
import { readRecording } from "./recording.js";
import { surveyLive } from "./survey.js";

export { applyEdits } from "../../dist/compiler/verify/bodies/edits.js";
export { caseNames, loadCase } from "./cases.js";
export { generateClient, modelFor } from "./client.js";
export { freezeClock } from "./clock.js";
export { differences } from "./compare.js";
export { trialsOf } from "./survey.js";

/** A case's models, its bodies and the server's answers, without needing .NET. */
export async function surveyOf(testCase) {
  return testCase.server === "dotnet" ? readRecording(testCase) : surveyLive(testCase);
}
