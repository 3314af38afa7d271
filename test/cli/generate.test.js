import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { progressOn } from "../../compiler/cli/progress.js";
import { root } from "../../scripts/project.js";
import { runCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";
import { accountModel, csharp, loginModel, signUpDto } from "../support/models.js";

const contentsOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((path) => path.includes("."))
      .map((path) => [path, readFileSync(join(folder, path), "utf8")]),
  );

test("the installed command writes each target, and says what it did", () => {
  const cwd = folderWith({ "server/Models/LoginModel.cs": loginModel });
  const args = ["generate", "server/Models", "--target", "js,angular,knockout", "--out", "client"];
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(root, "bin/rulecast.js"), ...args], { cwd });
  expect(String(stderr)).toBe("");
  expect(String(stdout)).toMatch(
    /^1 model, 3 rules: 3 on the client, 0 only on the server\.\nWrote \d+ files to client\.\n$/,
  );
  expect(status).toBe(0);
  for (const index of ["js/index.js", "angular/index.ts", "knockout/index.js"]) {
    expect(existsSync(join(cwd, "client", index))).toBe(true);
  }
});

test.skipIf(process.platform === "win32")("the summary follows the diagnostics, even through a full pipe", () => {
  const members = Array.from({ length: 1500 }, (_, at) => `[Unheard] public string? Field${at} { get; set; }`);
  const cwd = folderWith({
    "Wide.cs": csharp(`public class Wide { [Required] public string? A { get; set; } ${members.join("\n")} }`),
  });
  const command = `"${process.execPath}" "${join(root, "bin/rulecast.js")}" generate --verbose 2>&1 | { until [ -d generated ]; do sleep 0.1; done; sleep 1; cat; }`;
  const lines = spawnSync("sh", ["-c", command], { cwd, encoding: "utf8" }).stdout.trimEnd().split("\n");
  expect(lines.length).toBeGreaterThan(1500);
  expect(lines.at(-2)).toMatch(/^1 model, 1,501 rules/);
});

test("the same models give the same bytes, wherever they lie", async () => {
  const files = { "server/LoginModel.cs": loginModel, "server/sign-up.ts": signUpDto };
  const [here, there] = [folderWith(files), folderWith(files)];
  await runCommand(here, ["generate", "server", "-t", "angular,knockout"]);
  await runCommand(join(there, "server"), ["generate", "-t", "knockout", "-t", "angular", "-o", "../a/b"]);
  expect(contentsOf(join(there, "a/b"))).toEqual(contentsOf(join(here, "generated")));
});

test("a server-only rule is reported with its place, and fails only under --strict", async () => {
  const cwd = folderWith({ "Account.cs": accountModel });
  const { status, out, err } = await runCommand(cwd, ["generate"]);
  expect(err).toMatch(/^Account\.cs:5:17: server-only: Unique on Account\.email stays on the server: .+\n {2}\w.+\n/);
  expect(out).toContain("1 model, 2 rules: 1 on the client, 1 only on the server.");
  expect(status).toBe(0);
  expect((await runCommand(cwd, ["generate", "--strict"])).status).toBe(1);
});

test("--check names each stale file and writes nothing", async () => {
  const cwd = folderWith({ "Login.cs": loginModel });
  await runCommand(cwd, ["generate"]);
  expect(await runCommand(cwd, ["generate", "--check"])).toMatchObject({ status: 0, err: "" });

  const before = contentsOf(join(cwd, "generated"));
  folderWith({ "Login.cs": loginModel.replace("(3)", "(4)") }, cwd);
  const { status, err } = await runCommand(cwd, ["generate", "--check"]);
  expect(err).toContain("generated/js/models/LoginModel.js: error: This file is out of date.");
  expect(status).toBe(1);
  expect(contentsOf(join(cwd, "generated"))).toEqual(before);
});

