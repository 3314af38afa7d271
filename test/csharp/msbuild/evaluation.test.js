import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Diagnostics } from "../../../compiler/diagnostics/index.js";
import { relativePath } from "../../../compiler/pipeline/paths.js";
import { projectOfApp } from "../../../compiler/read/csharp/project/file-based.js";
import { readProjectFile } from "../../../compiler/read/csharp/project/msbuild/elements.js";
import { evaluateProject } from "../../../compiler/read/csharp/project/msbuild/evaluate.js";
import { Workspace } from "../../../compiler/read/csharp/project/workspace.js";
import { SourceFiles } from "../../../compiler/read/source-files.js";
import { folderWith } from "../../support/generate.js";
import { problemsIn } from "../read.js";
import { expected, files } from "./cases.js";

function newReading() {
  const diagnostics = new Diagnostics();
  return { diagnostics, settings: {}, sources: new SourceFiles(diagnostics) };
}

function load(given, ...inputs) {
  const folder = folderWith(given);
  const reading = newReading();
  const { projects } = new Workspace(
    inputs.map((input) => join(folder, input)),
    reading,
  );
  return { folder, projects, problems: problemsIn(folder, reading.diagnostics.all) };
}

const project = (body = "", sdk = "Microsoft.NET.Sdk") => `<Project Sdk="${sdk}">\n${body}\n</Project>`;
const old = (body) => `<Project ToolsVersion="15.0">${body}</Project>`;
const properties = (body) => `<PropertyGroup>${body}</PropertyGroup>`;
const items = (body) => `<ItemGroup>${body}</ItemGroup>`;

test.each(Object.entries(expected))("%s has MSBuild's properties and items", (name, wanted) => {
  const { folder, projects, problems } = load(files, name);
  const path = join(folder, name);
  const reading = newReading();
  const [own] = projects;
  const source = name.endsWith(".cs")
    ? projectOfApp(path, own.files, reading)
    : { path, root: readProjectFile(path, reading) };
  const evaluation = evaluateProject(source, reading);
  const values = Object.keys(wanted.properties).map((key) => [key, evaluation.property(key)]);
  expect(Object.fromEntries(values)).toEqual(wanted.properties);
  expect(own.files.map((file) => relativePath(folder, file))).toEqual(wanted.items.Compile);
  expect(own.references.map((file) => relativePath(folder, file))).toEqual(wanted.items.ProjectReference);
  expect([...problems, ...reading.diagnostics.all]).toEqual([]);
});

describe("what cannot be evaluated", () => {
  const unknown = "$([System.DateTime]::Now.Year)";
  const when = `Condition="'${unknown}' == '2030'"`;
  const reported = (code) => [`App.csproj:2: ${code}`];

  test.each([
    ["a setting's value", properties(`<A>${unknown}</A><Nullable>$(A)</Nullable>`), reported("project-unevaluated")],
    ["a setting's condition", properties(`<Nullable ${when}>enable</Nullable>`), reported("project-unevaluated")],
    ["the files", items(`<Compile Remove="A.cs" ${when} />`), reported("project-unevaluated")],
    ["an item function", items('<Compile Include="@(A->Reverse())" />'), reported("project-unevaluated")],
    ["a wildcard over the disk", items('<Compile Include="$(Unset)/**/*.cs" />'), reported("project-unevaluated")],
    ["an import's condition", `<Import Project="nullable.props" ${when} />`, reported("project-unevaluated")],
    [
      "a malformed condition",
      properties('<Nullable Condition="(\'a">enable</Nullable>'),
      reported("project-unevaluated"),
    ],
    ["an import's path", `<Import Project="${unknown}.props" />`, reported("import-unevaluated")],
    ["an import that is not there", '<Import Project="$(Shared)/all.props" />', reported("import-missing")],
    ["a property that no rule needs", properties(`<Copyright ${when}>${unknown}</Copyright>`), []],
    ["an import that sets only such", `<Import Project="title.props" ${when} />`, []],
    ["a setting that is set again", properties(`<Nullable>${unknown}</Nullable><Nullable>enable</Nullable>`), []],
    [
      "a condition that the rest decides",
      properties(`<Nullable Condition="${unknown} and false">enable</Nullable>`),
      [],
    ],
    ["an import of the tools", '<Import Project="$(MSBuildToolsPath)\\Microsoft.CSharp.targets" />', []],
  ])("%s", (_, body, problems) => {
    const given = {
      "App.csproj": project(body),
      "nullable.props": `<Project>${properties("<Nullable>enable</Nullable>")}</Project>`,
      "title.props": `<Project>${properties("<Title>Shop</Title>")}</Project>`,
    };
    expect(load(given, "App.csproj").problems).toEqual(problems);
  });

  test("a directive of a file-based app", () => {
    expect(load({ "app.cs": "\n#:sdks Web\n" }, "app.cs").problems).toEqual(["app.cs:2: directive-unknown"]);
  });
});

