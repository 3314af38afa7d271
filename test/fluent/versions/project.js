// One small server, built against each release of FluentValidation that changed what it says.
import { readFileSync } from "node:fs";
import { folderWith } from "../../support/generate.js";

export const versions = ["9.5.4", "10.4.0", "11.11.0", "12.1.1"];
export const recordingFile = new URL("answers.recording.json", import.meta.url);

const valid = { address: { postCode: "1234" }, price: 1, count: 1, note: "a" };

export const bodies = [
  {},
  { address: { postCode: "" } },
  { tags: ["long", "", "longer", " "] },
  { tags: ["long", "a", "longer"] },
  { price: 0.001 },
  { price: 123.4 },
  { count: -1 },
  { count: 0, note: " " },
  { code: "a" },
  { code: "a!" },
  ...["a@b.co", "a@b", "a@b.co.", "a@b..co", "a@b.c-o"].map((email) => ({ email })),
  { inner: { a: "", b: "" } },
  { inner: { a: "ab", b: "x" } },
].map((change) => ({ ...valid, ...change }));

export function projectFor(version) {
  const source = (name) => [name, readFileSync(new URL(name, import.meta.url), "utf8")];
  return folderWith({
    ...Object.fromEntries(["Basket.cs", "Program.cs"].map(source)),
    "Server.csproj": `<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup>
        <OutputType>Exe</OutputType>
        <TargetFramework>net10.0</TargetFramework>
        <ImplicitUsings>enable</ImplicitUsings>
        <Nullable>enable</Nullable>
        <UseAppHost>false</UseAppHost>
        <NuGetAudit>false</NuGetAudit>
        <DefineConstants>V${Number.parseInt(version, 10)}</DefineConstants>
      </PropertyGroup>
      <ItemGroup><PackageReference Include="FluentValidation" Version="${version}" /></ItemGroup>
    </Project>`,
  });
}
