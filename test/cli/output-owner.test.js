import { cpSync, existsSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runCommand } from "../support/command.js";
import { folderWith, scratchFolder } from "../support/generate.js";
import { csharp } from "../support/models.js";

const model = (name) => csharp(`public class ${name} { [Required] public string? A { get; set; } }`);
const config = (keys) => JSON.stringify({ out: "../web/generated", ...keys });
const manifest = "web/generated/rulecast-manifest.json";
const sources = { "desk/Ticket.cs": model("Ticket"), "site/Note.cs": model("Note") };
const configs = { "desk/rulecast.config.json": config(), "site/rulecast.config.json": config() };
const toWeb = ["--out", "../web/generated"];

/** A folder in which `desk` has generated into `web`. */
async function generatedByDesk(files = configs, args = []) {
  const top = folderWith({ ...sources, ...files });
  const project = {
    top,
    run: (folder, ...more) => runCommand(join(top, folder), ["generate", ...more]),
    has: (name) => existsSync(join(top, `web/generated/js/models/${name}.js`)),
    manifest: () => readFileSync(join(top, manifest), "utf8"),
    move: (from, to) => renameSync(join(top, from), join(top, to)),
  };
  expect(await project.run("desk", ...args)).toMatchObject({ status: 0, err: "" });
  return project;
}

const done = { status: 0, err: "" };
const refused = (code) => ({ status: 1, err: expect.stringContaining(`[${code}]`) });

describe("the folder of a config", () => {
  test("is kept from another config, until it is deleted", async () => {
    const { top, run, has, manifest } = await generatedByDesk();
    const before = manifest();
    const result = await run("site");
    expect(result).toMatchObject(refused("output-of-other-config"));
    expect(result.err).toContain("another config, ../../desk/rulecast.config.json,");
    expect([has("Ticket"), has("Note"), manifest()]).toEqual([true, false, before]);
    rmSync(join(top, "web/generated"), { recursive: true });
    expect(await run("site")).toMatchObject(done);
  });

  test("is kept from a second config beside it, and from a run without one", async () => {
    const { run } = await generatedByDesk({ ...configs, "desk/admin.json": config({ targets: ["knockout"] }) });
    expect(await run("desk", "--config", "admin.json")).toMatchObject(refused("output-of-other-config"));
    expect(await run("site", "--no-config", ...toWeb)).toMatchObject(refused("output-of-other-config"));
    expect(await run("desk", "../site", "--no-config", ...toWeb)).toMatchObject(refused("output-of-other-config"));
    expect(await run("desk", "--no-config", "--check", ...toWeb)).toMatchObject(done);
  });

  test.skipIf(process.platform === "win32")("is known through a link", async () => {
    const { top, run } = await generatedByDesk();
    for (const folder of ["desk", "site"]) symlinkSync(join(top, "web/generated"), join(top, folder, "link"));
    expect(await run("site", "--out", "link")).toMatchObject(refused("output-of-other-config"));
    expect(await run("desk", "--out", "link", "--check")).toMatchObject(done);
  });

  test("stays its own through any edit", async () => {
    const { top, run, has } = await generatedByDesk();
    folderWith({ "desk/rulecast.config.json": config({ inputs: ["../site"], targets: ["knockout"] }) }, top);
    expect(await run("desk")).toMatchObject(done);
    expect([has("Ticket"), has("Note")]).toEqual([false, true]);
    folderWith({ "desk/rulecast.config.mjs": `export default ${config()};` }, top);
    expect(await run("desk")).toMatchObject(done);
  });

  test("follows it when it is moved", async () => {
    const { run, move, manifest } = await generatedByDesk();
    move("desk", "helpdesk");
    expect(await run("helpdesk")).toMatchObject(done);
    expect(JSON.parse(manifest()).config).toBe("../../helpdesk/rulecast.config.json");
    expect(await run("site")).toMatchObject(refused("output-of-other-config"));
  });

  test("is up to date in another checkout, and from another folder", async () => {
    const { top } = await generatedByDesk();
    const copy = join(scratchFolder(), "deeper/checkout");
    cpSync(top, copy, { recursive: true });
    expect(await runCommand(copy, ["generate", "--check", "-c", "desk/rulecast.config.json"])).toMatchObject(done);
  });

  test("in another repository is up to date, and protected, under whatever name that is checked out", async () => {
    const { run, move } = await generatedByDesk({ ...configs, "desk/.git/HEAD": "", "web/.git/HEAD": "" });
    move("desk", "desk-clone");
    expect(await run("desk-clone", "--check")).toMatchObject(done);
    expect(await run("site")).toMatchObject(refused("output-of-other-config"));
  });
});

describe("a folder whose manifest names no config", () => {
  test("is kept from a run outside that would delete all its models", async () => {
    const { run, has } = await generatedByDesk({ "site/rulecast.config.json": config() }, toWeb);
    expect(await run("site")).toMatchObject(refused("output-of-other-models"));
    expect(await run("site", "--no-config", ...toWeb)).toMatchObject(refused("output-of-other-models"));
    expect(has("Ticket")).toBe(true);
  });

  test("is open to a run that renames the model or its file, or in whose own folder it lies", async () => {
    const { top, run, move } = await generatedByDesk({}, toWeb);
    folderWith({ "desk/Ticket.cs": model("Case") }, top);
    expect(await run("desk", ...toWeb)).toMatchObject(done);
    move("desk/Ticket.cs", "desk/Case.cs");
    expect(await run("desk", ...toWeb)).toMatchObject(done);
    expect(await run("web", "../site")).toMatchObject(done);
  });

  test("passes to the first config that generates its models", async () => {
    const { top, run, manifest } = await generatedByDesk({}, toWeb);
    expect(JSON.parse(manifest())).not.toHaveProperty("config");
    folderWith(configs, top);
    expect(await run("desk")).toMatchObject(done);
    expect(await run("site")).toMatchObject(refused("output-of-other-config"));
  });
});
