// A harness that cannot fail proves nothing, so these give it faults to find.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readRecording } from "../parity/recording.js";
import { problemsIn } from "../parity/report.js";
import { scratchFolder } from "../support/generate.js";
import { loadApplication } from "./applications.js";
import { checkApplication } from "./check.js";
import { readApplication } from "./client.js";

/** A copy of an application, with one text replaced in one file. */
function altered(name, file, before, after) {
  const folder = join(scratchFolder(), name);
  cpSync(loadApplication(name).folder, folder, { recursive: true });
  const source = readFileSync(join(folder, file), "utf8");
  expect(source).toContain(before);
  writeFileSync(join(folder, file), source.replace(before, after));
  return loadApplication(folder);
}

async function problemsOf(application, change = (client) => client) {
  const client = await readApplication(application);
  onTestFinished(() => rmSync(client.out, { recursive: true }));
  const survey = readRecording(loadApplication(application.name));
  return problemsIn(checkApplication(application, survey, change(client)), Infinity).join("\n");
}

test.each([
  ["another route", "file-based", "app.cs", '"/orders"', '"/order"', /lacks the endpoint POST \/orders /],
  ["another binding", "file-based", "app.cs", "(Order order)", "([FromForm] Order order)", /no endpoint .*\(form\)/],
  ["a made-up rule", "file-based", "app.cs", "Nullable=disable", "Nullable=enable", /only the client says name/],
  ["a lost rule", "file-based", "app.cs", "[Range(1, 9)]", "", /only the server says count/],
  ["a dropped unrun rule", "minimal-plain", "Program.cs", "[MaxLength(3)]", "", /not keep the unrun rule on tag/],
  ["a missing warning", "minimal-plain", "Program.cs", "[MaxLength(3)]", "", /memos: .* not warn rule-not-run/],
  ["an undeclared warning", "fluent-unregistered", "application.json", '"POST /kites": ["tail"]', "", /undeclared/],
  ["a supplied member", "fluent-calls", "CratesController.cs", "command.Id = id;", "", /only the client says id/],
  ["an undeclared server-only rule", "fluent-calls", "application.json", '"id", ', "", /on id stays on the server/],
])("%s is found", async (_, name, file, before, after, problem) => {
  expect(await problemsOf(altered(name, file, before, after))).toMatch(problem);
});

test("a plain export that rejects what one endpoint accepts is found", async () => {
  const strict = () => ({ valid: false, errors: [{ path: "name", message: "No." }] });
  const problems = await problemsOf(loadApplication("mixed-hosts"), (client) => ({
    ...client,
    js: { ...client.js, validateDrink: strict },
  }));
  expect(problems).toMatch(/the plain export Drink rejects/);
});

test("a change to an application makes its recording stale", () => {
  const application = altered("file-based", "app.cs", "Range(1, 9)", "Range(1, 8)");
  expect(() => readRecording(application)).toThrow(/stale. Run: node test\/applications\/cli.js --record file-based/);
});
