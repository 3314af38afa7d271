// The real compiler, runtime and SDK, as the authority on constants, on the framework's types and on projects.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { Diagnostics } from "../../compiler/diagnostics/index.js";
import { readProject } from "../../compiler/read/csharp/project/project.js";
import { libraryTypes } from "../../compiler/read/csharp/symbols/library.js";
import { frameworkTypes } from "../../compiler/read/csharp/symbols/library-types.js";
import { SourceFiles } from "../../compiler/read/source-files.js";
import { root } from "../../scripts/project.js";
import { folderWith } from "../support/generate.js";
import { readDeclarations } from "./read.js";

const probe = join(root, "test/csharp/probe");
const artifacts = join(root, ".cache/csharp-probe");
const entries = new Map(libraryTypes(frameworkTypes).map((type) => [type.fullName, type]));
const dotnet = (args, input) => execFileSync("dotnet", args, { input, encoding: "utf8" });
let answers;

/** .NET and JavaScript spell one binary fraction differently. */
function comparable({ value, text, ...rest }) {
  const isBinary = rest.type === "Single" || rest.type === "Double";
  return { ...rest, value: isBinary ? Number(text) : String(text ?? value) };
}

beforeAll(() => {
  dotnet(["build", probe, "--artifacts-path", artifacts, "--disable-build-servers"]);
  answers = JSON.parse(dotnet([join(artifacts, "bin/Probe/debug/Probe.dll")], [...entries.keys()].join(" ")));
});

test("constants fold to the compiler's values and types", () => {
  const { fields } = readDeclarations(probe, ["Probe.csproj"]).declarations.find("Shop.Constants");
  expect(fields.map(({ name, initializer }) => [name, comparable(initializer)])).toEqual(
    Object.entries(answers.constants).map(([name, value]) => [name, comparable(value)]),
  );
});

test("the table of framework types is true, and its enums are whole", () => {
  expect(Object.keys(answers.types)).toEqual([...entries.keys()]);
  for (const [name, { form, constants }] of entries) {
    const actual = answers.types[name];
    const names = form === "enum" ? Object.keys(actual.constants) : [...constants.keys()];
    expect
      .soft({
        name,
        form,
        constants: Object.fromEntries([...constants].map(([key, value]) => [key, comparable(value)])),
      })
      .toEqual({
        name,
        form: actual.form,
        constants: Object.fromEntries(names.map((key) => [key, comparable(actual.constants[key])])),
      });
  }
});

test.each([
  ["Microsoft.NET.Sdk.Web", "net10.0"],
  ["Microsoft.NET.Sdk.Worker", "net8.0"],
  ["Microsoft.NET.Sdk.Razor", "netcoreapp3.1"],
  ["Microsoft.NET.Sdk", "netstandard2.0"],
  ["Microsoft.NET.Sdk", "net472"],
])("%s for %s has the SDK's symbols, usings and files", (sdk, framework) => {
  const folder = folderWith({
    "App.csproj": `<Project Sdk="${sdk}">
      <PropertyGroup><TargetFramework>${framework}</TargetFramework><ImplicitUsings>enable</ImplicitUsings></PropertyGroup>
      <ItemGroup><Compile Remove="old\\**" /></ItemGroup>
    </Project>`,
    ...Object.fromEntries(
      ["b.cs", "A/z.cs", "A.b.cs", "A.cs", "C.cs", "old/D.cs", "obj/E.cs", ".git/F.cs"].map((name) => [name, ""]),
    ),
  });
  const path = join(folder, "App.csproj");
  const query = ["-t:AddImplicitDefineConstants", "-getProperty:DefineConstants", "-getItem:Using,Compile"];
  const { Properties, Items } = JSON.parse(dotnet(["msbuild", path, "-nodeReuse:false", ...query]));
  const diagnostics = new Diagnostics();
  const { symbols, usings, files } = readProject(path, {
    diagnostics,
    settings: {},
    sources: new SourceFiles(diagnostics),
  });
  expect(symbols).toEqual(new Set(Properties.DefineConstants.split(";")));
  expect(usings.map(({ target }) => target).sort()).toEqual(Items.Using.map(({ Identity }) => Identity).sort());
  expect(files).toEqual(Items.Compile.map(({ FullPath }) => FullPath));
});
