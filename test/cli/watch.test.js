import { readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { startCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";
import { csharp } from "../support/models.js";

const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 20 });

async function watching(files, args) {
  const cwd = folderWith(files);
  const command = startCommand(cwd, ["generate", "--watch", ...args]);
  onTestFinished(async () => {
    command.stop();
    expect(await command.status).toBe(0);
  });
  await eventually(() => command.printed.out).toContain("Watching");
  const output = (path) => eventually(() => readFileSync(join(cwd, "generated/js", path), "utf8"));
  return { cwd, output, printed: command.printed, save: (changed) => folderWith(changed, cwd) };
}

const limits = (length) => csharp(`public static class Limits { public const int Name = ${length}; }`);
const model = (name) => csharp(`public class ${name} { [MaxLength(Limits.Name)] public string? Name { get; set; } }`);
const project = {
  "App.csproj": '<Project Sdk="Microsoft.NET.Sdk.Web" />',
  "Models/A.cs": model("A"),
  "Shared/Limits.cs": limits(5),
};

test("a constant outside the inputs is followed, through atomic saves and errors", async () => {
  const { cwd, output, printed, save } = await watching(project, ["Models"]);
  for (const length of [6, 7]) {
    save({ "Shared/Limits.cs.tmp": limits(length) });
    renameSync(join(cwd, "Shared/Limits.cs.tmp"), join(cwd, "Shared/Limits.cs"));
    await output("models/A.js").toContain(`length of '${length}'`);
  }
  save({ "Models/A.cs": model("A").replace("Limits.Name", "1 1") });
  await eventually(() => printed.err).toContain("Nothing was written");
  save({ "Models/A.cs": model("Mended") });
  await output("index.js").toContain("validateMended");
});

test("new folders and renames are followed", async () => {
  const { cwd, output, save } = await watching(project, ["Models"]);
  save({ "Models/Deep/B.cs": model("B") });
  await output("index.js").toContain("validateB");
  renameSync(join(cwd, "Models/Deep/B.cs"), join(cwd, "Models/Deep/Renamed.cs"));
  await output("models/B.js").toContain("from Deep/Renamed.cs");
});

// Wine keeps a removed folder for as long as it is watched, and does not tell the watcher.
test.skipIf(process.env.UNDER_WINE)("a folder made anew is followed", async () => {
  const { cwd, output, save } = await watching({ ...project, "Models/Deep/B.cs": model("B") }, ["Models"]);
  rmSync(join(cwd, "Models"), { recursive: true });
  save({ "Models/C.cs": model("C") });
  await output("index.js").toContain("validateC");
  save({ "Models/C.cs": model("D") });
  await output("index.js").toContain("validateD");
});

test("a TypeScript base class and the config are followed", async () => {
  const base = (length) =>
    `import { MinLength } from "class-validator";\nexport class Base { @MinLength(${length}) a: string; }`;
  const files = { "dto/a.ts": 'import { Base } from "../base";\nexport class A extends Base {}', "base.ts": base(2) };
  const { output, printed, save } = await watching({ ...files, "rulecast.config.json": "{}" }, ["dto"]);
  save({ "base.ts": base(3) });
  await output("models/A.js").toContain("3 characters");
  save({ "rulecast.config.json": "{" });
  await eventually(() => printed.err).toContain("[config-unreadable]");
  save({ "rulecast.config.json": '{ "rename": { "A": "Z" } }' });
  await output("index.js").toContain("validateZ");
});
