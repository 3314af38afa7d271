import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { generate } from "../../compiler/index.js";
import { startCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";
import { loginModel } from "../support/models.js";

/** By the name of a function of `node:fs`, how many more times it fails for `index.js` and the model's file. */
const refusals = vi.hoisted(() => new Map());
afterEach(() => refusals.clear());

// This stands in for Windows on any system. test/windows/ has files that are really locked.
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const refusing =
    (name) =>
    (...args) => {
      const path = String(args[name === "renameSync" ? 1 : 0]);
      if (!(refusals.get(name) > 0 && /js[\\/](?:index|models[\\/]LoginModel)\.js$/.test(path)))
        return fs[name](...args);
      refusals.set(name, refusals.get(name) - 1);
      throw Object.assign(new Error(`EBUSY: resource busy or locked, '${path}'`), { code: "EBUSY", syscall: name });
    };
  const names = ["renameSync", "writeFileSync", "readFileSync", "rmSync"];
  return { ...fs, ...Object.fromEntries(names.map((name) => [name, refusing(name)])) };
});

const rename = { LoginModel: "L" };
const codesOf = async (options) => (await generate(options)).diagnostics.map(({ code }) => code);

async function generated() {
  const cwd = folderWith({ "Login.cs": loginModel });
  await generate({ cwd });
  return cwd;
}

async function expectRenaming(cwd) {
  expect(await codesOf({ cwd, rename })).toEqual([]);
  expect(await codesOf({ cwd, rename, check: true })).toEqual([]);
  expect(readdirSync(join(cwd, "generated"))).not.toContain(".rulecast-writing");
}

test("a file that cannot be renamed over is overwritten, and cut to its new length", async () => {
  const cwd = await generated();
  refusals.set("renameSync", Infinity);
  await expectRenaming(cwd);
});

test("a file that is locked for a moment is waited for", async () => {
  const cwd = await generated();
  refusals.set("renameSync", 10).set("writeFileSync", 2).set("readFileSync", 2).set("rmSync", 2);
  await expectRenaming(cwd);
  expect([...refusals.values()]).toEqual([0, 0, 0, 0]);
});

test("a file that stays locked is reported, and a watch writes it later without an edit", async () => {
  const cwd = folderWith({ "rulecast.config.json": JSON.stringify({ rename }) }, await generated());
  refusals.set("renameSync", Infinity).set("writeFileSync", Infinity);
  const { printed, stop, status } = startCommand(cwd, ["generate", "--watch"]);
  onTestFinished(() => stop() ?? status);
  await expect.poll(() => printed.err, { timeout: 60_000 }).toMatch(/EBUSY.*index\.js.*\[output-unwritable\]/);
  refusals.clear();
  const index = () => readFileSync(join(cwd, "generated/js/index.js"), "utf8");
  await expect.poll(index, { timeout: 60_000 }).toContain("models/L.js");
});
