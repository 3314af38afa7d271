import { expect, onTestFinished, test } from "vitest";
import { runCommand, startCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";
import { csharp, loginModel } from "../support/models.js";

const withPackageRule = (name) =>
  `public class ${name} { [Required, Packages.Unique] public string? Code { get; set; } }`;
const many = csharp(Array.from({ length: 200 }, (_, index) => withPackageRule(`M${index}`)).join("\n"));
const count = (text, part) => text.split(part).length - 1;

test("one kind is printed as its first places and a count, which the summary agrees with", async () => {
  const { out, err } = await runCommand(folderWith({ "Many.cs": many }), ["generate"]);
  expect(count(err, "[attribute-unknown]")).toBe(5);
  expect(err).toContain("…and 195 more of this kind, 200 in all.");
  expect(err).toContain("In all: 200 server-only rules. Add --verbose");
  expect(out).toContain("200 only on the server");
});

test.each([
  [["--verbose"], "[attribute-unknown]"],
  [["--reporter", "msbuild"], "rulecast-attribute-unknown"],
])("%j prints all", async (flags, code) => {
  const { err } = await runCommand(folderWith({ "Many.cs": many }), ["generate", ...flags]);
  expect(count(err, code)).toBe(200);
});

test("errors come first, and each of them", async () => {
  const broken = (index) => [
    `Z${index}.cs`,
    csharp(`public class Z${index} { [MaxLength(1 1)] public string? A { get; set; } }`),
  ];
  const files = { "Many.cs": many, ...Object.fromEntries(Array.from({ length: 7 }, (_, index) => broken(index))) };
  const { err, status } = await runCommand(folderWith(files), ["generate"]);
  expect(status).toBe(1);
  expect(err).toMatch(/^Z0\.cs:3:\d+: error/);
  expect(count(err, ": error: ")).toBe(7);
});

test("--watch prints what is new and what is gone", async () => {
  const cwd = folderWith({ "A.cs": csharp(withPackageRule("Kept")), "B.cs": csharp(withPackageRule("Old")) });
  const { printed, stop, status } = startCommand(cwd, ["generate", "--watch"]);
  onTestFinished(async () => {
    stop();
    await status;
  });
  await expect.poll(() => printed.out, { timeout: 60_000 }).toContain("Watching");
  printed.err = "";
  folderWith({ "B.cs": csharp(withPackageRule("New")) }, cwd);
  await expect.poll(() => printed.err, { timeout: 60_000 }).toMatch(/gone: .*Old\.code/);
  expect(printed.err).toContain("New.code");
  expect(printed.err).not.toContain("Kept");
});

test("inspect prints a set of options once", async () => {
  const { out } = await runCommand(folderWith({ "Many.cs": many }), ["inspect"]);
  expect(count(out, "culture:")).toBe(1);
});

test("a mistyped model name gets a suggestion", async () => {
  const { err } = await runCommand(
    folderWith({ "Login.cs": loginModel, "rulecast.config.json": '{ "models": ["LogniModel"] }' }),
    ["generate"],
  );
  expect(err).toMatch(/Did you mean .?LoginModel/);
});

test.each([
  [
    "code-needs-server",
    `public class Sample { [Free] public string? Name { get; set; } }
    public class FreeAttribute : ValidationAttribute {
      protected override ValidationResult? IsValid(object? value, ValidationContext context) {
        var store = (Store)context.GetService(typeof(Store))!;
        return store.Has(value) ? new ValidationResult("Taken.") : null;
      }
    }`,
  ],
  [
    "file-rule",
    `public class Sample { [Signed] public Microsoft.AspNetCore.Http.IFormFile? Photo { get; set; } }
    public class SignedAttribute : ValidationAttribute {
      public override bool IsValid(object? value) =>
        value is not Microsoft.AspNetCore.Http.IFormFile file || file.OpenReadStream().ReadByte() == 137;
    }`,
  ],
])("%s has a remedy that can be followed", async (code, source) => {
  const { err } = await runCommand(folderWith({ "Sample.cs": csharp(source) }), ["generate"]);
  expect(err).toContain(`[${code}]`);
  expect(err).toContain("Show the server's error after submitting");
  expect(err).not.toMatch(/subset|Add the project/i);
});
