import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/project.js";
import { dotnet } from "../parity/servers/dotnet/sdk.js";
import { folderWith } from "../support/generate.js";
import { csharp, loginModel } from "../support/models.js";

test("dotnet build generates, and shows rulecast's diagnostics as its own", async () => {
  const folder = folderWith({
    "my server/App.csproj": `<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup><TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable></PropertyGroup>
      <Import Project="${join(root, "build/rulecast.targets")}" />
    </Project>`,
    "my server/Login.cs": loginModel,
    "my server/Upload.cs": csharp(`public class Upload { [OnDisk] public string? Path { get; set; } }
      class OnDisk : ValidationAttribute { public override bool IsValid(object? value) => System.IO.File.Exists((string?)value); }`),
    "rulecast.config.json": '{ "inputs": ["my server/App.csproj"] }',
  });
  const build = () => dotnet(["build", join(folder, "my server"), "--disable-build-servers", "-tl:off"]);

  expect(await build()).toMatch(
    /Upload\.cs\(3,24\): warning rulecast-[\w-]+: OnDisk on Upload\.path stays.*1 Warning\(s\)/s,
  );
  expect(existsSync(join(folder, "generated/js/models/LoginModel.js"))).toBe(true);

  folderWith({ "rulecast.config.json": '{ "input": [] }' }, folder);
  await expect(build()).rejects.toThrow(/rulecast\.config\.json\(1,3\): error rulecast-config-key-unknown: /);
});
