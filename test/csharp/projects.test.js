import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fixture } from "../assembly/fixtures.js";
import { folderWith } from "../support/generate.js";
import { describeType } from "./describe.js";
import { readDeclarations } from "./read.js";

const project = (body = "", sdk = "Microsoft.NET.Sdk") => `<Project Sdk="${sdk}">${body}</Project>`;
const properties = (body) => `<PropertyGroup>${body}</PropertyGroup>`;
const items = (body) => `<ItemGroup>${body}</ItemGroup>`;
const refersTo = (path) => items(`<ProjectReference Include="${path}" />`);
const read = (files, ...inputs) => readDeclarations(folderWith(files), inputs);

describe("settings", () => {
  const model = "class A { public List<string> Names { get; set; } }";

  test("without a project, those of a current web API", () => {
    expect(read({ "A.cs": model }, "A.cs").text).toContain("List`1<String> Names");
  });

  test("from the nearest project above a loose file", () => {
    const files = { "App.csproj": project(), "My Models/A.cs": model };
    expect(read(files, "My Models/A.cs").text).toContain("unresolved:List<String~>~ Names");
  });

  test("from the files that a project imports, under their conditions", () => {
    const files = {
      "Directory.Build.props": project(properties("<ImplicitUsings>enable</ImplicitUsings>")),
      "src/Directory.Build.props": `<Project>
        <Import Project="$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '$(MSBuildThisFileDirectory)../'))" />
        <Import Project="..\\BUILD\\common.props" Condition="Exists('..\\build\\common.props')" />
      </Project>`,
      "build/common.props": `<Project>${properties(`
        <IsTest Condition="$(MSBuildProjectName.EndsWith('.Test'))">true</IsTest>
        <Nullable Condition="'$(Nullable)' == '' and !('$(IsTest)' == 'True')">enable</Nullable>`)}</Project>`,
      "src/App/App.csproj": project(),
      "src/App/A.cs": model,
      "src/App.Test/App.Test.csproj": project(),
      "src/App.Test/A.cs": model,
    };
    expect(read(files, "src/App/App.csproj").text).toContain("List`1<String> Names");
    expect(read(files, "src/App.Test/App.Test.csproj").text).toContain("List`1<String~>~ Names");
  });

  test("symbols come from the Debug configuration and the newest framework", () => {
    const symbols = ["NET8_0", "NET6_0_OR_GREATER", "NET9_0_OR_GREATER", "NETFRAMEWORK", "DEBUG", "MODERN", "SHIP"];
    const files = {
      "App.csproj": project(`${properties("<TargetFrameworks>net48;net8.0;netstandard2.0</TargetFrameworks>")}
        <Choose>
          <When Condition=" '$(Configuration)|$(Platform)' == 'Release|AnyCPU' ">${properties("<DefineConstants>SHIP</DefineConstants>")}</When>
          <Otherwise>${properties(`<DefineConstants Condition="'$(TargetFramework)' != 'net48'">$(DefineConstants);MODERN</DefineConstants>`)}</Otherwise>
        </Choose>`),
      "A.cs": symbols.map((symbol) => `#if ${symbol}\nclass ${symbol} { }\n#endif\n`).join(""),
    };
    expect(read(files, "App.csproj").names).toEqual(["NET8_0", "NET6_0_OR_GREATER", "DEBUG", "MODERN"]);
    const release = readDeclarations(folderWith(files), ["App.csproj"], {
      settings: { dotnet: { configuration: "Release" } },
    });
    expect(release.names).toEqual(["NET8_0", "NET6_0_OR_GREATER", "SHIP"]);
  });

  test("usings are added and removed by items", () => {
    const files = {
      "App.csproj": project(
        properties("<ImplicitUsings>true</ImplicitUsings>") +
          items(`<Using Remove="System" /><Using Include="System.Int32" Static="true" />
            <Using Include="System.Collections.Generic.List&lt;int&gt;"><Alias>Numbers</Alias></Using>`),
      ),
      "A.cs": "class A { public Guid Id { get; set; } public Numbers All { get; set; } = [MaxValue]; }",
    };
    expect(read(files, "App.csproj").text).toBe(
      "class A\n  unresolved:Guid~ Id\n  List`1<Int32>~ All = [Int32 2147483647]",
    );
  });
});

describe("files", () => {
  const files = {
    "App/App.csproj": project(
      items(`<Compile Remove="Old (2019)\\**" /><Compile Include="..\\Shared\\*.cs" Exclude="..\\Shared\\Not.cs" />`),
    ),
    "App/A.cs": "class A { }",
    "App/Old (2019)/Old.cs": "class Old { }",
    "App/bin/Debug/Built.cs": "class Built { }",
    "App/obj/Temporary.cs": "class Temporary { }",
    "Shared/Linked.cs": "class Linked { }",
    "Shared/Not.cs": "class Not { }",
  };

  test("a project gives those that it compiles", () => {
    expect(read(files, "App/App.csproj").names).toEqual(["A", "Linked"]);
  });

  test("one that its project leaves out counts only if nothing else was asked for", () => {
    expect(read(files, "App/A.cs", "App/Old (2019)/Old.cs").names).toEqual(["A"]);
    expect(read(files, "App/Old (2019)/Old.cs").names).toEqual(["Old"]);
  });

  test("a .NET Framework project lists its own", () => {
    const { declarations, names } = read(
      {
        "Web.csproj": `<?xml version="1.0" encoding="utf-8"?>
          <Project ToolsVersion="15.0" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
            ${properties("<TargetFrameworkVersion>v4.7.2</TargetFrameworkVersion>")}
            ${items('<Reference Include="System.Web.Mvc, Version=5.2.7.0" /><Compile Include="models\\listed.cs" />')}
            <Import Project="$(MSBuildBinPath)\\Microsoft.CSharp.targets" />
          </Project>`,
        "Models/Listed.cs": "class Listed { }",
        "Models/Unlisted.cs": "class Unlisted { }",
      },
      "Web.csproj",
    );
    expect(names).toEqual(["Listed"]);
    expect(declarations.applicationOf(declarations.candidates[0]).project).toMatchObject({
      targetFramework: "net472",
      application: "classicWeb",
      packages: ["System.Web.Mvc"],
    });
  });
});

