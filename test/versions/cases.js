// A case is a folder in cases/ with C# and a case.json: the `namespace` of its models, the `bodies` for each, and the
// `servers` to ask, such as "11 minimal". answers.recording.json holds what they said. Optional keys are `startup`
// statements, rulecast's `settings`, the `reports` that it must give by server, and the errors `leftToServer`.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { withVersion } from "./server.js";

const casesFolder = fileURLToPath(new URL("cases", import.meta.url));

export const cases = readdirSync(casesFolder).map(loadCase);

function loadCase(name) {
  const folder = join(casesFolder, name);
  const config = JSON.parse(readFileSync(join(folder, "case.json"), "utf8"));
  const sources = readdirSync(folder).filter((file) => !file.endsWith(".json"));
  // The name of a .resx file is that of its resources.
  const nameInBuild = (file) => (file.endsWith(".cs") ? `${name}.${file}` : file);
  return {
    ...config,
    name,
    files: Object.fromEntries(sources.map((file) => [nameInBuild(file), readFileSync(join(folder, file), "utf8")])),
    models: Object.keys(config.bodies).map((model) => `${config.namespace}.${model}`),
    servers: config.servers.map((label) => ({
      label,
      version: Number.parseInt(label, 10),
      profile: label.split(" ")[1],
    })),
    trials: Object.entries(config.bodies).flatMap(([model, bodies]) => bodies.map((body) => ({ model, body }))),
    recording: join(folder, "answers.recording.json"),
  };
}

/** By server, and then by model and body. */
export function recordedAnswers({ recording }) {
  return JSON.parse(readFileSync(recording, "utf8"));
}

export function keyOf({ model, body }) {
  return `${model} ${JSON.stringify(body)}`;
}

/** Asks one version about all its cases, which share a build. Gives `{ testCase, label, answers }` for each server. */
export function askVersion(version) {
  const asked = cases.filter(({ servers }) => servers.some((server) => server.version === version));
  const application = {
    files: Object.assign({}, ...asked.map(({ files }) => files)),
    models: asked.flatMap(({ models }) => models),
    startup: asked.flatMap(({ startup = [] }) => startup),
  };
  return withVersion(version, application, async (ask) => {
    const results = [];
    for (const testCase of asked) {
      for (const { label, profile } of testCase.servers.filter((server) => server.version === version)) {
        const answers = {};
        for (const trial of testCase.trials) {
          answers[keyOf(trial)] = await ask(profile, `${testCase.namespace}.${trial.model}`, trial.body);
        }
        results.push({ testCase, label, answers });
      }
    }
    return results;
  });
}
