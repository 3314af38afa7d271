// Runs `rulecast verify` on each whole application whose host has dry runs. Choose some with `-t mvc`.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { applicationNames, loadApplication } from "../applications/applications.js";
import { addNestDryRuns, buildDryRunHook } from "../applications/dry-runs.js";
import { applicationsFolder, built, started } from "../applications/nest/server.js";
import { hostStarters } from "../applications/server/hosts.js";
import { antiforgeryHeaders, verifyAsJson } from "./command.js";

/** Classic ASP.NET has no dry runs. */
const withoutDryRuns = ["classic-mvc", "webapi2"];

/** The reasons that come from what rulecast knows of an action, which the tests of dry runs cover. */
const beyondDryRuns = ["partial", "not-checkable"];

/** Any other endpoint must agree, but for these. */
const neverValid = { mvc: ["POST /Admin/Products/Restock/{id?}"] };

/** No endpoint of these can be checked in full, so the command must fail. */
const withNothingToCheck = ["fast-endpoints", "fluent-unregistered"];

function expectToPass(name, runs) {
  for (const { report } of runs) expect([...report.diagnostics, ...report.disagreements]).toEqual([]);
  const results = runs.flatMap(({ report }) => report.endpoints);
  const addressOf = ({ method, route }) => `${method} ${route}`;
  const agreeing = results.filter(({ status }) => status === "agrees").map(addressOf);
  // Each application of a solution lists only its own endpoints.
  const isOfAnother = (each) => each.unchecked.code === "not-listed" && agreeing.includes(addressOf(each));
  const others = results.filter((each) => each.status !== "agrees" && !isOfAnother(each));
  const unexpected = others.filter(({ unchecked }) => !beyondDryRuns.includes(unchecked.code));
  expect(unexpected.map(addressOf)).toEqual(neverValid[name] ?? []);
  for (const { status } of runs) expect(status).toBe(withNothingToCheck.includes(name) ? 1 : 0);
  const bodies = results.reduce((sum, each) => sum + each.bodies, 0);
  return `${agreeing.length} agree, ${others.length} unchecked, ${bodies} bodies`;
}

const dotnetNames = applicationNames().filter((name) => !withoutDryRuns.includes(name));
let hook;

test.for(dotnetNames)("ASP.NET Core: %s", { timeout: 300_000 }, async (name, { annotate, onTestFinished }) => {
  const application = loadApplication(name);
  hook ??= buildDryRunHook(dotnetNames.map(loadApplication));
  const { folder, entry, config } = application;
  const runs = [];
  for (const start of await hostStarters(application, (await hook)(application))) {
    const { origin, stop } = await start();
    onTestFinished(stop);
    const headers = Object.entries(config.headers ?? {}).flatMap(([key, value]) => ["--header", `${key}: ${value}`]);
    const token = config.antiforgeryPage ? await antiforgeryHeaders(origin + config.antiforgeryPage) : [];
    runs.push(await verifyAsJson(folder, [entry, "--no-config", "--url", origin, ...headers, ...token]));
  }
  await annotate(expectToPass(name, runs));
});

const nestRuns = globSync("*/application.json", { cwd: applicationsFolder })
  .sort()
  .flatMap((file) => {
    const config = JSON.parse(readFileSync(join(applicationsFolder, file), "utf8"));
    const releases = (config.packages ?? ["nest-12"]).filter((packages) => ["nest-11", "nest-12"].includes(packages));
    return releases.map((packages) => [dirname(file), packages, config]);
  });

test.for(nestRuns)(
  "NestJS: %s with %s",
  { timeout: 300_000 },
  async ([name, packages, config], { annotate, onTestFinished }) => {
    const { folder } = await built(name, packages, addNestDryRuns);
    const runs = [];
    for (const main of config.mains ?? ["src/main.js"]) {
      const { port, stop } = await started(folder, main);
      onTestFinished(stop);
      runs.push(await verifyAsJson(folder, ["--no-config", "--url", `http://127.0.0.1:${port}`]));
    }
    await annotate(expectToPass(name, runs));
  },
);
