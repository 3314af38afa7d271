// ESLint and Prettier themselves run in test/compat/linters.live.test.js.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { generate } from "../../compiler/index.js";
import { root } from "../../scripts/project.js";
import { folderWith } from "../support/generate.js";
import { loginModel } from "../support/models.js";

async function repositoryWith(files, options) {
  const cwd = folderWith({ "Login.cs": loginModel, ...files });
  execFileSync("git", ["init", "--quiet"], { cwd });
  const { diagnostics } = await generate({ cwd, inputs: ["Login.cs"], out: "out", ...options });
  expect(diagnostics).toEqual([]);
  return cwd;
}

test.each([
  ["esm", ["angular", "angular-signals", "knockout", "angularjs"]],
  ["cjs", ["knockout"]],
  ["script", ["knockout"]],
])("every module in the format %s turns ESLint and Biome off", async (format, targets) => {
  const cwd = await repositoryWith({ "biome.json": "{}" }, { format, targets });
  const modules = globSync("out/**/*.{js,ts}", { cwd });
  for (const path of modules) {
    expect(readFileSync(join(cwd, path), "utf8").split("\n")[1], path).toMatch(/^\/\* eslint-disable \*\//);
  }
  const biome = join(root, "node_modules/@biomejs/biome/bin/biome");
  const run = spawnSync(process.execPath, [biome, "check", "--error-on-warnings", ...modules], {
    cwd,
    encoding: "utf8",
  });
  expect(run.status, run.stderr).toBe(0);
  expect(run.stdout + run.stderr).toContain(`Checked ${modules.length} files`);
});

test("git calls the output generated, but not the user's files beside it", async () => {
  const cwd = await repositoryWith({ "out/js/site.js": "" }, { targets: ["angular"] });
  const paths = globSync("out/**", { cwd, dot: true });
  const lines = execFileSync("git", ["check-attr", "linguist-generated", ...paths], { cwd, encoding: "utf8" });
  const unmarked = lines.match(/^.*(?=: linguist-generated: unspecified)/gm);
  expect(unmarked.sort()).toEqual(["out/.gitattributes", "out/js/site.js"]);
});

test("settings of the user's own in the output folder are left as they are", async () => {
  const cwd = await repositoryWith({ "out/.gitattributes": "* -diff\n" });
  expect(readFileSync(join(cwd, "out/.gitattributes"), "utf8")).toBe("* -diff\n");
});
