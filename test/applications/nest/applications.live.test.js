// Each folder here is a whole NestJS application, which rulecast reads with no settings.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { globSync } from "tinyglobby";
import { expect, onTestFinished, test } from "vitest";
import { generate } from "../../../compiler/index.js";
import { exploreCase } from "../../parity/explore.js";
import { trialsOf } from "../../parity/survey.js";
import { ask, canSend, worded } from "./requests.js";
import { applicationsFolder, built, started } from "./server.js";

const runs = globSync("*/application.json", { cwd: applicationsFolder })
  .sort()
  .flatMap((file) => {
    const config = JSON.parse(readFileSync(join(applicationsFolder, file), "utf8"));
    return (config.packages ?? ["nest-12"]).map((packages) => [dirname(file), packages, config]);
  });

test.for(runs)("%s with %s", { timeout: 300_000 }, async ([name, packages, config], { annotate }) => {
  const { folder, text } = await built(name, packages);
  const { program, diagnostics } = await generate({ cwd: folder });
  const js = await import(pathToFileURL(join(folder, "generated/js/index.js")).href);
  const problems = diagnostics.filter(({ severity }) => severity === "error" || severity === "warning");
  expect([...new Set(problems.map(({ code }) => code))]).toEqual(config.warnings ?? []);

  const servers = [];
  for (const main of config.mains ?? ["src/main.js"]) {
    const server = await started(folder, main);
    onTestFinished(server.stop);
    servers.push(server);
  }
  const lineOf = ({ method, route }) => `${method} ${route}`;
  const listed = [...program.endpoints.map(lineOf), ...(config.withoutModel ?? [])];
  expect(listed.sort()).toEqual(servers.flatMap(({ routes }) => routes).sort());

  const disagreements = [];
  let bodies = 0;
  for (const found of program.endpoints) {
    const line = lineOf(found);
    const server = servers.find(({ routes }) => routes.includes(line));
    const own = program.models.find(({ id }) => id === found.model);
    const plain = program.models.find(({ id }) => id === (own.variantOf ?? own.id));
    const indexesLists = found.binding === "form" || ["nest-9", "nest-10"].includes(packages);
    const endpoint = { ...found, indexesLists, validatesByHand: config.validatesByHand };
    const trials = await trialsAt(endpoint, server, plain.name, { text, config });
    const outcomes = new Set(trials.map(({ answer }) => answer.outcome));
    bodies += trials.length;

    // There the client keeps the rules that the server forgets, and has warned of it.
    const isUnvalidated = config.unvalidated?.includes(line) ?? false;
    expect([line, outcomes.has("accepted"), outcomes.has("refused")]).toEqual([line, true, !isUnvalidated]);
    for (const { body, answer } of isUnvalidated ? [] : trials) {
      const ours = js[`validate${own.name}`](body).errors.map((error) => worded(error, packages === "nest-9"));
      const theirs = answer.errors.map(({ message }) => message);
      const agrees = answer.outcome === "threw" ? ours.length > 0 : String(ours.sort()) === String(theirs.sort());
      const isPlainStricter = answer.outcome === "accepted" && !js[`validate${plain.name}`](body).valid;
      if (!agrees || isPlainStricter) {
        disagreements.push(JSON.stringify({ line, body, outcome: answer.outcome, theirs, ours, isPlainStricter }));
      }
    }
  }
  await annotate(`${program.endpoints.length} endpoints, ${bodies} bodies`);
  expect(disagreements.sort((a, b) => a.length - b.length).slice(0, 12)).toEqual([]);
});

async function trialsAt(endpoint, server, modelName, testCase) {
  const asked = {
    models: server.models.filter(({ name }) => name === modelName),
    canSend: (_, body) => canSend(endpoint, body),
    ask: (_, body) => ask(server.port, endpoint, body),
  };
  return trialsOf({ series: await exploreCase(testCase, asked, { seed: 1, time: 0, effort: 1 }) });
}
