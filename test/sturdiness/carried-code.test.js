import { expect, test } from "vitest";
import { folderWith, generateAndLoad } from "../support/generate.js";

/** The diagnostics of a field's decorators, given that the output loads. */
async function codesOf(decorators) {
  const source = `import { IsString, Matches, ValidateIf } from "class-validator";
    const words = /^(\\w+\\s?)*$/;
    export class A { ${decorators} @IsString() b: string; }`;
  const { diagnostics } = await generateAndLoad({ cwd: folderWith({ "a.ts": source }) });
  return diagnostics.map(({ code }) => code);
}

test.each([
  "@Matches(words)",
  '@Matches("^(a|aa)+$")',
  "@Matches(/^(a|A)+$/i)",
  "@ValidateIf((a) => words.test(a.b))",
  "@ValidateIf((a) => /^(x+)+y/.test(a.b))",
])("%s is warned of, since it can backtrack badly", async (decorator) => {
  expect(await codesOf(decorator)).toEqual(["pattern-may-backtrack"]);
});

test.each([
  String.raw`@Matches(/^(\w+\s)*\w*$/)`,
  "@Matches(/^(a|A)+$/)",
  String.raw`@Matches(/^(\u{1F600})+$/u)`,
  "@ValidateIf((a) => (a.b && a.c) ?? (a.d || a.e))",
])("%s is carried without a word", async (decorator) => {
  expect(await codesOf(decorator)).toEqual([]);
});

test.each(["a.b && a.c ?? a.d", "a.b ?? a.c || a.d", "/(/.test(a.b)"])(
  "%s, which is no JavaScript, stays out of the output",
  async (condition) => {
    expect(await codesOf(`@ValidateIf((a) => ${condition})`)).toContain("not-carried");
  },
);
