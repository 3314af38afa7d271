import { expect, test } from "vitest";
import { readProject } from "../typescript/reading.js";
import { readApplication } from "./application.js";

const note = "public class Note { [MaxLength(3)] public string? Text { get; set; } }";

async function prefixesOf({ types = "", ...application }) {
  const { inspection } = await readApplication({ types: `${note}\n${types}`, ...application });
  return inspection.endpoints.map(({ prefix }) => prefix);
}

test.each([
  ["Note note", "", undefined],
  ['[Bind(Prefix = "Input")] Note note', "", "Input"],
  ['[Bind(Prefix = "")] Note text', "", undefined],
  ['[FromForm(Name = "p")] Note note', "", "p"],
  ['[FromQuery(Name = "q")] Note note', "", "q"],
  ["Note text", "", "text"],
  ["[FromBody] Note text", "", undefined],
  ["", 'await TryUpdateModelAsync(new Note(), "note", n => n.Text);', "note"],
  ["", "await TryUpdateModelAsync(new Note());", undefined],
])("an action with (%s) { %s } has the prefix %s", async (parameter, body, prefix) => {
  const types = `public class NotesController : Controller { [HttpPost("n")] public async Task Add(${parameter}) { ${body} } }`;
  expect(await prefixesOf({ types })).toEqual([prefix]);
});

test.each([
  ["[BindProperty] public Note Input { get; set; }", "Input"],
  ['[BindProperty(Name = "n")] public Note Input { get; set; }', "n"],
  ["[BindProperty, MaxLength(3)] public string? Title { get; set; }", undefined],
])("a page with %s has the prefix %s", async (property, prefix) => {
  const types = `public class EditModel : PageModel { ${property} public void OnPost() { } }`;
  expect(await prefixesOf({ types, services: "services.AddRazorPages();", routes: "app.MapRazorPages();" })).toEqual([
    prefix,
  ]);
});

test("a minimal API takes bare names", async () => {
  const routes = 'app.MapPost("/n", ([FromForm(Name = "p")] Note note) => 1);';
  expect(await prefixesOf({ services: "services.AddValidation();", routes })).toEqual([undefined]);
});

test("NestJS takes a model from the member that @Body names", async () => {
  const { program } = await readProject({
    "users.ts": `export class User { @v.IsInt() age: number }
      @nest.Controller("users") export class Users {
        @nest.Post("a") add(@nest.Body("user", new nest.ValidationPipe()) user: User) {}
        @nest.Post("b") put(@nest.Body(new nest.ValidationPipe()) user: User) {}
      }`,
  });
  expect(program.endpoints.map(({ prefix }) => prefix)).toEqual(["user", undefined]);
});
