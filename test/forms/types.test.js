import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generate } from "../../compiler/index.js";
import { root } from "../../scripts/project.js";
import { generateClient, loadCase } from "../parity/index.js";
import { scratchFolder } from "../support/generate.js";
import { typeErrorsIn } from "../support/type-check.js";

const targets = ["js", "angular", "angular-signals", "knockout", "angularjs"];

/** Between them, they have every kind of field. */
const cases = ["dotnet/types", "dotnet/shapes", "dotnet/nesting", "dotnet/form", "nest/nesting", "nest/values"];

const project = scratchFolder();
cpSync(new URL("types", import.meta.url), project, { recursive: true });
await generate({ cwd: root, inputs: ["test/forms/models"], targets, out: join(project, "generated") });
for (const name of cases) await generateClient(loadCase(name), { targets, out: join(project, "cases", name) });

test.each([
  { module: "es2022", moduleResolution: "bundler" },
  { module: "nodenext", moduleResolution: "nodenext" },
])("the output compiles under strict with $moduleResolution resolution", (resolution) => {
  expect(typeErrorsIn(project, resolution)).toEqual([]);
});

test("the generated code also compiles in an application that has not turned strict on", () => {
  const lax = { strict: false, exactOptionalPropertyTypes: false, noUncheckedIndexedAccess: false };
  const errors = typeErrorsIn(project, { ...lax, module: "es2022", moduleResolution: "bundler" });
  // What the usage files expect to be refused, they expect under strict.
  expect(errors.filter((error) => !/^[\w-]*usage\.ts.*TS2578/.test(error))).toEqual([]);
});
