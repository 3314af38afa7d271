// What MSBuild makes of these projects. The live test has `dotnet msbuild` confirm each expected value.

/** By the text of a property. */
export const expressions = {
  "$(MSBuildProjectFile) $(MSBuildProjectName) $(MSBuildThisFileName)": "Api.csproj Api Api",
  "$(UsingMicrosoftNETSdk) $(UsingMicrosoftNETSdkWeb) $(OutputType) $(AssemblyName)": "true true Exe Api",
  "[$(TargetFrameworkIdentifier)]": "[]",
  "$([MSBuild]::GetTargetFrameworkIdentifier('net8.0')) $([MSBuild]::GetTargetFrameworkVersion('net472'))":
    ".NETCoreApp 4.7.2",
  "$([MSBuild]::IsTargetFrameworkCompatible('$(TargetFramework)', 'net8.0'))": "True",
  "$([MSBuild]::VersionGreaterThanOrEquals('v10.0.1-rc', '9.2'))": "True",
  "$([MSBuild]::ValueOrDefault('$(Unset)', 'a, b'))": "a, b",
  "$([MSBuild]::Add(1, $([MSBuild]::Multiply(2, 3))))": "7",
  "$([MSBuild]::MakeRelative($(Top), $(MSBuildProjectFullPath)).Replace('\\', '/'))": "src/Api/Api.csproj",
  "$([MSBuild]::NormalizeDirectory($(Top), 'src', 'x', '..').Length.ToString().Equals($(Middle.Length)))": "True",
  "$([System.IO.Path]::GetFileName($([MSBuild]::GetDirectoryNameOfFileAbove($(MSBuildProjectDirectory), 'mark.txt'))))":
    "src",
  "$([System.IO.Path]::GetFileNameWithoutExtension($([System.IO.Path]::Combine('a', 'b.c.d'))))": "b.c",
  "$([System.IO.File]::Exists('$(Middle)mark.txt')) $([System.String]::IsNullOrEmpty('$(Unset)'))": "True True",
  "$([System.Text.RegularExpressions.Regex]::Replace('net10.0', '^net(\\d+).*', '$1'))": "10",
  "$([System.Text.RegularExpressions.Regex]::IsMatch($(TargetFramework), '^net\\d+$'))": "False",
  "$(TargetFramework.Substring(3).Split('.')[0]) $(TargetFramework.TrimStart('n').ToUpper())": "10 ET10.0",
  "$(MSBuildProjectName.StartsWith('API', System.StringComparison.OrdinalIgnoreCase))": "True",
  "$([System.String]::Copy('a)b').Replace(`)`, &quot;(&quot;))": "a(b",
  "a%3Bb": "a;b",
};

export const conditions = {
  "'$(Unset)' == '' and !('a' != 'A' or false)": true,
  "$(TargetFramework.Contains('10'))": true,
  "$(TargetFramework.Replace('net', '')) &gt;= 9": true,
  "'1.2.10' &lt; '1.2.9'": false,
  "'1.0' == '1' AND 'on' == 'True'": true,
  "Exists('../mark.txt') and !Exists('$(Unset)') and HasTrailingSlash('$(Top)')": true,
  "'$(Configuration)|$(Platform)' == 'Release|AnyCPU'": false,
};

const imports = [
  '<Import Project="$([MSBuild]::GetPathOfFileAbove($(MSBuildThisFile), $(MSBuildThisFileDirectory)..))" />',
  '<ImportGroup Condition="true"><Import Project="../build/grouped.props" /></ImportGroup>',
  '<Import Project="../build/each/*.props" />',
  `<Import Project="$([System.IO.Path]::GetFullPath('$(MSBuildThisFileDirectory)../build/full.props'))" />`,
  `<Import Project="$([MSBuild]::NormalizeDirectory('$(Top)', 'build'))one.props;..\\build\\two.props" />`,
  '<Import Project="absent.props" Condition="Exists(\'absent.props\')" />',
];

const notes = (name, more = "") =>
  `<Project><PropertyGroup><Imported>$(Imported) ${name}</Imported>${more}</PropertyGroup></Project>`;
const library = '<Project Sdk="Microsoft.NET.Sdk" />';
const sources = `Api/Program.cs Api/Tools/bin/Nested.cs Api/bin/Built.cs Api/obj/Made.cs Api/.hidden/Hidden.cs
  Api/Old/Old.cs Api/Drafts/Draft.cs Api/Early.cs Api/wwwroot/Sample.cs Shared/Shared.cs Linked/A.cs Linked/B.cs
  Linked/Deep/C.cs Linked/D.g.cs`;

