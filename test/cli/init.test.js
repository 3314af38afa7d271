import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";
import { loginModel, signUpDto } from "../support/models.js";

const packageWith = (name) => JSON.stringify({ dependencies: { [name]: "*" } });
const dotnet = {
  "server/Shop.csproj": '<Project Sdk="Microsoft.NET.Sdk.Web" />',
  "server/Login.cs": loginModel,
  "tests/Shop.Tests.csproj": '<Project Sdk="Microsoft.NET.Sdk.Web" />',
  "core/Core.csproj": '<Project Sdk="Microsoft.NET.Sdk" />',
};
const angular = { "web/package.json": packageWith("@angular/core"), "web/src/app/app.ts": "" };
const nest = { "api/package.json": packageWith("class-validator"), "api/src/sign-up.ts": signUpDto };

test.each([
  [
    "at the top",
    { ...dotnet, ...angular },
    ".",
    { inputs: ["server/Shop.csproj"], out: "web/src/app/generated", targets: ["angular"] },
  ],
  [
    "in the client",
    { ...nest, ...angular },
    "web",
    { inputs: ["../api/src"], out: "src/app/generated", targets: ["angular"] },
  ],
  [
    "with Knockout by script tag",
    { ...dotnet, "server/wwwroot/lib/knockout/knockout-3.5.1.js": "" },
    "server",
    { inputs: ["Shop.csproj"], out: "wwwroot/generated", targets: ["knockout"], format: "script" },
  ],
  [
    "at the top of a repository, beside another's client",
    { ...dotnet, ...angular, "server/.git/HEAD": "" },
    "server",
    { inputs: ["Shop.csproj"], out: "generated", targets: ["js"] },
  ],
  [
    "with AngularJS from npm",
    { ...dotnet, "web/package.json": packageWith("angular") },
    ".",
    { inputs: ["server/Shop.csproj"], out: "web/generated", targets: ["angularjs"] },
  ],
  ["with no client", dotnet, ".", { inputs: ["server/Shop.csproj"], out: "generated", targets: ["js"] }],
])("init %s writes a config that generates", async (_, files, folder, expected) => {
  const nested = Object.entries(files).map(([path, text]) => [`repository/${path}`, text]);
  const cwd = join(folderWith(Object.fromEntries(nested)), "repository", folder);
  expect(await runCommand(cwd, ["init"])).toMatchObject({ status: 0, err: "" });
  const config = JSON.parse(readFileSync(join(cwd, "rulecast.config.json"), "utf8"));
  expect(config).toEqual({ $schema: expect.any(String), ...expected });
  expect((await runCommand(cwd, ["generate"])).out).toContain(`files to ${expected.out}.`);
});

test("init never replaces a config, and says so when it finds no server", async () => {
  const cwd = folderWith({ ...dotnet, "rulecast.config.ts": "export default {};" });
  expect(await runCommand(cwd, ["init"])).toMatchObject({ status: 1, err: expect.stringContaining("[config-exists]") });
  const empty = join(folderWith({ "a/b/readme.txt": "", "a/one/A.csproj": "", "a/two/B.csproj": "" }), "a/b");
  expect(await runCommand(empty, ["init"])).toMatchObject({
    status: 1,
    err: expect.stringContaining("[server-not-found]"),
  });
});
