// Sends the bodies of the parity recordings to other versions of ASP.NET Core, and prints where the client for that
// version differs: node test/versions/sweep.js [version...]
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { caseNames, loadCase, surveyOf, trialsOf } from "../parity/index.js";
import { clientFor } from "./client.js";
import { messagesSideBySide } from "./compare.js";
import { profilesOf, versions, withVersion } from "./server.js";

/** Models that differ as docs/versions.md says, or in the words for a value that cannot be converted. */
const knownToDiffer = new Set([
  "minimal dotnet/shapes Child",
  "minimal dotnet/text Misused",
  "minimal dotnet/values Choices",
  "form dotnet/form-bind Listed",
]);

const asked = process.argv.length > 2 ? process.argv.slice(2).map(Number) : versions;
const cases = await Promise.all(caseNames("dotnet").map(loadCase).filter(needsNoSetup).map(inOwnNamespace));
const application = {
  files: Object.assign({}, ...cases.map(({ files }) => files)),
  models: cases.flatMap(({ models }) => models),
};

for (const version of asked) {
  await withVersion(version, application, async (ask) => {
    for (const profile of profilesOf(version)) {
      const chosen = cases.filter((testCase) => suits(testCase.profile, profile));
      const differences = [];
      for (const testCase of chosen) differences.push(...(await differencesIn(testCase, { version, profile }, ask)));
      const bodies = chosen.reduce((sum, { trials }) => sum + trials.length, 0);
      console.log(`.NET ${version}, ${profile}: ${bodies} bodies, ${differences.length} differ`);
      for (const { text } of new Map(differences.toReversed().map((each) => [each.model, each])).values()) {
        console.log(`  ${text}`);
      }
      if (differences.length > 0) process.exitCode = 1;
    }
  });
}

/** MVC throws on some models that are written for other pipelines. Minimal APIs take any that arrive as JSON. */
function suits(written, profile) {
  return profile === "minimal" ? written !== "form" : written === profile;
}

/** All cases share one application, with the default options. */
function needsNoSetup({ config, sources, text, readsClock }) {
  const hasOwnServer = config.options || config.culture || config.profile === "webapi2";
  const isPlainSource = sources.every((file) => file.endsWith(".cs"));
  return !hasOwnServer && !readsClock && isPlainSource && !/FluentValidation|Newtonsoft|class Startup/.test(text);
}

async function inOwnNamespace(testCase, index) {
  const prefix = `Case${index}`;
  const survey = await surveyOf(testCase);
  const idOf = (name) => `${prefix}.${survey.models.find((model) => model.name === name).id}`;
  const read = (file) => forAllVersions(moved(readFileSync(join(testCase.folder, file), "utf8"), prefix));
  return {
    name: testCase.name,
    profile: testCase.config.profile ?? "api",
    leftToServer: Object.values(testCase.config.leftToServer ?? {}).flat(),
    files: Object.fromEntries(testCase.sources.map((file) => [`${prefix}.${file}`, read(file)])),
    models: survey.models.map(({ name }) => idOf(name)),
    selected: testCase.config.models,
    trials: trialsOf(survey).map((trial) => ({ ...trial, model: idOf(trial.model) })),
  };
}

function moved(code, prefix) {
  if (/^namespace /m.test(code)) return code.replace(/^namespace /m, `namespace ${prefix}.`);
  return code.replace(/^(?!using |#|\/\/|$)/m, `namespace ${prefix};\n`);
}

/** AddValidation's generator fails on `dynamic`, and .NET 8 lacks the attribute. */
function forAllVersions(code) {
  return code.replace(/\bdynamic\b/g, "object").replace(/\[JsonStringEnumMemberName\("[^"]*"\)\]/g, "");
}

async function differencesIn(testCase, server, ask) {
  const { js, program } = await clientFor(testCase, server);
  const hasServerRules = program.models.some(({ rules }) => rules.some((rule) => rule.serverOnly));
  const mayLackErrors = hasServerRules || testCase.leftToServer.length > 0;
  const answers = await Promise.all(testCase.trials.map(({ model, body }) => ask(server.profile, model, body)));
  return testCase.trials.flatMap(({ model, body, edits }, index) => {
    const { name } = program.models.find(({ id }) => id === model);
    if (knownToDiffer.has(`${server.profile} ${testCase.name} ${name}`)) return [];
    const { theirs, ours } = messagesSideBySide(answers[index], js[`validate${name}`](body));
    const isSame = JSON.stringify(theirs) === JSON.stringify(ours);
    if (isSame || (mayLackErrors && theirs.length > 0)) return [];
    const only = (some, others) => JSON.stringify(some.filter((text) => !others.includes(text)));
    const text = `${testCase.name} ${name} ${JSON.stringify(edits)}: server ${only(theirs, ours)}, we ${only(ours, theirs)}`;
    return [{ model, text }];
  });
}
