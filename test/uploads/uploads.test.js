import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generateClient, partsOf, recording } from "./application.js";

const { trials, diagnostics, program } = await generateClient();
const answers = JSON.parse(readFileSync(recording, "utf8"));

test.each(trials.map((trial, index) => [trial.route, partsOf(trial.body).join(" "), trial, answers[index]]))(
  "%s %j",
  (_route, _parts, { body, errors, bound, prefix }, answer) => {
    expect(partsOf(body), "Run the live test with --update.").toEqual(answer.sent);
    const pathOf = (key) => (prefix ? key.replace(`${prefix}.`, "") : key).toLowerCase();
    const theirs = Object.entries(answer.errors ?? {}).flatMap(([key, messages]) =>
      messages.map((message) => `${pathOf(key)}: ${message}`),
    );
    expect(errors.map(({ path, message }) => `${path.toLowerCase()}: ${message}`).sort()).toEqual(theirs.sort());
    expect(answer.status).toBe(bound ? 200 : 400);
    if (bound) expect(answer.bound).toMatchObject(bound);
  },
);

test("only a rule that reads content, or a minimal API's collection of all files, stays on the server", () => {
  const kept = program.models.flatMap(({ name, rules }) =>
    rules
      .filter(({ serverOnly }) => serverOnly)
      .map((rule) => `${name}.${rule.field} ${rule.name} ${rule.serverOnly.code}`),
  );
  expect(kept.sort()).toEqual(["Album.logo PngSignature file-rule", "Batch.all MaxLength file-collection"]);
});

test("[FileExtensions] on a file gets a warning, since it rejects every file", () => {
  const warnings = diagnostics.filter(({ severity }) => severity === "warning");
  expect(warnings.map(({ code, message }) => [code, message])).toEqual([
    ["attribute-misused", expect.stringContaining("FileExtensions")],
  ]);
});
