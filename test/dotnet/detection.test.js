import { expect, test } from "vitest";
import { folderWith, generateAndLoad } from "../support/generate.js";
import { loginModel } from "../support/models.js";

function project(sdk, framework, packages = []) {
  const references = packages.map((name) => `<PackageReference Include="${name}" Version="1.0.0" />`).join("");
  return `<Project Sdk="${sdk}">
    <PropertyGroup><TargetFramework>${framework}</TargetFramework></PropertyGroup><ItemGroup>${references}</ItemGroup>
  </Project>`;
}

async function serverOf(csproj, startup, dotnet) {
  const files = { "App.csproj": csproj, "Login.cs": loginModel, "Program.cs": `builder.Services${startup};` };
  const { program } = await generateAndLoad({ inputs: [folderWith(files)], dotnet });
  const { profile, options } = program.models[0].server;
  return { profile, ...options };
}

const web = project("Microsoft.NET.Sdk.Web", "net10.0");
const classic = (...packages) => project("Microsoft.NET.Sdk", "net48", packages);

test.each([
  ["no start-up code", web, "", { profile: "api", naming: "camelCase", newtonsoft: false, implicitRequired: true }],
  ["controllers beside pages", web, ".AddRazorPages().AddControllers()", { profile: "api" }],
  ["Newtonsoft", web, ".AddControllers().AddNewtonsoftJson()", { profile: "api", newtonsoft: true }],
  ["minimal APIs", web, ".AddValidation()", { profile: "minimal", implicitRequired: false }],
  ["Razor Pages", web, ".AddRazorPages()", { profile: "form", naming: "none" }],
  ["Blazor", project("Microsoft.NET.Sdk.BlazorWebAssembly", "net10.0"), "", { profile: "validator" }],
  ["Web API 2", classic("Microsoft.AspNet.WebApi.Core"), "", { profile: "webapi2", naming: "none", newtonsoft: true }],
  ["MVC 5", classic("Microsoft.AspNet.Mvc"), "", { profile: "mvc5", newtonsoft: false }],
])("%s", async (_, csproj, startup, expected) => {
  expect(await serverOf(csproj, startup)).toMatchObject(expected);
});

test("settings overrule the project", async () => {
  const dotnet = { profile: "minimal", naming: "snakeCaseLower", stringEnums: true, culture: "cs-CZ" };
  expect(await serverOf(web, ".AddControllers()", dotnet)).toMatchObject(dotnet);
});

test.each(["", "en_US", "xx-XX"])('the culture "%s" is an error', async (culture) => {
  await expect(serverOf(web, "", { culture })).rejects.toThrow(`There is no culture "${culture}".`);
});
