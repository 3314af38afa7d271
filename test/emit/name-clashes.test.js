import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, generateAndLoad } from "../support/generate.js";
import { csharp } from "../support/models.js";

const clashesIn = ({ diagnostics }) =>
  diagnostics.filter(({ code }) => code === "name-clash").map(({ source, message }) => `${source.line}: ${message}`);

test("an export whose name another model's has taken is numbered, with a warning", async () => {
  const cwd = folderWith({
    "order.dto.ts": `import { IsString } from "class-validator";
      export class ValidateOrder { @IsString() code: string; }
      export class OrderSchema { @IsString() title: string; }`,
  });
  const result = await generateAndLoad({ cwd, inputs: ["."] });
  expect(clashesIn(result)).toEqual([
    '2: Several exports are named validateOrderSchema, so the one for "ValidateOrder" is exported as validateOrderSchema2.',
  ]);
  expect(result.js.validateOrderSchema({ title: "a" }).valid).toBe(true);
  expect(result.js.fieldsOf(result.js.validateOrderSchema2)).toMatchObject([{ name: "code" }]);

  const renamed = await generateAndLoad({ cwd, inputs: ["."], rename: { ValidateOrder: "Check" } });
  expect(clashesIn(renamed)).toEqual([]);
});

test("so is one of the runtime's, in any target's index", async () => {
  const cwd = folderWith({ "List.cs": csharp("public class List { [Required] public string? A { get; set; } }") });
  const result = await generateAndLoad({ cwd, inputs: ["."], targets: ["angular"] });
  expect(clashesIn(result)).toEqual([expect.stringContaining("ListForm, so rulecast's own is exported as ListForm2.")]);
  expect(readFileSync(join(result.out, "angular/index.ts"), "utf8")).toContain("type ListForm as ListForm2");
});
