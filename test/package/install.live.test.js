import { exec } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { root } from "../../scripts/project.js";
import { installed } from "../compat/packages.js";
import { folderWith } from "../support/generate.js";
import { loginModel, signUpDto } from "../support/models.js";

const outside = mkdtempSync(join(tmpdir(), "rulecast-install-"));
afterAll(() => rmSync(outside, { recursive: true, force: true }));

async function shell(command, cwd) {
  const { stdout } = await promisify(exec)(command, { cwd, maxBuffer: Infinity }).catch(({ message, stdout }) => {
    throw new Error(`${message}\n${stdout}`);
  });
  return stdout;
}

/** The working tree as it stands, in a repository of its own: packing rebuilds `dist/`, which other tests are using. */
async function copyOfProject(folder) {
  const listed = (await shell("git ls-files -z --cached --others --exclude-standard", root)).split("\0");
  for (const path of listed.filter((each) => each !== "" && !/^(?:test|samples|bench)\//.test(each))) {
    cpSync(join(root, path), join(folder, path));
  }
  await shell(
    "git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm Copy",
    folder,
  );
  return folder;
}

const repository = await copyOfProject(join(outside, "repository"));

async function installAndGenerate(name, specifier) {
  const files = { "package.json": "{}", "server/Login.cs": loginModel, "server/sign-up.ts": signUpDto };
  const project = folderWith(files, join(outside, name));
  await shell(`npm install --prefer-offline ${specifier}`, project);
  const summary = await shell("npx --no-install rulecast generate server --target angular,knockout", project);
  expect(summary).toContain("2 models, 5 rules: 5 on the client");
  const { validateLoginModel } = await import(pathToFileURL(join(project, "generated/js/models/LoginModel.js")).href);
  expect(validateLoginModel({}).errors).toHaveLength(2);
  return project;
}

test("the tarball needs no install script, is small, and pleases publint and are-the-types-wrong", async () => {
  const packed = join(outside, "packed");
  cpSync(repository, packed, { recursive: true });
  cpSync(join(root, "dist"), join(packed, "dist"), { recursive: true });
  await shell("npm pkg delete scripts.prepare", packed);
  const tarball = join(packed, (await shell("npm pack --silent", packed)).trim());

  const modules = join(await installAndGenerate("from-tarball", `--ignore-scripts "${tarball}"`), "node_modules");
  const paths = readdirSync(modules, { recursive: true });
  const bytes = paths.reduce((sum, path) => sum + statSync(join(modules, path)).size, 0);
  expect(bytes).toBeLessThan(30e6);
  expect(paths.filter((path) => path.endsWith(".node"))).toEqual([]);

  const tools = await installed("build-tools");
  expect(await shell(`npx --no-install publint --strict "${tarball}"`, tools)).not.toMatch(/Errors|Warnings/);
  await shell(`npx --no-install attw --profile esm-only "${tarball}"`, tools);
}, 600_000);

test("a git URL installs too", async () => {
  await installAndGenerate("from-git", `git+${pathToFileURL(repository).href}`);
}, 600_000);
