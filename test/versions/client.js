import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { generate } from "../../dist/compiler/index.js";
import { cacheFolder } from "../parity/files.js";

function projectFile(version) {
  return `<Project Sdk="Microsoft.NET.Sdk.Web">
  <PropertyGroup>
    <TargetFramework>net${version}.0</TargetFramework>
    <Nullable>enable</Nullable>
    <ImplicitUsings>enable</ImplicitUsings>
  </PropertyGroup>
</Project>`;
}

function minimalProgram(models, startup) {
  return `var builder = WebApplication.CreateBuilder(args);
var services = builder.Services;
services.AddValidation();
${startup.join("\n")}
var app = builder.Build();
${models.map((name) => `app.MapPost("/${name}", (${name.replaceAll("+", ".")} body) => Results.Ok());`).join("\n")}
app.Run();`;
}

/** Runs rulecast on a project with these files. It is told the profile, and reads the version from the project. */
export async function clientFor({ files, models, selected, startup = [], settings }, { version, profile }) {
  const program = profile === "minimal" ? { "Program.cs": minimalProgram(models, startup) } : {};
  mkdirSync(cacheFolder, { recursive: true });
  const cwd = mkdtempSync(join(cacheFolder, "version-"));
  try {
    for (const [name, text] of Object.entries({ ...files, ...program, "App.csproj": projectFile(version) })) {
      writeFileSync(join(cwd, name), text);
    }
    const out = join(cwd, "out");
    const result = await generate({
      cwd,
      inputs: ["App.csproj"],
      models: selected,
      targets: ["js"],
      out,
      dotnet: { profile, ...settings },
    });
    return { ...result, js: await import(pathToFileURL(join(out, "js", "index.js")).href) };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
