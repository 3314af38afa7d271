import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../../scripts/project.js";
import { folderWith } from "./generate.js";

/** Those of a fresh Angular CLI project, and the other strict ones that teams add. Declarations are checked too. */
const flags = `strict noImplicitOverride noPropertyAccessFromIndexSignature noImplicitReturns noFallthroughCasesInSwitch
  isolatedModules experimentalDecorators verbatimModuleSyntax noUnusedLocals noUnusedParameters noUncheckedIndexedAccess
  exactOptionalPropertyTypes noEmit`.split(/\s+/);

/** What tsc finds wrong in a folder, under its strictest options. */
export function typeErrorsIn(folder, resolution = { module: "es2022", moduleResolution: "bundler" }) {
  const strict = Object.fromEntries(flags.map((flag) => [flag, true]));
  const compilerOptions = { ...strict, ...resolution, target: "es2022", lib: ["es2022", "dom"], types: [] };
  folderWith(
    {
      "package.json": '{ "type": "module" }',
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      "wrong.ts": "export const wrong: string = 1;",
    },
    folder,
  );
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  const { stdout } = spawnSync(process.execPath, [tsc, "-p", "."], { cwd: folder, encoding: "utf8" });
  if (!/^wrong\.ts/m.test(stdout)) throw new Error(`The compiler did not get as far as checking types:\n${stdout}`);
  // Knockout's own declarations use a keyword that TypeScript has retired.
  return stdout.split(/\r?\n/).filter((line) => line !== "" && !/^wrong\.ts|knockout\.d\.ts.*TS1540/.test(line));
}
