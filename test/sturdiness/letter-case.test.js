import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { generate } from "../../compiler/index.js";
import { folderWith } from "../support/generate.js";
import { csharp } from "../support/models.js";

// As on Windows and macOS, a path finds a file whose name differs from it only in case.
vi.mock("node:fs", async (original) => {
  const [fs, { basename, dirname, join }] = [await original(), await import("node:path")];
  const found = (path) => {
    if (typeof path !== "string" || !fs.existsSync(dirname(path))) return path;
    const name = fs.readdirSync(dirname(path)).find((each) => each.toLowerCase() === basename(path).toLowerCase());
    return name === undefined ? path : join(dirname(path), name);
  };
  const ignoringCase = ["statSync", "readFileSync", "rmSync"].map((name) => [
    name,
    (path, options) => fs[name](found(path), options),
  ]);
  return { ...fs, ...Object.fromEntries(ignoringCase), renameSync: (from, to) => fs.renameSync(from, found(to)) };
});

async function filesOf(names, cwd) {
  const models = names.map((name) => `class ${name} { [Required] public string? A { get; set; } }`);
  await generate({ cwd: folderWith({ "Models.cs": csharp(models.join("\n")) }, cwd) });
  return readdirSync(join(cwd, "generated/js/models")).sort();
}

test("a model whose name changes only in case keeps its files", async () => {
  const cwd = folderWith({});
  await filesOf(["UserDto"], cwd);
  expect(await filesOf(["UserDTO"], cwd)).toEqual(["UserDTO.d.ts", "UserDTO.js"]);
});

test("names that macOS takes for one get files of their own", async () => {
  const files = await filesOf(["Maße", "Masse"], folderWith({}));
  expect(new Set(files.map((file) => file.toUpperCase())).size).toBe(4);
});