export const files = {
  "Directory.Build.props": notes("top", "<Top>$(MSBuildThisFileDirectory)</Top><Nullable>enable</Nullable>"),
  "Directory.Packages.props": notes("packages"),
  "Directory.Build.targets": notes("$(TargetFrameworkIdentifier) $(TargetFrameworkVersion)"),
  ...Object.fromEntries(
    ["grouped", "each/b", "each/a", "full", "one", "two"].map((name) => [`build/${name}.props`, notes(name)]),
  ),
  "src/mark.txt": "",
  "src/Directory.Build.props": `<Project>
    ${imports.join("\n")}
    <PropertyGroup><Middle>$(MSBuildThisFileDirectory)</Middle></PropertyGroup>
    <ItemGroup><Compile Remove="Early.cs" /></ItemGroup>
  </Project>`,
  "src/Shared/Shared.projitems": `<Project>
    <ItemGroup><Compile Include="$(MSBuildThisFileDirectory)Shared.cs" /></ItemGroup>
  </Project>`,
  "src/Api/Api.csproj": `<Project Sdk="Microsoft.NET.Sdk.Web">
    <PropertyGroup>
      <TargetFramework>net10.0</TargetFramework>
      <DefineConstants>$(DefineConstants);LONG_NOTES</DefineConstants>
      <DefaultItemExcludes>$(DefaultItemExcludes);Drafts/**</DefaultItemExcludes>
      ${Object.keys(expressions)
        .map((text, index) => `<E${index}>${text}</E${index}>`)
        .join("\n")}
      ${Object.keys(conditions)
        .map((text, index) => `<C${index} Condition="${text}">holds</C${index}>`)
        .join("\n")}
    </PropertyGroup>
    <Import Project="..\\Shared\\Shared.projitems" Label="Shared" />
    <ItemGroup>
      <Links Include="../Linked/**/*.cs" Exclude="../Linked/B.cs;../**/*.g.cs" />
      <Names Include="B" Kind="wanted" />
      <Names Include="Absent" />
      <Compile Include="@(Links);@(Names->WithMetadataValue('Kind', 'wanted')->'../Linked/%(Identity).cs')" />
      <Compile Remove="Old\\**" Condition="'@(Links)' != '' and '$(TargetFrameworkIdentifier)' == '.NETCoreApp'" />
      <ProjectReference Include="../Parts/**/*.csproj" Exclude="../Parts/*.Tests/*.csproj" />
    </ItemGroup>
  </Project>`,
  "src/Parts/Gears/Gears.csproj": library,
  "src/Parts/More/Axles/Axles.csproj": library,
  "src/Parts/Gears.Tests/Gears.Tests.csproj": library,
  ...Object.fromEntries(sources.split(/\s+/).map((name) => [`src/${name}`, ""])),

  "apps/app.cs": `#!/usr/bin/env dotnet
    // Directives stand among comments.
    #:sdk Microsoft.NET.Sdk.Web
    #:property Nullable=disable
    #:property DefineConstants=$(DefineConstants);SCRIPT
    #:project ../src/Parts/Gears
    #:include models/*.cs
    Console.WriteLine();`,
  "apps/models/Order.cs": "#:property CheckForOverflowUnderflow=true\n",
  "apps/Other.cs": "",
};

/** Paths start from the top folder. */
export const expected = {
  "src/Api/Api.csproj": {
    properties: {
      Nullable: "enable",
      Imported: " top grouped each/a each/b full one two packages .NETCoreApp v10.0",
      ...Object.fromEntries(Object.values(expressions).map((value, index) => [`E${index}`, value])),
      ...Object.fromEntries(Object.values(conditions).map((holds, index) => [`C${index}`, holds ? "holds" : ""])),
    },
    items: {
      Compile: "Api/Early Api/Program Api/Tools/bin/Nested Shared/Shared Linked/A Linked/Deep/C Linked/B"
        .split(" ")
        .map((name) => `src/${name}.cs`),
      ProjectReference: ["src/Parts/Gears/Gears.csproj", "src/Parts/More/Axles/Axles.csproj"],
    },
  },
  "apps/app.cs": {
    properties: {
      Nullable: "disable",
      ImplicitUsings: "enable",
      TargetFramework: "net10.0",
      CheckForOverflowUnderflow: "true",
      AssemblyName: "app",
    },
    items: { Compile: ["apps/models/Order.cs", "apps/app.cs"], ProjectReference: ["src/Parts/Gears/Gears.csproj"] },
  },
};
