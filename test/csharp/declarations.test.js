// Each folder in cases/ holds C# files beside what is read from them. compiler.live.test.js has .NET confirm the values.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/project.js";
import { folderWith } from "../support/generate.js";
import { describeParameters } from "./describe.js";
import { readDeclarations } from "./read.js";

const cases = join(root, "test/csharp/cases");

test.each(readdirSync(cases))("%s", async (name) => {
  const folder = join(cases, name);
  const files = readdirSync(folder).filter((file) => file.endsWith(".cs"));
  const { declarations, text, problems } = readDeclarations(folder, files);
  const endpoints = declarations.applications
    .flatMap(({ mappedHandlers }) => mappedHandlers)
    .map(({ methods, route, parameters }) => `${methods} ${route} ${describeParameters(parameters)}`);
  await expect(`${[text, ...endpoints, ...problems].join("\n")}\n`).toMatchFileSnapshot(join(folder, "expected.txt"));
});

test("positions are those of names and attributes, whatever lies before them", () => {
  const text =
    '/* 😀 */ class Größe {\r\n#if NEVER\r\n"\r\n#endif\r\n\t[Key,   Range(1,  20)]  int  Count { get; }\r\n}';
  const { declarations } = readDeclarations(folderWith({ "A.cs": text }), ["A.cs"]);
  const [{ source, properties }] = declarations.candidates;
  expect(source).toMatchObject({ line: 1, column: 16, length: 5 });
  expect(properties[0].attributes[1].source).toMatchObject({ line: 5, column: 10, length: 13 });
  expect(properties[0].source).toMatchObject({ line: 5, column: 31, length: 5 });
});

test("only the types that may be models, or take one, are parsed", () => {
  const folder = folderWith({
    "A.cs": `
      using System.ComponentModel.DataAnnotations;
      app.MapPost("/", (Body[] bodies) => bodies);
      class Annotated { [Required] public string Name { get; set; } }
      class Heir : Annotated { }
      record Positional([Required] string Name);
      interface IChecked : IValidatableObject { }
      class Checked : IChecked { }
      class Base : Microsoft.AspNetCore.Mvc.ControllerBase { }
      class Orders : Base { }
      class Page : PageModel { }
      class Function { public void Run([FromBody] Plain body) { } }
      class Actions { [HttpPost] public void Run(Plain body) { } }
      class Body { }
      class Judged { }
      class Judge : FluentValidation.AbstractValidator<Judged> { }
      class Plain { public string[] Names { get; set; } = ["[Required]"]; void Run() { Use([1]); } }
      class Service : IDisposable { }`,
  });
  const { names, declarations } = readDeclarations(folder, ["A.cs"], { allTypes: false });
  expect(names.join(" ")).toBe("Annotated Heir Positional Checked Base Orders Page Function Actions Body Judged Judge");
  expect(declarations.declared.size).toBe(names.length);
  expect(declarations.find("Plain").properties).toHaveLength(1);
});
