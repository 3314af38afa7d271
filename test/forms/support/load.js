// Angular's packages are compiled when they load, unless an application's build has done so.
import "@angular/compiler";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { globSync } from "tinyglobby";
import { ts } from "ts-morph";
import { generateAndLoad } from "../../support/generate.js";

export const targets = ["js", "angular", "knockout"];

const modelsFolder = fileURLToPath(new URL("../models", import.meta.url));

/** The runtime is the same in every output. */
const transpiled = new Map();

function transpile(source) {
  const compilerOptions = { module: ts.ModuleKind.ES2022, target: ts.ScriptTarget.ES2022 };
  if (!transpiled.has(source)) transpiled.set(source, ts.transpileModule(source, { compilerOptions }).outputText);
  return transpiled.get(source);
}

/** Adds the exports of the form targets to what was generated. */
export async function withForms(generated) {
  for (const file of globSync("angular/**/*.ts", { cwd: generated.out, absolute: true })) {
    writeFileSync(file.replace(/\.ts$/, ".js"), transpile(readFileSync(file, "utf8")));
  }
  const load = (target) => import(pathToFileURL(join(generated.out, target, "index.js")).href);
  return { ...generated, angular: await load("angular"), knockout: await load("knockout") };
}

/** Generates every target from a file of test/forms/models. */
export async function loadForms(file) {
  return withForms(await generateAndLoad({ cwd: modelsFolder, inputs: [file], targets }));
}
