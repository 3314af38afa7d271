import { folderWith, generateAndLoad } from "../support/generate.js";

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
export function clientFor({ files, models = [], startup = [], settings }, { version, profile }) {
  const program = profile === "minimal" ? { "Program.cs": minimalProgram(models, startup) } : {};
  const cwd = folderWith({ ...files, ...program, "App.csproj": projectFile(version) });
  return generateAndLoad({ cwd, inputs: ["App.csproj"], targets: ["js"], dotnet: { profile, ...settings } });
}
