// Angular's packages are compiled when they load, unless an application's build has done so.
import "@angular/compiler";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { globSync } from "tinyglobby";
import { ts } from "ts-morph";
import { Symbols } from "../../../dist/compiler/emit/symbols.js";
import { generateAndLoad } from "../../support/generate.js";

/** Each target's exports go under this name. */
const names = { angular: "angular", "angular-signals": "signals", knockout: "knockout", angularjs: "angularjs" };

export const targets = ["js", ...Object.keys(names)];

const modelsFolder = fileURLToPath(new URL("../models", import.meta.url));

/** The runtime is the same in every output. */
const transpiled = new Map();

function transpile(source) {
  const compilerOptions = { module: ts.ModuleKind.ES2022, target: ts.ScriptTarget.ES2022 };
  if (!transpiled.has(source)) transpiled.set(source, ts.transpileModule(source, { compilerOptions }).outputText);
  return transpiled.get(source);
}

/** Adds the exports of form targets to what was generated. */
export async function withForms(generated, wanted = Object.keys(names)) {
  for (const file of globSync("{angular,angular-signals}/**/*.ts", { cwd: generated.out, absolute: true })) {
    writeFileSync(file.replace(/\.ts$/, ".js"), transpile(readFileSync(file, "utf8")));
  }
  const load = (target) => import(pathToFileURL(join(generated.out, target, "index.js")).href);
  const loaded = await Promise.all(wanted.map(async (target) => [names[target], await load(target)]));
  return { ...generated, ...Object.fromEntries(loaded) };
}

/** Generates form targets from a file of test/forms/models. */
export async function loadForms(file, wanted = ["angular", "knockout"]) {
  return withForms(await generateAndLoad({ cwd: modelsFolder, inputs: [file], targets: wanted }), wanted);
}

/** From which a model's exports are named. */
export function stemsOf(program, model) {
  return new Symbols(program).stems(model.id);
}
