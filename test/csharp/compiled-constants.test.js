import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith, generateAndLoad } from "../support/generate.js";

const vault = readFileSync(new URL("../assembly/built/Vault.dll", import.meta.url));
// Only an assembly that names this namespace has its types declared.
const withoutRules = Buffer.from(vault.toString("latin1").replaceAll("DataAnnotations", "DataAnnotationz"), "latin1");

const project = `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
  <ItemGroup><Reference Include="Vault"><HintPath>refs/Vault.dll</HintPath></Reference></ItemGroup>
</Project>`;

const model = `using System.ComponentModel.DataAnnotations;
using Vault;
public class OpensAttribute : ValidationAttribute
{
    public override bool IsValid(object value) => value == null || (string)value == Vault.Keys.Start;
}
public class Hive
{
    [Range(0, Keys.Limit + 1)] public int Bees { get; set; }
    [Opens] public string Word { get; set; }
}`;

function generateWith(assembly, options) {
  const cwd = folderWith({ "App.csproj": project, "Hive.cs": model, "refs/Vault.dll": assembly });
  return generateAndLoad({ cwd, inputs: ["App.csproj"], ...options });
}

const serverOnlyIn = ({ models }) => models.flatMap(({ rules }) => rules.filter((rule) => rule.serverOnly));

test.each([
  ["with rules", vault],
  ["without rules", withoutRules],
])("constants are read from a referenced assembly %s, unless they are kept on the server", async (_, assembly) => {
  const { js, program } = await generateWith(assembly);
  expect(serverOnlyIn(program)).toEqual([]);
  expect(js.validateHive({ bees: 7352, word: "SECRET-start" }).errors).toEqual([]);
  expect(js.validateHive({ bees: 7353, word: "other" }).errors.map(({ path }) => path)).toEqual(["bees", "word"]);

  const kept = await generateWith(assembly, { keepOnServer: ["Keys.Start"] });
  expect(serverOnlyIn(kept.program).map(({ name }) => name)).toEqual(["Opens"]);
});
