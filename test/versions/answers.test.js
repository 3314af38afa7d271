import { basename } from "node:path";
import { expect, test } from "vitest";
import { cases, keyOf, recordedAnswers } from "./cases.js";
import { clientFor } from "./client.js";
import { sideBySide } from "./compare.js";

const runs = cases.flatMap((testCase) =>
  testCase.servers.map((server) => [testCase.name, server.label, testCase, server]),
);

/** Such as `items-not-validated Stops`: the code, and the name at the place that it points to. */
function reportsOf({ diagnostics }, { files }) {
  return diagnostics
    .filter(({ severity }) => severity !== "hint")
    .map(({ code, source }) => `${code} ${source ? nameAt(files[basename(source.file)], source) : ""}`)
    .sort();
}

function nameAt(text, { line, column }) {
  return /\w+/.exec(text.split("\n")[line - 1].slice(column - 1))[0];
}

test.each(runs)("%s says what .NET %s says", async (_, label, testCase, server) => {
  const client = await clientFor(testCase, server);
  const answers = recordedAnswers(testCase)[label];
  const compared = testCase.trials.map((trial) => {
    const result = client.js[`validate${trial.model}`](trial.body);
    return { key: keyOf(trial), ...sideBySide(answers[keyOf(trial)], result, testCase.leftToServer) };
  });
  expect.soft(compared.map(({ key, ours }) => [key, ours])).toEqual(compared.map(({ key, theirs }) => [key, theirs]));
  expect(reportsOf(client, testCase)).toEqual(testCase.reports?.[label] ?? []);
});
