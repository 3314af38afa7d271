import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Diagnostics } from "../../compiler/diagnostics/index.js";
import { findChanges } from "../../compiler/emit/changes.js";
import { header } from "../../compiler/emit/header.js";
import { manifestFile } from "../../compiler/emit/manifest.js";
import { updateFolder } from "../../compiler/emit/writer.js";
import { folderWith, scratchFolder } from "../support/generate.js";

const ours = (text) => `${header()}\n${text}\n`;
const output = (files) => Object.entries(files).map(([path, text]) => ({ path, text: ours(text) }));
const listing = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll("\\", "/"))
    .sort();

const changesIn = (folder, files, diagnostics = new Diagnostics()) =>
  findChanges(folder, output(files), { cwd: folder }, diagnostics);

function write(folder, files) {
  const diagnostics = new Diagnostics();
  const find = () => changesIn(folder, files, diagnostics);
  updateFolder(folder, find(), find);
  return diagnostics.all.map(({ code }) => code);
}

test("only changed files are rewritten", () => {
  const folder = scratchFolder();
  write(folder, { "a.js": "1", "b.js": "1" });
  const paths = listing(folder);
  for (const path of paths) utimesSync(join(folder, path), 1, 1);
  write(folder, { "a.js": "1", "b.js": "2" });
  expect(paths.filter((path) => statSync(join(folder, path)).mtimeMs !== 1000)).toEqual(["b.js"]);
});

test("line ends that a checkout converted are no change", () => {
  const folder = folderWith({ "a.js": ours("1").replaceAll("\n", "\r\n") });
  expect(changesIn(folder, { "a.js": "1" }).unchanged).toHaveLength(1);
});

test("stale files go with their empty folders, and the user's files stay", () => {
  const folder = scratchFolder();
  write(folder, { "gone/deep/a.js": "1", "kept/b.js": "1", "kept/adopted.js": "1" });
  folderWith({ "kept/copy.js": ours("1"), "kept/adopted.js": "mine now" }, folder);
  write(folder, { "c.js": "1" });
  expect(listing(folder)).toEqual(["c.js", "kept", "kept/adopted.js", "kept/copy.js", "rulecast-manifest.json"]);
});

test("a file that is not ours stops the run before anything is written", () => {
  const folder = folderWith({ "b.js": "mine" });
  expect(write(folder, { "a.js": "1", "b.js": "1" })).toEqual(["foreign-file"]);
  expect(listing(folder)).toEqual(["b.js"]);
  expect(readFileSync(join(folder, "b.js"), "utf8")).toBe("mine");
});

test("a manifest cannot lead out of the folder", () => {
  const manifest = manifestFile(["../outside.js", "a/../../outside.js", "..\\outside.js"]);
  const parent = folderWith({ "outside.js": ours("1"), [`out/${manifest.path}`]: manifest.text });
  write(join(parent, "out"), { "a.js": "1" });
  expect(existsSync(join(parent, "outside.js"))).toBe(true);
});

test.each([
  ["damaged", "<<<<<<< HEAD"],
  ["from a later release", manifestFile([]).text.replace('"version": 1', '"version": 99')],
])("a manifest that is %s is reported, not replaced", (_, text) => {
  const folder = folderWith({ "rulecast-manifest.json": text });
  expect(write(folder, { "a.js": "1" })).toEqual(["manifest-unreadable"]);
  expect(readFileSync(join(folder, "rulecast-manifest.json"), "utf8")).toBe(text);
});

test("the run after an interrupted one mends the folder", () => {
  const folder = scratchFolder();
  write(folder, { "old.js": "1" });
  const changes = changesIn(folder, { "first.js": "1", "second.js": "1" });
  mkdirSync(join(folder, "second.js/obstacle"), { recursive: true });
  expect(() => updateFolder(folder, changes, () => changes)).toThrow();
  expect(listing(folder)).toContain("first.js");

  rmSync(join(folder, "second.js"), { recursive: true });
  write(folder, { "last.js": "1" });
  expect(listing(folder)).toEqual(["last.js", "rulecast-manifest.json"]);
});

test("changes that another run has overtaken are found again", () => {
  const folder = scratchFolder();
  write(folder, { "a.js": "1" });
  const find = () => changesIn(folder, { "a.js": "1", "b.js": "1" });
  const planned = find();
  write(folder, { "c.js": "1" });
  updateFolder(folder, planned, find);
  expect(listing(folder)).toEqual(["a.js", "b.js", "rulecast-manifest.json"]);
});

test.each([
  ["the scratch file of release 0.1", ".rulecast-writing"],
  ["the lock of a process on another machine", ".rulecast-writing/1@elsewhere"],
])("%s is cleared away, even if nothing else is to do", (_, path) => {
  const folder = scratchFolder();
  write(folder, { "a.js": "1" });
  folderWith({ [path]: "" }, folder);
  write(folder, { "a.js": "1" });
  expect(listing(folder)).toEqual(["a.js", "rulecast-manifest.json"]);
});
