import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { runCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";
import { csharp, loginModel, signUpDto } from "../support/models.js";

const packageWith = (name) => JSON.stringify({ dependencies: { [name]: "*" } });
const dotnet = {
  "server/Shop.csproj": '<Project Sdk="Microsoft.NET.Sdk.Web" />',
  "server/Login.cs": loginModel,
  "tests/Shop.Tests.csproj": '<Project Sdk="Microsoft.NET.Sdk.Web" />',
  "core/Core.csproj": '<Project Sdk="Microsoft.NET.Sdk" />',
};
const angular = { "web/package.json": packageWith("@angular/core"), "web/src/app/app.ts": "" };
const nest = { "api/package.json": packageWith("class-validator"), "api/src/sign-up.ts": signUpDto };
const webProject = (body = "") => `<Project Sdk="Microsoft.NET.Sdk.Web">${body}</Project>`;
const library = (body = "") => `<Project Sdk="Microsoft.NET.Sdk">${body}</Project>`;
const item = (text) => `<ItemGroup>${text}</ItemGroup>`;
const refersTo = (...names) =>
  item(names.map((name) => `<ProjectReference Include="../${name}/${name}.csproj" />`).join(""));
const react = { "shop/package.json": packageWith("react"), "shop/src/app/main.ts": "" };
const git = { ".git/HEAD": "" };
const validator = csharp(`public class NoteValidator : FluentValidation.AbstractValidator<Note>
{
    public NoteValidator() { RuleFor(note => note.Text).NotEmpty(); }
}`);
const layered = {
  "Host/Host.csproj": webProject(refersTo("Models", "Notes", "Rules", "Storage")),
  "Models/Models.csproj": library(),
  "Models/Login.cs": loginModel,
  "Notes/Notes.csproj": library(),
  "Notes/Note.cs": csharp("public class Note { public string Text { get; set; } }"),
  "Rules/Rules.csproj": library(refersTo("Notes")),
  "Rules/NoteValidator.cs": `using FluentValidation;\n${validator}`,
  "Storage/Storage.csproj": library(),
  "Storage/Disk.cs": csharp("public class Disk { }"),
  "Checks/Checks.csproj": library(refersTo("Host") + item('<PackageReference Include="xunit" />')),
  "Checks/Fake.cs": loginModel.replace("LoginModel", "Fake"),
};
const layers = ["Models/Models.csproj", "Notes/Notes.csproj", "Rules/Rules.csproj"];
const script = { targets: ["js"], format: "script" };

function folderIn(files, folder) {
  const nested = Object.entries(files).map(([path, text]) => [`repository/${path}`, text]);
  return join(folderWith(Object.fromEntries(nested)), "repository", folder);
}

function configIn(folder) {
  return JSON.parse(readFileSync(join(folder, "rulecast.config.json"), "utf8"));
}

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
  ...[
    [{ react: "^19.0.0", "react-hook-form": "^7.60.0" }, "react-hook-form"],
    [{ vue: "^3.5.0" }, "vue"],
    [{ nuxt: "latest" }, "vue"],
    [{ vue: "^2.7.16" }, "js"],
  ].map(([dependencies, target]) => [
    `with ${JSON.stringify(dependencies)}`,
    { ...dotnet, "web/package.json": JSON.stringify({ dependencies }), "web/src/app/page.js": "" },
    ".",
    { inputs: ["server/Shop.csproj"], out: "web/src/generated", targets: [target] },
  ]),
  ["with no client", dotnet, ".", { inputs: ["server/Shop.csproj"], out: "generated", targets: ["js"] }],
  [
    "with models and validators in referenced projects",
    layered,
    ".",
    { inputs: ["Host/Host.csproj", ...layers], out: "generated", targets: ["js"] },
  ],
  [
    "in a React package, beside an Angular one",
    { ...git, ...dotnet, ...angular, ...react },
    "shop",
    { inputs: ["../server/Shop.csproj"], out: "src/generated", targets: ["js"] },
  ],
  [
    "in the source folder of a package",
    { ...git, ...dotnet, ...angular, ...react },
    "shop/src",
    { inputs: ["../../server/Shop.csproj"], out: "generated", targets: ["js"] },
  ],
  [
    "in a package with no framework, two folders from the top",
    { ...git, ...dotnet, ...angular, "clients/kiosk/package.json": "{}", "clients/kiosk/src/main.js": "" },
    "clients/kiosk",
    { inputs: ["../../server/Shop.csproj"], out: "src/generated", targets: ["js"] },
  ],
  [
    "in the server, with the client beside it",
    { ...git, ...dotnet, ...angular },
    "server",
    { inputs: ["Shop.csproj"], out: "../web/src/app/generated", targets: ["angular"] },
  ],
  [
    "beside a client in another repository",
    { ...git, ...dotnet, ...angular, "web/.git/HEAD": "" },
    "server",
    { inputs: ["Shop.csproj"], out: "generated", targets: ["js"] },
  ],
  [
    "above a client with a config of its own",
    { ...git, ...dotnet, ...angular, "web/rulecast.config.json": "{}" },
    ".",
    { inputs: ["server/Shop.csproj"], out: "generated", targets: ["js"] },
  ],
  [
    "beside the client of another server",
    { ...git, ...dotnet, ...angular, "api/Api.csproj": webProject() },
    "server",
    { inputs: ["Shop.csproj"], out: "generated", targets: ["js"] },
  ],
  [
    "with a Razor site",
    { ...dotnet, "server/Pages/Index.cshtml": "@page" },
    ".",
    { inputs: ["server/Shop.csproj"], out: "server/wwwroot/generated", ...script },
  ],
  [
    "with an API that has only an error page",
    { ...dotnet, "server/Pages/Error.cshtml": "@page" },
    ".",
    { inputs: ["server/Shop.csproj"], out: "generated", targets: ["js"] },
  ],
  [
    "with a site that fetches Knockout from npm, and has no bundler",
    { ...dotnet, "server/Views/Home/Index.cshtml": "", "server/package.json": packageWith("knockout") },
    "server",
    { inputs: ["Shop.csproj"], out: "wwwroot/generated", targets: ["knockout"], format: "script" },
  ],
  [
    "with a classic MVC site",
    {
      "Site.csproj": `<Project>${item('<Reference Include="System.Web.Mvc" /><Compile Include="Login.cs" />')}</Project>`,
      "Login.cs": loginModel,
      "Web.config": "",
      "Views/Home/Index.cshtml": "",
    },
    ".",
    { inputs: ["Site.csproj"], out: "Scripts/generated", ...script },
  ],
])("init %s writes a config that generates", async (_, files, folder, expected) => {
  const cwd = folderIn(files, folder);
  expect(await runCommand(cwd, ["init"])).toMatchObject({ status: 0, err: "" });
  expect(configIn(cwd)).toEqual({ $schema: expect.any(String), ...expected });
  expect((await runCommand(cwd, ["generate"])).out).toContain(` to ${expected.out}.`);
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

test("init selects what endpoints receive, where it finds any", async () => {
  const controller = `using Microsoft.AspNetCore.Mvc;
    public class Tree { public int Height { get; set; } }
    [ApiController] public class TreesController : ControllerBase { [HttpPost("/trees")] public void Plant(Tree body) { } }`;
  const cwd = folderIn(
    {
      "Host/Host.csproj": webProject(refersTo("Orchard")),
      "Host/Program.cs": `var builder = WebApplication.CreateBuilder(args);
        builder.Services.AddControllers();
        var app = builder.Build();
        app.MapControllers();`,
      "Host/Login.cs": loginModel,
      "Orchard/Orchard.csproj": library(item('<FrameworkReference Include="Microsoft.AspNetCore.App" />')),
      "Orchard/Trees.cs": controller,
    },
    ".",
  );
  await runCommand(cwd, ["init"]);
  expect(configIn(cwd)).toMatchObject({ inputs: ["Host/Host.csproj", "Orchard/Orchard.csproj"], select: "received" });
  const { models } = JSON.parse((await runCommand(cwd, ["inspect", "--json"])).out);
  expect(models.map(({ name }) => name)).toEqual(["Tree"]);
});

test("init finds a file-based app", async () => {
  const cwd = folderIn({ "app.cs": `#:sdk Microsoft.NET.Sdk.Web\n${loginModel}`, "Notes.cs": "" }, ".");
  await runCommand(cwd, ["init"]);
  expect(configIn(cwd).inputs).toEqual(["app.cs"]);
});

test("a given project brings those that it refers to", async () => {
  const cwd = folderIn(layered, ".");
  await runCommand(cwd, ["init", "Host/Host.csproj"]);
  expect(configIn(cwd).inputs).toEqual([...layers, "Host/Host.csproj"]);
});

test.each([
  ["the server is in another repository", { ...git, ...nest, ...react, "api/.git/HEAD": "" }, "none lies"],
  ["the client is a repository of its own", { ...dotnet, ...react, "shop/.git/HEAD": "" }, "none lies"],
  ["there are two servers", { ...git, ...dotnet, ...nest, ...react }, "(../server/Shop.csproj, ../api/src)"],
])("init asks for a path where %s", async (_, files, words) => {
  const cwd = folderIn(files, "shop");
  const { status, err } = await runCommand(cwd, ["init"]);
  expect(status).toBe(1);
  expect(err).toContain(words);
  expect(err).toContain("rulecast init path/to/server");
  expect(existsSync(join(cwd, "rulecast.config.json"))).toBe(false);
});

test("outside any repository, no output goes beside the folder", async () => {
  const folder = folderWith({ ...dotnet, ...angular }, mkdtempSync(join(tmpdir(), "rulecast-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await runCommand(join(folder, "server"), ["init"]);
  expect(configIn(join(folder, "server")).out).toBe("generated");
  await runCommand(join(folder, "web"), ["init"]);
  expect(configIn(join(folder, "web")).inputs).toEqual(["../server/Shop.csproj"]);
});
