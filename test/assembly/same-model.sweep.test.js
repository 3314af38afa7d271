import { join } from "node:path";
import { expect, test } from "vitest";
import { read } from "../../compiler/index.js";
import { describeDeclaration } from "../csharp/describe.js";
import { caseNames, loadCase } from "../parity/cases.js";
import { generateClient } from "../parity/client.js";
import { buildCase, buildHost } from "../parity/servers/dotnet/build.js";
import { folderWith } from "../support/generate.js";
import { buildFixtures, fixture } from "./fixtures.js";
import { comparable, declarationsIn } from "./read.js";

// This one is about what only source shows: code with branches and calls, and constraints.
const sourceOnly = "dotnet/constructors";

const cases = caseNames("dotnet")
  .filter((name) => name !== sourceOnly)
  .map(loadCase)
  .filter(({ sources }) => sources.some((file) => file.endsWith(".cs")));

test.each(cases)("$name gives the same models from its assembly as from its source", async (testCase) => {
  const assembly = await buildCase(testCase, await buildHost());
  const { diagnostics } = await read({ inputs: [assembly] });
  if (diagnostics.some(({ code }) => code.startsWith("assembly-") || code === "message-computed")) {
    // Start-up code, validators and computed messages are only seen to be there.
    expect(testCase.text).toMatch(/JsonOptions|SerializerSettings|AbstractValidator|FormatErrorMessage/);
    return;
  }
  const fromSource = await generateClient(testCase);
  const fromAssembly = await generateClient({ ...testCase, inputs: [assembly] });
  // The code of a rule or of a converter is followed in source alone.
  const isCode = ({ serverOnly }) => ["custom-code", "converter-unknown"].includes(serverOnly?.code);
  const hasCode = ({ rules }) => rules.some(isCode);
  const withCode = new Set(fromAssembly.program.models.filter(hasCode).map(({ id }) => id));
  const builtIn = ({ program }) =>
    comparable({ ...program, models: program.models.filter(({ id }) => !withCode.has(id)) });
  expect(builtIn(fromAssembly)).toEqual(builtIn(fromSource));
});

test("a FluentValidation validator in an assembly is reported", async () => {
  const folder = folderWith({
    "dotnet/fluent/Models.cs": `public class Tag { [System.ComponentModel.DataAnnotations.Required] public string Text { get; set; } }
      public class TagValidator : FluentValidation.AbstractValidator<Tag> { }`,
  });
  const assembly = await buildCase(loadCase(join(folder, "dotnet/fluent")), await buildHost());
  const { diagnostics } = await read({ inputs: [assembly] });
  expect(diagnostics.map(({ code }) => code)).toEqual(["assembly-validator"]);
});

test("the installed compilers emit what the fixtures hold (else run npm run record:assemblies)", async () => {
  const built = await buildFixtures();
  const describeAll = (file) => declarationsIn(file).candidates.map(describeDeclaration);
  for (const name of ["Shop.dll", "Ledger.dll", "Library.dll"]) {
    expect(describeAll(join(built, name))).toEqual(describeAll(fixture(name)));
  }
});
