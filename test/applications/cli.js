import { rmSync } from "node:fs";
import { join, relative } from "node:path";
import { Command } from "commander";
import { CaseError } from "../parity/case-error.js";
import { cacheFolder } from "../parity/files.js";
import { isRecorded, readRecording, writeRecording } from "../parity/recording.js";
import { printAnswers, problemsIn } from "../parity/report.js";
import { applicationNames, loadApplication } from "./applications.js";
import { checkApplication } from "./check.js";
import { readApplication } from "./client.js";
import { surveyApplication } from "./survey.js";

const command = new Command("node test/applications/cli.js")
  .description("Compares rulecast with whole .NET applications. A missing or stale recording is made first.")
  .argument("[name...]", "an application's name, or the absolute path of its folder; the default is all of them")
  .option("--record", "record afresh, and compare nothing")
  .option("--answers <text>", "print the server's answers to the bodies whose line holds the text, and compare nothing")
  .option("--all", "show every kind of disagreement")
  .parse();
const options = command.opts();
const names = command.args.length > 0 ? command.args : applicationNames();
const totals = { failed: 0, endpoints: 0, bodies: 0 };

for (const name of names) {
  const passed = await runApplication(name).catch((error) => {
    console.log(`FAIL ${name}\n  ${error instanceof CaseError ? error.message : error.stack}`);
    return false;
  });
  if (!passed) totals.failed++;
}
if (totals.bodies > 0) {
  const compared = `${totals.endpoints} endpoints and ${totals.bodies} bodies compared`;
  console.log(`${names.length} applications, ${totals.failed} failed, ${compared}`);
}
process.exitCode = totals.failed > 0 ? 1 : 0;

async function runApplication(name) {
  const application = loadApplication(name);
  if (options.record || !isRecorded(application)) {
    writeRecording(application, await surveyApplication(application));
    console.log(`recorded ${application.name}`);
  }
  if (options.record) return true;
  const survey = readRecording(application);
  if (options.answers === undefined) return compare(application, survey);
  printAnswers(survey, options.answers);
  return true;
}

async function compare(application, survey) {
  const out = join(cacheFolder, "output", "applications", application.name);
  rmSync(out, { recursive: true, force: true });
  const findings = checkApplication(application, survey, await readApplication(application, out));
  const problems = problemsIn(findings, options.all ? Infinity : undefined);
  const counts = `${survey.models.length} endpoints, ${findings.bodies} bodies`;
  console.log(`${problems.length > 0 ? "FAIL" : "ok  "} ${application.name}: ${counts}`);
  for (const line of problems) console.log(`  ${line}`);
  if (problems.length > 0) console.log(`  The generated code is in ${relative(".", out)}.`);
  totals.endpoints += survey.models.length;
  totals.bodies += findings.bodies;
  return problems.length === 0;
}
