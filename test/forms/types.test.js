import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generate } from "../../compiler/index.js";
import { root } from "../../scripts/project.js";
import { generateClient, loadCase } from "../parity/index.js";
import { folderWith } from "../support/generate.js";

const targets = ["js", "angular", "angular-signals", "knockout", "angularjs"];

/** Between them, they have every kind of field. */
const cases = ["dotnet/types", "dotnet/shapes", "dotnet/nesting", "dotnet/form", "nest/nesting", "nest/values"];

/** Those of a fresh Angular CLI project, and the other strict ones that teams add. Declarations are checked too. */
const flags = `strict noImplicitOverride noPropertyAccessFromIndexSignature noImplicitReturns noFallthroughCasesInSwitch
  isolatedModules experimentalDecorators verbatimModuleSyntax noUnusedLocals noUnusedParameters noUncheckedIndexedAccess
  exactOptionalPropertyTypes noEmit`.split(/\s+/);

const project = folderWith({
  "package.json": '{ "type": "module" }',
  // Its error shows that the compiler got as far as checking types.
  "wrong.ts": "export const wrong: string = 1;",
});
cpSync(new URL("types", import.meta.url), project, { recursive: true });
await generate({ cwd: root, inputs: ["test/forms/models"], targets, out: join(project, "generated") });
for (const name of cases) await generateClient(loadCase(name), { targets, out: join(project, "cases", name) });

test.each([
  { module: "es2022", moduleResolution: "bundler" },
  { module: "nodenext", moduleResolution: "nodenext" },
])("the output compiles under strict with $moduleResolution resolution", (resolution) => {
  const strict = Object.fromEntries(flags.map((flag) => [flag, true]));
  const compilerOptions = { ...strict, ...resolution, target: "es2022", lib: ["es2022", "dom"], types: [] };
  folderWith({ "tsconfig.json": JSON.stringify({ compilerOptions }) }, project);
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  const { stdout } = spawnSync(process.execPath, [tsc, "-p", "."], { cwd: project, encoding: "utf8" });
  // Knockout's own declarations use a keyword that TypeScript has retired.
  const errors = stdout.split(/\r?\n/).filter((line) => line !== "" && !/knockout\.d\.ts.*TS1540/.test(line));
  expect(errors).toEqual([expect.stringMatching(/^wrong\.ts/)]);
});
