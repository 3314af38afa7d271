// A harness that cannot fail proves nothing, so these give it faults to find.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { scratchFolder } from "../support/generate.js";
import { check } from "./check.js";
import { freezeClock, generateClient, loadCase, surveyOf, trialsOf } from "./index.js";
import { readRecording, writeRecording } from "./recording.js";
import { problemsIn, weaknessesOf } from "./report.js";

/** A copy of a case, with one text replaced in one file. */
function altered(testCase, file, before, after) {
  const folder = join(scratchFolder(), testCase.name);
  cpSync(testCase.folder, folder, { recursive: true });
  const source = readFileSync(join(folder, file), "utf8");
  expect(source).toContain(before);
  writeFileSync(join(folder, file), source.replace(before, after));
  return loadCase(folder);
}

const suites = [
  {
    name: "dotnet/basics",
    file: "Models.cs",
    login: "validateLoginModel",
    breaks: [
      ["a bound that is off by one", "Range(18, 120)", "Range(18, 121)", /only the server says age/],
      ["a lost rule", "[MaxLength(40)]", "", /only the server says note/],
      ["a lost field", "public bool RememberMe { get; set; }", "", /cannot convert rememberMe/i],
      ["a changed word", "Password again", "Password Again", /ours .*'Password Again'/],
      ["a looser pattern", String.raw`\d{3} ?\d{2}`, String.raw`\d{3} ?\d{2}\s*`, /only the server says \S*postCode/],
    ],
  },
  {
    name: "nest/basics",
    file: "models.ts",
    login: "validateLoginDto",
    breaks: [
      ["a bound that is off by one", "@Max(120)", "@Max(121)", /only the server says age/],
      ["a lost rule", "@ArrayMaxSize(3)", "", /only the server says lines/],
      ["swapped rules", "@IsInt()\n  @Min(18)", "@Min(18)\n  @IsInt()", /the order differs at age/],
      ["a looser pattern", String.raw`\d+$/`, String.raw`\d+/`, /only the server says \S*sku/],
    ],
  },
];

describe.each(suites)("$name", ({ name, file, login, breaks }) => {
  const testCase = loadCase(name);
  let survey;
  let client;
  const problemsWith = (other, asked = testCase) => problemsIn(check(asked, survey, other), Infinity).join("\n");

  beforeAll(async () => {
    survey = await surveyOf(testCase);
    client = await generateClient(testCase, { out: scratchFolder() });
  });

  test("has a valid body for each model, and sees each rule pass and fail", () => {
    expect(survey.coverage.rules).toBeGreaterThan(20);
    expect(weaknessesOf(survey)).toEqual([]);
  });

  test.each(breaks)("fails on %s", async (_, before, after, expected) => {
    const broken = await generateClient(altered(testCase, file, before, after), { out: scratchFolder() });
    expect(problemsWith(broken)).toMatch(expected);
  });

  test("fails on a validator that changes its argument", () => {
    const changing = (body) => client.js[login](Object.assign(body ?? {}, { seen: true }));
    expect(problemsWith({ ...client, js: { ...client.js, [login]: changing } })).toContain("changes its argument");
  });

  test("fails on a lost model", () => {
    const program = { ...client.program, models: client.program.models.slice(1) };
    expect(problemsWith({ ...client, program })).toContain("rulecast has no model");
  });

  test("fails unless exactly the declared rules stay on the server", () => {
    const [first, ...rest] = client.program.models;
    const rules = [{ name: "Remote", serverOnly: { message: "It asks a service." } }];
    const keeping = { ...client, program: { models: [{ ...first, rules }, ...rest] } };
    const declaring = { ...testCase, config: { serverOnly: [`${first.name} Remote`] } };
    expect(problemsWith(keeping)).toContain("stays on the server, undeclared");
    expect(problemsWith(client, declaring)).toContain("rulecast does not report it");
    expect(problemsWith(keeping, declaring)).toBe("");
  });
});

test("a recording gives back every body and answer", async () => {
  const testCase = { ...loadCase("nest/basics"), recording: join(scratchFolder(), "answers.json") };
  const survey = await surveyOf(loadCase("nest/basics"));
  writeRecording(testCase, survey);
  const lines = (each) => trialsOf(each).map((trial) => JSON.stringify(trial));
  expect(lines(readRecording(testCase)).sort()).toEqual(lines(survey).sort());
});

test("a recording is stale once its case has changed", () => {
  const testCase = altered(loadCase("dotnet/basics"), "Models.cs", "MinLength(3)", "MinLength(4)");
  expect(() => readRecording(testCase)).toThrow("npm run parity -- --record dotnet/basics");
});

test("the clock can be held and let go", () => {
  const thaw = freezeClock(1000);
  const seen = [Date.now(), new Date().toJSON(), new Date(5).getTime(), new Date() instanceof Date];
  thaw();
  expect(seen).toEqual([1000, "1970-01-01T00:00:01.000Z", 5, true]);
  expect(Date.now()).toBeGreaterThan(1e12);
});