describe("several projects", () => {
  const files = {
    "All.sln": ["Api", "Admin", "Tests", "Gone"]
      .map((name) => `Project("{FAE04EC0}") = "${name}", "${name}\\${name}.csproj", "{1}"\r\nEndProject\r\n`)
      .join(""),
    "All.slnx": '<Solution><Folder Name="/src/"><Project Path="Api/Api.csproj" /></Folder></Solution>',
    "Api/Api.csproj": project(refersTo("..\\Core\\Core.csproj"), "Microsoft.NET.Sdk.Web"),
    "Api/Order.cs": "class Order { public Money Total; public Secret Hidden; public Same Own; } class Same { }",
    "Admin/Admin.csproj": project(),
    "Admin/Secret.cs": "class Secret { public Same Own; } class Same { }",
    "Core/Core.csproj": project(refersTo("../Base/Base.csproj")),
    "Base/Base.csproj": project(refersTo("../Core/Core.csproj")),
    "Base/Money.cs": "struct Money { }",
    "Tests/Tests.csproj": project(items('<PackageReference Include="Microsoft.NET.Test.Sdk" />')),
    "Tests/Fake.cs": "class Fake { }",
  };

  test("each sees its own types, and those that it refers to, directly or not", () => {
    const { declarations, names, problems } = read(files, "All.sln");
    const fieldTypes = (name) => declarations.find(name).fields.map(({ type }) => describeType(type));
    expect(names).toEqual(["Order", "Same", "Secret", "Same, Admin"]);
    expect(fieldTypes("Order")).toEqual(["Money", "unresolved:Secret~", "Same~"]);
    expect(fieldTypes("Secret")).toEqual(["Same, Admin~"]);
    expect(problems).toEqual(["All.sln:0: project-missing"]);
  });

  test("a library is served by the application that refers to it", () => {
    const { declarations, names } = read(files, "All.slnx");
    expect(names).toEqual(["Order", "Same"]);
    expect(declarations.applicationOf(declarations.find("Money")).project.application).toBe("web");
  });

  test("a test project holds models only if nothing else was asked for", () => {
    expect(read(files, "Api/Order.cs", "Tests/Fake.cs").names).toEqual(["Order", "Same"]);
    expect(read(files, "Tests/Fake.cs").names).toEqual(["Fake"]);
  });
});

describe("a compiled base class, attribute or enum", () => {
  const code =
    "using Common; class Heir : Entity<int> { } class Own { [Slug] public Tier Tier { get; set; } = Tier.Paid; }";
  const expectation =
    "class Heir extends Common.Entity`1<Int32>~\nclass Own\n  [Common.SlugAttribute] Common.Tier Tier = Tier 200";
  const folderWithPackage = (body) =>
    folderWith({
      "App/App.csproj": project(body),
      "App/A.cs": code,
      "packages/common/1.0/Common.dll": readFileSync(fixture("Common.dll")),
    });
  const readModels = (folder) => readDeclarations(folder, ["App/App.csproj"], { allTypes: false });

  test("is found by its hint path", () => {
    const reference =
      '<Reference Include="Common"><HintPath>..\\packages\\common\\1.0\\Common.dll</HintPath></Reference>';
    const { text, declarations } = readModels(folderWithPackage(items(reference)));
    expect(text).toBe(expectation);
    expect(declarations.find("Common.Entity`1").properties.map(({ name }) => name)).toEqual(["Id", "Tenant"]);
  });

  test("is found in a package once that is restored", () => {
    const folder = folderWithPackage(items('<PackageReference Include="Common" Version="1.0" />'));
    expect(readModels(folder).text).toContain("[unresolved:Slug]");
    const assets = {
      targets: { "net10.0": { "Common/1.0": { runtime: { "Common.dll": {} } } } },
      libraries: { "Common/1.0": { path: "common/1.0" } },
      packageFolders: { [`${folder}/packages/`]: {} },
    };
    expect(readModels(folderWith({ "App/obj/project.assets.json": JSON.stringify(assets) }, folder)).text).toBe(
      expectation,
    );
  });
});

test("a malformed project is reported where it goes wrong", () => {
  const { problems } = read({ "App.csproj": "<Project>\n<ItemGroup>\n</Project>" }, "App.csproj");
  expect(problems).toEqual(["App.csproj:3: project-malformed"]);
});
