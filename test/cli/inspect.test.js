import { expect, test } from "vitest";
import { runCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";
import { accountModel, csharp } from "../support/models.js";

test("--json keeps the keys of version 1", async () => {
  const { out, status } = await runCommand(folderWith({ "Account.cs": accountModel }), ["inspect", "--json"]);
  const place = (line, column) => ({ file: "Account.cs", line, column });
  const reason = { code: expect.any(String), message: expect.any(String), remedy: expect.any(String) };
  const required = { name: "Required", runsOn: "client", implicit: false, messages: ["The Email field is required."] };
  expect(status).toBe(0);
  expect(JSON.parse(out)).toMatchObject({
    version: 1,
    models: [
      {
        name: "Account",
        ...place(3, 14),
        server: { profile: "api", options: { culture: "en-US" } },
        fields: [
          {
            ...{ name: "email", declaredName: "Email", label: "Email", type: "string" },
            rules: [
              { ...required, ...place(5, 6) },
              { name: "Unique", runsOn: "server", reason, ...place(5, 17) },
            ],
          },
          { name: "tenant", type: "integer", rules: [] },
        ],
        rules: [],
      },
    ],
    carried: [],
    diagnostics: [{ severity: "server-only", ...reason, ...place(5, 17) }],
    summary: { models: 1, rules: 2, client: 1, serverOnly: 1 },
  });
});

test("an inherited rule counts once, and an implicit one not at all", async () => {
  const cwd = folderWith({
    "Models.cs": csharp(`public class Base { [MaxLength(5)] public string Name { get; set; } = null!; }
      public class First : Base {} public class Second : Base {}`),
  });
  const { out } = await runCommand(cwd, ["inspect"]);
  expect(out).toMatch(/^First Models\.cs:4\n {2}name {2}string {2}.*Required \(implicit\)/m);
  expect(out).toContain("3 models, 1 rule: 1 on the client, 0 only on the server.");
});

test.each([
  ["", false],
  ["public string? Note { get; set; }", true],
  ["\n#nullable enable\npublic string? Note { get; set; }", false],
])("with no project file, a plain string beside %j is implicitly required: %s", async (other, isRequired) => {
  const cwd = folderWith({
    "A.cs": csharp(`public class A { [MaxLength(5)] public string Name { get; set; } ${other} }`),
  });
  expect((await runCommand(cwd, ["inspect"])).out.includes("Required (implicit)")).toBe(isRequired);
});
