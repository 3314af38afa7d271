// No recording can serve here, since the library's translations are read from its assembly.
import { join } from "node:path";
import { expect, test } from "vitest";
import { check } from "../parity/check.js";
import { generateClient, loadCase } from "../parity/index.js";
import { problemsIn } from "../parity/report.js";
import { buildHost } from "../parity/servers/dotnet/build.js";
import { surveyLive } from "../parity/survey.js";
import { folderWith, scratchFolder } from "../support/generate.js";
import { resx } from "./support.js";

const project = (library) => `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable></PropertyGroup>
  <ItemGroup>
    <FrameworkReference Include="Microsoft.AspNetCore.App" />
    <Reference Include="FluentValidation" HintPath="${library}" />
  </ItemGroup>
</Project>`;

const source = `using FluentValidation;
using Microsoft.Extensions.Localization;
namespace Shop;
public class Texts {
  public static System.Resources.ResourceManager ResourceManager { get; } = new(typeof(Texts));
  public static string Town => ResourceManager.GetString("Town")!;
}
public class ParcelValidator : AbstractValidator<Parcel> {
  public ParcelValidator(IStringLocalizer<Texts> localizer) {
    RuleFor(x => x.Town).NotEmpty().Length(2, 5).WithName(_ => Texts.Town);
    RuleFor(x => x.Code).MaximumLength(3).WithMessage(_ => localizer["Long"]).Matches("^a").WithMessage(localizer["Absent"]);
    RuleFor(x => x.Weight).InclusiveBetween(0.5m, 9.5m);
  }
}
public class Parcel { public string? Town { get; set; } public string? Code { get; set; } public decimal Weight { get; set; } }`;

test.each(["de-AT", "cs-CZ"])("FluentValidation's messages in %s", async (culture) => {
  const files = {
    "Shop.csproj": project(join(await buildHost(), "FluentValidation.dll")),
    "Texts.cs": source,
    "Texts.resx": resx({ Town: "Town", Long: "{PropertyName} is {TotalLength} long." }),
    "Texts.de.resx": resx({ Town: "Ort", Long: "{TotalLength} Zeichen sind zu viel für {PropertyName}." }),
    "Texts.cs.resx": resx({ Town: "Obec" }),
  };
  const testCase = loadCase(folderWith(files, join(scratchFolder(), "dotnet/fluent")));
  const survey = await surveyLive({ ...testCase, config: { culture } });
  const client = await generateClient({ ...testCase, config: { culture, translates: true } });
  expect(problemsIn(check(testCase, survey, client)).join("\n")).toBe("");
});
