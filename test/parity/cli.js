import { rmSync } from "node:fs";
import { join, relative } from "node:path";
import { Command } from "commander";
import { CaseError } from "./case-error.js";
import { caseNames, loadCase } from "./cases.js";
import { check } from "./check.js";
import { generateClient } from "./client.js";
import { cacheFolder } from "./files.js";
import { surveyOf } from "./index.js";
import { record } from "./record.js";
import { isRecorded } from "./recording.js";
import { printAnswers, problemsIn, rulesSeenBothWays, weaknessesOf } from "./report.js";
import { surveyLive } from "./survey.js";

const command = new Command("npm run parity --")
  .description("Compares generated validators with the real servers. A missing or stale recording is made first.")
  .argument("[case...]", "dotnet/basics, a prefix such as nest/, or an absolute path; the default is every case")
  .option("--record", "record .NET cases afresh, and compare nothing")
  .option("--seed <number>", "ask the live server about other bodies, and record nothing", Number)
  .option("--effort <number>", "with --seed: so many times the random bodies", Number, 1)
  .option("--answers <text>", "print the server's answers to the bodies whose line holds the text, and compare nothing")
  .option("--all", "show every kind of disagreement")
  .parse();
const options = command.opts();
const totals = { cases: 0, failed: 0, bodies: 0 };

for (const name of selected(command.args)) {
  const passed = await runCase(name).catch((error) => {
    console.log(`FAIL ${name}\n  ${error instanceof CaseError ? error.message : error.stack}`);
    return false;
  });
  totals.cases++;
  if (!passed) totals.failed++;
}
if (totals.cases > 1) console.log(`${totals.cases} cases, ${totals.failed} failed, ${totals.bodies} bodies compared`);
process.exitCode = totals.failed > 0 ? 1 : 0;

function selected(patterns) {
  const all = caseNames();
  const matches = (pattern) => (all.includes(pattern) ? [pattern] : all.filter((name) => name.startsWith(pattern)));
  return patterns.length === 0 ? all : patterns.flatMap((each) => (matches(each).length > 0 ? matches(each) : [each]));
}

async function runCase(name) {
  const testCase = loadCase(name);
  if (testCase.server === "dotnet" && (options.record || !isRecorded(testCase))) {
    await record(testCase);
    console.log(`recorded ${testCase.name}`);
  }
  if (options.record) return true;
  const survey = await (options.seed === undefined ? surveyOf(testCase) : surveyLive(testCase, options));
  if (options.answers === undefined) return compare(testCase, survey);
  printAnswers(survey, options.answers);
  return true;
}

async function compare(testCase, survey) {
  const out = join(cacheFolder, "output", testCase.name);
  rmSync(out, { recursive: true, force: true });
  const findings = check(testCase, survey, await generateClient(testCase, { out }));
  const problems = problemsIn(findings, options.all ? Infinity : undefined);
  const coverage = `${rulesSeenBothWays(survey)} of ${survey.coverage.rules} rules seen both to pass and to fail`;
  console.log(`${problems.length > 0 ? "FAIL" : "ok  "} ${testCase.name}: ${findings.bodies} bodies, ${coverage}`);
  const pointer = problems.length > 0 ? [`The generated code is in ${relative(".", out)}.`] : [];
  for (const line of [...weaknessesOf(survey), ...problems, ...pointer]) console.log(`  ${line}`);
  totals.bodies += findings.bodies;
  return problems.length === 0;
}