describe("faults", () => {
  test("a syntax error gets a code frame, and the old output stays", async () => {
    const cwd = folderWith({ "Login.cs": loginModel });
    await runCommand(cwd, ["generate"]);
    const before = contentsOf(join(cwd, "generated"));
    folderWith({ "Login.cs": loginModel.replace("(3)", "(3 3)") }, cwd);
    const { status, err } = await runCommand(cwd, ["generate"]);
    expect(err).toMatch(/Login\.cs:5:\d+: error: .*\n {2}4 \| \{\n {2}5 \| .*MinLength\(3 3\).*\n {4}\| +\^/);
    expect(status).toBe(1);
    expect(contentsOf(join(cwd, "generated"))).toEqual(before);
  });

  test.each([
    [["generate", "nowhere"], "[input-not-found]"],
    [["generate", "**/*.vb"], "[input-not-found]"],
    [["generate", "notes.txt"], "[input-not-supported]"],
    [["generate", "Plain.cs"], "[no-models]"],
    [["generate", "--model", "Logout*"], "[model-not-found]"],
    [["generate", "--out", "notes.txt"], "[output-unwritable]"],
    [["generate", "-t", "angular", "-f", "script"], "[script-needs-javascript]"],
  ])("%j exits 1 with %s", async (args, code) => {
    const cwd = folderWith({ "Login.cs": loginModel, "Plain.cs": "class Plain {}", "notes.txt": "" });
    expect(await runCommand(cwd, args)).toEqual({ status: 1, out: "", err: expect.stringContaining(code) });
    expect(existsSync(join(cwd, "generated"))).toBe(false);
  });

  test.each([
    [[]],
    [["make"]],
    [["generate", "--target", "react"]],
    [["generate", "--nope"]],
    [["generate", "-w", "--check"]],
  ])("%j is wrong usage", async (args) => {
    expect(await runCommand(root, args)).toEqual({ status: 2, out: "", err: expect.stringMatching(/\w/) });
  });
});

describe("selection", () => {
  const files = {
    "Login.cs": loginModel,
    "More.cs": csharp(
      "public class Plain { public Inner? A { get; set; } } public class Inner { public int B { get; set; } }",
    ),
  };
  const namesUnder = async (...patterns) => {
    const { out } = await runCommand(folderWith(files), [
      "inspect",
      "--json",
      ...patterns.flatMap((glob) => ["-m", glob]),
    ]);
    return JSON.parse(out).models.map(({ name }) => name);
  };

  test("by default, the annotated types", async () => expect(await namesUnder()).toEqual(["LoginModel"]));
  test("by name, with what they hold", async () => expect(await namesUnder("Pl*")).toEqual(["Inner", "Plain"]));
  test("with some left out", async () => expect(await namesUnder("Shop.*", "!{Plain,Inner}")).toEqual(["LoginModel"]));
});

test("models of one name are told apart by the fewest qualifiers", async () => {
  const model = (namespace) => csharp("public class Order { [Required] public string? A { get; set; } }", namespace);
  const cwd = folderWith({ "A.cs": model("Shop.Sales.Models"), "B.cs": model("Shop.Stock.Models") });
  const { models, diagnostics } = JSON.parse((await runCommand(cwd, ["inspect", "--json"])).out);
  expect(models.map(({ name }) => name)).toEqual(["SalesOrder", "StockOrder"]);
  expect(diagnostics[0].message).toContain('"Shop.Sales.Models.Order" is exported as SalesOrder');
});

test("colour is for terminals that want it", async () => {
  const cwd = folderWith({ "Login.cs": loginModel });
  const hasColor = async (options) => (await runCommand(cwd, ["inspect"], options)).out.includes("\x1b[");
  expect(await hasColor({ isTTY: true })).toBe(true);
  expect(await hasColor({ isTTY: true, environment: { NO_COLOR: "1" } })).toBe(false);
  expect(await hasColor({ isTTY: false })).toBe(false);
});

test("progress shows once a run is long", () => {
  const shown = [];
  let time = 0;
  const progress = progressOn({ status: (text) => shown.push(text) }, () => time);
  for (time of [500, 1000, 1050, 1100]) progress(time, 2000);
  expect(shown).toEqual(["Reading 1000 of 2000 files…", "Reading 1100 of 2000 files…"]);
});
