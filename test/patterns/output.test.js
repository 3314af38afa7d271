import { expect, test } from "vitest";
import { folderWith, generateAndLoad } from "../support/generate.js";

const source = String.raw`using System.ComponentModel.DataAnnotations;
public class Person {
  [RegularExpression(@"\p{Lu}\w*\b \d")] public string? Name { get; set; }
  [RegularExpression(@"^(\w+\s?)*$")] public string? Words { get; set; }
}`;

test("generated code puts Unicode classes together at load, and a slow pattern is warned of", async () => {
  const { js, diagnostics } = await generateAndLoad({ cwd: folderWith({ "Person.cs": source }) });
  const verdicts = ["Émile ٣", "émile ٣", "Émile x"].map((name) => js.validatePerson({ name }).valid);
  expect(verdicts).toEqual([true, false, false]);
  expect(diagnostics.map(({ code, source }) => [code, source.line])).toEqual([["pattern-may-backtrack", 4]]);
});