describe("the kind of application", () => {
  const exe = properties("<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework>");
  const aspNetCore = items('<FrameworkReference Include="Microsoft.AspNetCore.App" />');
  const uses = (name) => items(`<PackageReference Include="${name}" />`);
  const library = items('<ProjectReference Include="../Lib/Lib.csproj" />');
  const host = { "App/Program.cs": "WebApplication.CreateBuilder(args).Build().Run();" };
  const packagesConfig = '<packages><package id="Microsoft.AspNet.WebApi.Core" version="5.2.7" /></packages>';
  const webGuid = properties("<ProjectTypeGuids>{349C5851-65DF-11DA-9384-00065B846F21}</ProjectTypeGuids>");

  test.each([
    ["the web SDK", "web", project("", "Microsoft.NET.Sdk.Web")],
    ["the web SDK as an element", "web", '<Project><Sdk Name="Microsoft.NET.Sdk.Web" /></Project>'],
    ["an executable with ASP.NET Core", "web", project(exe + aspNetCore)],
    ["an executable with ASP.NET Core 2", "web", project(exe + uses("Microsoft.AspNetCore.App"))],
    ["an executable that hosts a library", "web", project(exe + library), host],
    ["a tool that only uses that library", undefined, project(exe + library)],
    ["a library with ASP.NET Core", undefined, project(aspNetCore)],
    ["Azure Functions", undefined, project(exe + aspNetCore + uses("Microsoft.Azure.Functions.Worker"))],
    ["packages.config", "classicWeb", old(""), { "App/packages.config": packagesConfig }],
    ["a classic web project", "classicWeb", old(webGuid)],
    ["Blazor in the browser", "blazor", project("", "Microsoft.NET.Sdk.BlazorWebAssembly")],
  ])("%s is %s", (_, application, text, more = {}) => {
    const given = { "App/App.csproj": text, "Lib/Lib.csproj": project(aspNetCore), ...more };
    expect(load(given, "App/App.csproj").projects[0].facts.application).toBe(application);
  });

  test("a library of a classic site is none, though it refers to MVC", () => {
    const given = {
      "App/App.csproj": old(webGuid + library),
      "Lib/Lib.csproj": old(items('<Reference Include="System.Web.Mvc" />')),
    };
    expect(load(given, "App/App.csproj").projects.map(({ facts }) => facts.application)).toEqual([
      "classicWeb",
      undefined,
    ]);
  });

  test("each file-based app is a project of its own", () => {
    const given = {
      "api.cs": "#:sdk Microsoft.NET.Sdk.Web\n#:package FluentValidation@11.9.0\n#:include shared.cs",
      "shared.cs": "#:property Nullable=disable",
      "tool.cs": "#!/usr/bin/env dotnet",
    };
    const { projects } = load(given, "api.cs", "shared.cs", "tool.cs");
    expect(
      projects.map(({ name, facts, hasNullableAnnotations }) => [name, facts.application, hasNullableAnnotations]),
    ).toEqual([
      ["api", "web", false],
      ["tool", undefined, true],
    ]);
    expect(projects[0].packageVersions.get("FluentValidation")).toBe("11.9.0");
  });
});
