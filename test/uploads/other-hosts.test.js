import { expect, test } from "vitest";
import { readApplication } from "../endpoints/application.js";
import { folderWith, generateAndLoad } from "../support/generate.js";
import { projectWith } from "../typescript/reading.js";
import { partsOf } from "./application.js";

const file = (name, size) => new File(["x".repeat(size)], name, { type: "image/png" });
const messagesOf = ({ errors }) => errors.map(({ message }) => message);

async function looseFile(source, dotnet) {
  const cwd = folderWith({ "Upload.cs": `using System.ComponentModel.DataAnnotations; ${source}` });
  return generateAndLoad({ cwd, inputs: ["Upload.cs"], dotnet });
}

test("a loose file's rules on uploads run too, and its form has the names of its properties", async () => {
  const { js } = await looseFile(
    `public class Upload : IValidatableObject {
      public bool IsSigned { get; set; }
      [Required] public IFormFile? Scan { get; set; }
      public IEnumerable<ValidationResult> Validate(ValidationContext context) {
        if (Scan is { Length: > 3 }) yield return new("Too large.", [nameof(Scan)]);
      }
    }`,
    { naming: "snakeCaseLower" },
  );
  const payload = { is_signed: true, scan: file("a", 4) };
  expect(messagesOf(js.validateUpload(payload))).toEqual(["Too large."]);
  expect(partsOf(js.toFormData(js.uploadSchema, payload))).toEqual(["IsSigned=true", "Scan=<a|image/png|4>"]);
});

test("classic MVC's file has its size in ContentLength", async () => {
  const { js } = await looseFile(
    `using System.Web;
    public class SmallAttribute : ValidationAttribute {
      public override bool IsValid(object value) {
        var file = value as HttpPostedFileBase;
        return file == null || (file.ContentLength < 4 && file.FileName.EndsWith(".png", StringComparison.Ordinal));
      }
    }
    public class Upload { [Small] public HttpPostedFileBase Scan { get; set; } }`,
    { profile: "mvc5" },
  );
  const files = [null, file("a.png", 3), file("a.png", 4), file("a.gif", 3)];
  expect(files.map((Scan) => js.validateUpload({ Scan }).valid)).toEqual([true, true, false, false]);
});

test("a model that comes as JSON and as a form is posted under the form's names, and keeps JSON's line breaks", async () => {
  const { js } = await readApplication({
    types: `public class Note { [Required, MaxLength(3), JsonPropertyName("body_text")] public string? Text { get; set; }
        [Required, MaxLength(3)] public string? Title { get; set; } }
      public class NotesController : Controller {
        [HttpPost("a")] public bool A([FromBody] Note n) => ModelState.IsValid;
        [HttpPost("b")] public bool B(Note n) => ModelState.IsValid;
      }`,
  });
  const payload = { body_text: "a", title: "a\nb" };
  expect(js.validateNote(payload).valid).toBe(true);
  expect(js.validateNoteForNotesB({ ...payload, text: "a" }).valid).toBe(false);
  expect(partsOf(js.toFormData(js.noteSchema, payload, { prefix: "n" }))).toEqual(["n.text=a", "n.title=a\r\nb"]);
});

test("NestJS gets brackets, and a file beside the model's members", async () => {
  const cwd = projectWith({
    "photos.ts": `export class Size { @t.Type(() => Number) @v.IsNumber() width: number }
      export class Photo {
        @v.MaxLength(3) title: string;
        @v.IsArray() tags: string[];
        @v.ValidateNested() @t.Type(() => Size) size: Size;
      }
      @nest.Controller("photos") export class Photos {
        @nest.Post() add(@nest.Body(new nest.ValidationPipe()) photo: Photo, @nest.UploadedFile() file: unknown) {}
      }`,
  });
  const { js } = await generateAndLoad({ cwd, inputs: ["."] });
  const payload = { title: "a\nb", tags: ["x"], size: { width: 1.5 }, file: file("a", 1) };
  expect(partsOf(js.toFormData(js.photoSchema, payload))).toEqual([
    "title=a\r\nb",
    "tags[0]=x",
    "size[width]=1.5",
    "file=<a|image/png|1>",
  ]);
  expect(js.validatePhoto(payload).errors.map(({ path }) => path)).toEqual(["title"]);
  expect(() => js.toFormData(js.photoSchema, null)).toThrow("The payload of Photo must be an object.");
});
