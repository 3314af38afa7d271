import { describe, expect, test } from "vitest";
import { dotnetVersion, reportUnfollowedVersion } from "../../compiler/read/dotnet/versions.js";
import { folderWith, generateAndLoad } from "../support/generate.js";
import { csharp } from "../support/models.js";

function clientOf(code, dotnet = {}) {
  const cwd = folderWith({ "Models.cs": csharp(code) });
  return generateAndLoad({ cwd, inputs: ["Models.cs"], targets: ["js"], dotnet });
}

function rulesOf({ program }, name) {
  const { rules } = program.models.find((model) => model.name === name);
  return rules.filter(({ implicit }) => !implicit).map((rule) => [rule.name, rule.serverOnly?.code]);
}

const messagesOf = ({ errors }) => errors.map(({ message }) => message);

describe("target frameworks", () => {
  test.each([
    ["net8.0", 8],
    ["net8.0-windows10.0.19041", 8],
    ["NET9.0", 9],
    ["net8", 8],
    ["net11.0", 11],
    ["netcoreapp3.1", 3],
    ["net48", undefined],
    ["net4.8", undefined],
    ["netstandard2.0", undefined],
  ])("%s is .NET %s", (name, version) => {
    expect(dotnetVersion(name)).toBe(version);
  });

  test.each([
    ["net8.0-windows;net11.0", []],
    ["net472", []],
    [undefined, []],
    ["netcoreapp2.1", ["netcoreapp2.1 as 8"]],
    ["net6.0; net7.0-windows;net8.0", ["net6.0 as 8", "net7.0-windows as 8"]],
    ["net12.0", ["net12.0 as 11"]],
  ])("%s is warned of as %j", (name, expected) => {
    const reported = [];
    const report = (_, __, { targetFramework, nearest }) => reported.push(`${targetFramework} as ${nearest}`);
    reportUnfollowedVersion(name, undefined, { report });
    expect(reported).toEqual(expected);
  });
});

describe("asynchronous rules", () => {
  const owner = `
    public class FreeNameAttribute : AsyncValidationAttribute
    {
        protected override ValidationResult? IsValid(object? value, ValidationContext c) => throw new NotSupportedException();
        protected override async Task<ValidationResult?> IsValidAsync(object? value, ValidationContext c, CancellationToken t)
        {
            await Task.Delay(1);
            return null;
        }
    }
    public class Owner : IAsyncValidatableObject
    {
        [Required, FreeName] public string? Name { get; set; }
        public IEnumerable<ValidationResult> Validate(ValidationContext c) { throw new InvalidOperationException("Await it."); }
        public async IAsyncEnumerable<ValidationResult> ValidateAsync(ValidationContext c, CancellationToken t) { yield break; }
    }
    public class Bare : IAsyncValidatableObject
    {
        public string? Name { get; set; }
        IEnumerable<ValidationResult> IValidatableObject.Validate(ValidationContext c) => throw new NotSupportedException();
        async IAsyncEnumerable<ValidationResult> IAsyncValidatableObject.ValidateAsync(ValidationContext c, CancellationToken t) { yield break; }
    }`;

  test.each(["api", "minimal", "validator"])("with twins that only throw stay on the %s server", async (profile) => {
    const client = await clientOf(owner, { profile });
    expect(rulesOf(client, "Owner")).toEqual([
      ["Required", undefined],
      ["FreeName", "rule-asynchronous"],
      ["ValidateAsync", "rule-asynchronous"],
    ]);
    expect(rulesOf(client, "Bare")).toEqual([["ValidateAsync", "rule-asynchronous"]]);
    expect(client.js.validateOwner({ name: "Ann" }).valid).toBe(true);
  });

  test("MiniValidation's own interface, and its attributes on a class, stay on the server", async () => {
    const client = await clientOf(
      `public class WholeAttribute : ValidationAttribute { public override bool IsValid(object? value) => false; }
      [Whole]
      public class Order : MiniValidation.IAsyncValidatableObject
      {
          public string? Name { get; set; }
          public Task<IEnumerable<ValidationResult>> ValidateAsync(ValidationContext context) => Lookup(Name);
      }`,
      { profile: "miniValidation" },
    );
    expect(rulesOf(client, "Order")).toEqual([
      ["Whole", "class-rule-on-holder"],
      ["ValidateAsync", "rule-asynchronous"],
    ]);
  });
});

test.each([
  ["public union Pet(Cat, int);", "Pet?"],
  ["public partial union Pet(Cat, int) : IComparable { public int CompareTo(object? other) => 0; }", "List<Pet>"],
  ["public union Pet<T>(T, int) where T : class;", "Pet<Cat>"],
  [
    "[System.Runtime.CompilerServices.Union] public struct Pet { public Pet(Cat value) { } public object? Value { get; } }",
    "Pet",
  ],
])("%s is reported as a union", async (declaration, type) => {
  const { diagnostics, js } = await clientOf(`public record Cat(string Name);
    ${declaration}
    public class Home { [MinLength(2)] public string? Street { get; set; } public ${type} Pet { get; set; } }`);
  expect(diagnostics.map(({ code }) => code)).toEqual(["union-not-read"]);
  expect(js.validateHome({ street: "a", pet: [1] }).errors.map(({ path }) => path)).toEqual(["street"]);
});

test("without validateAllProperties, only [Required] and Validate run", async () => {
  const cwd = folderWith({
    "App.csproj": `<Project Sdk="Microsoft.NET.Sdk.Web">
      <PropertyGroup><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings></PropertyGroup>
    </Project>`,
    "Program.cs": `using System.ComponentModel.DataAnnotations;
      var app = WebApplication.CreateBuilder(args).Build();
      app.MapPost("/notes", (Note note) =>
      {
          var results = new List<ValidationResult>();
          if (!Validator.TryValidateObject(note, new ValidationContext(note), results)) return Results.BadRequest(results);
          return Results.Ok();
      });
      app.Run();

      public class Note : IValidatableObject
      {
          [MinLength(3), Required] public string Text { get; set; }
          public IEnumerable<ValidationResult> Validate(ValidationContext c) { if (Text == "x") yield return new("No x."); }
      }`,
  });
  const { diagnostics, js } = await generateAndLoad({ cwd, inputs: ["App.csproj"], targets: ["js"] });
  expect(diagnostics.map(({ code }) => code)).toEqual(["only-required-runs"]);
  expect(messagesOf(js.validateNote({}))).toEqual(["The Text field is required."]);
  expect(messagesOf(js.validateNote({ text: "a" }))).toEqual([]);
  expect(messagesOf(js.validateNote({ text: "x" }))).toEqual(["No x."]);
});
