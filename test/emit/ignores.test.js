// What `init` tells the project's formatters.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/project.js";
import { runCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";
import { loginModel } from "../support/models.js";

async function initialised(files, where = ".") {
  const client = {
    "package.json": '{ "dependencies": { "react": "19" } }\n',
    "src/main.js": "",
    "Login.cs": loginModel,
  };
  const inside = Object.fromEntries(Object.entries(client).map(([path, text]) => [join(where, path), text]));
  const top = folderWith({ ...inside, ".git/HEAD": "", ...files });
  const cwd = join(top, where);
  const { status, out, err } = await runCommand(cwd, ["init", "Login.cs"]);
  expect(status, err).toBe(0);
  return { cwd, out, textOf: (path) => readFileSync(join(top, path), "utf8") };
}

test.each([
  [{ ".prettierrc": "{}" }, "/src/generated\n"],
  [{ ".prettierignore": "dist\r\ncoverage" }, "dist\r\ncoverage\r\n/src/generated\r\n"],
  [{ ".prettierignore": "src/generated/\n" }, "src/generated/\n"],
])("Prettier, with %j", async (files, expected) => {
  const { out, textOf } = await initialised(files);
  expect(textOf(".prettierignore")).toBe(expected);
  expect(out.includes(".prettierignore")).toBe(expected !== files[".prettierignore"]);
});

test.each(['{\n\t"root": true\n}\n', '{\n\t// Ours.\n\t"files": {\n\t\t"includes": ["**", "!dist"]\n\t}\n}\n'])(
  "Biome passes the whole project afterwards, with %j",
  async (config) => {
    const { cwd } = await initialised({ "biome.jsonc": config });
    await runCommand(cwd, ["generate"]);
    const biome = join(root, "node_modules/@biomejs/biome/bin/biome");
    const run = spawnSync(process.execPath, [biome, "check", "src", "biome.jsonc"], { cwd, encoding: "utf8" });
    expect(run.status, run.stderr).toBe(0);
  },
);

test("Biome 1 has another key", async () => {
  const { textOf } = await initialised({ "biome.json": '{ "files": { "ignore": [\n  "dist"\n] } }' });
  expect(textOf("biome.json")).toBe('{ "files": { "ignore": [\n  "dist",\n  "src/generated"\n] } }');
});

test("nothing is written above the folder in which init runs, or into a config that cannot be read", async () => {
  const { cwd, textOf } = await initialised({ ".prettierignore": "", "app/biome.json": "{ oops" }, "app");
  expect([textOf(".prettierignore"), textOf("app/biome.json")]).toEqual(["", "{ oops"]);
  expect(existsSync(join(cwd, ".prettierignore"))).toBe(false);
});
