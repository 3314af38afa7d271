import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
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

describe("with the import that the docs give, and the config in the client's folder", () => {
  const [, documented] = /```xml\n(.*?)```/s.exec(readFileSync(join(root, "docs/build-tools.md"), "utf8"));

  function solution({ isInstalled = true, frameworks = "<TargetFramework>net10.0</TargetFramework>", config } = {}) {
    const folder = folderWith({
      "my shop/server/App.csproj": `<Project Sdk="Microsoft.NET.Sdk">
        <PropertyGroup>${frameworks}<Nullable>enable</Nullable></PropertyGroup>
        ${documented}
      </Project>`,
      "my shop/server/Order.cs": csharp(`public class Order {
        #if DEBUG
        [MaxLength(3)]
        #else
        [MaxLength(30)]
        #endif
        public string? Note { get; set; }
      }`),
      "my shop/client/rulecast.config.json": JSON.stringify({ inputs: ["../server/App.csproj"], ...config }),
    });
    const at = (path) => join(folder, "my shop", path);
    if (isInstalled) {
      mkdirSync(at("client/node_modules"));
      symlinkSync(root, at("client/node_modules/rulecast"), "junction");
    }
    return {
      at,
      build: (...args) => dotnet(["build", at("server"), "--disable-build-servers", "-tl:off", ...args]),
      limit: () => /maxLength: (\d+)/.exec(readFileSync(at("client/generated/js/models/Order.js"), "utf8"))[1],
    };
  }

  test("the client gets the rules of the configuration that is built", async () => {
    const { at, build, limit } = solution();
    await build();
    expect(limit()).toBe("3");
    await build("-c", "Release");
    expect(limit()).toBe("30");
    expect(existsSync(at("server/generated"))).toBe(false);
  });

  test("a configuration that the config sets holds for every build", async () => {
    const { build, limit } = solution({ config: { dotnet: { configuration: "Release" } } });
    await build("-p:RulecastConfig=..\\client\\rulecast.config.json");
    expect(limit()).toBe("30");
  });

  test("any one of several frameworks generates, and all of them together do so once", async () => {
    const { build, limit } = solution({ frameworks: "<TargetFrameworks>net10.0-windows;net10.0</TargetFrameworks>" });
    await expect(build("-f", "net10.0", "-p:RulecastArguments=--check")).rejects.toThrow(/error rulecast-output-stale/);
    expect((await build("-c", "Release")).match(/1 model, /g)).toHaveLength(1);
    expect(limit()).toBe("30");
  });

  test("a missing config is warned of", async () => {
    const { at, build } = solution();
    rmSync(at("client/rulecast.config.json"));
    expect(await build()).toMatch(/warning rulecast-config-not-found: .*1 Warning\(s\)/s);
  });

  test("a missing Node is the one error", async () => {
    await expect(solution().build("-p:RulecastNode=no-such-node")).rejects.toThrow(
      /error rulecast-node-missing: rulecast needs Node\.js, and "no-such-node".*0 Warning\(s\)\s+1 Error\(s\)/s,
    );
  });

  test("without node_modules, the build says what to do, and can go without rulecast", async () => {
    const { build } = solution({ isInstalled: false });
    await expect(build()).rejects.toThrow(/Run npm install in \.\.\/client/);
    expect(await build("-p:RulecastEnabled=false")).toContain("0 Error(s)");
  });
});
