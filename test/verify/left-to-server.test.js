import { expect, test } from "vitest";
import { folderWith, generateAndLoad } from "../support/generate.js";

const csharp = `using System.ComponentModel.DataAnnotations;
public class Note : IValidatableObject {
  [MinLength(3), EmailAddress] public string? Text { get; set; }
  public int Size { get; set; }
  public IEnumerable<ValidationResult> Validate(ValidationContext context) {
    if (Size > 5) yield return new ValidationResult("Too large.");
  }
}`;
const typescript = `import { IsEmail, MinLength } from "class-validator";
export class Note { @MinLength(3) @IsEmail() text!: string; }`;

test.each([
  ["Note.cs", csharp, "Note.text.MinLength", { text: "a" }, 2],
  ["Note.cs", csharp, "Note.Validate", { size: 6 }, 1],
  ["note.ts", typescript, "Note.text.MinLength", { text: "a" }, 2],
])('in %s, "server" takes one rule from the client and accepts that', async (file, source, key, body, failures) => {
  const cwd = folderWith({ [file]: source });
  const before = await generateAndLoad({ cwd });
  const after = await generateAndLoad({ cwd, rules: { [key]: "server" }, strict: true });
  expect(before.js.validateNote(body).errors).toHaveLength(failures);
  expect(after.js.validateNote(body).errors).toHaveLength(failures - 1);
  expect(after.summary).toEqual({ ...before.summary, client: before.summary.client - 1, serverOnly: 1 });
});
