// What a scaffold sends, for each kind of endpoint. All scaffolds share the code that decides it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { JSDOM } from "jsdom";
import { expect, test, vi } from "vitest";
import { runCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";

const usings = "using System.ComponentModel.DataAnnotations; using Microsoft.AspNetCore.Mvc;";
const note = "public class Note { [Required] public string? Text { get; set; } }";

function controller(actions, model = note) {
  return {
    "server/Notes.cs": `${usings} ${model}
      [ApiController, Route("api/notes")] public class NotesController : ControllerBase { ${actions} }`,
  };
}

/** Scaffolds `Note`, and runs the page with a `fetch` that accepts everything. */
async function openPage(files, { query = "", record } = {}) {
  const cwd = folderWith({ ".git/HEAD": "", ...files });
  const { status, err } = await runCommand(cwd, ["generate", "server", "--scaffold", "Note", "--format", "script"]);
  expect(status, err).toBe(0);
  const textOf = (path) => readFileSync(join(cwd, path), "utf8");
  const url = `http://localhost/note-form.html${query}`;
  const { window } = new JSDOM(textOf("forms/note-form.html"), { url, runScripts: "outside-only" });
  const requests = [];
  window.fetch = async (url, { method = "GET", headers, body } = {}) => {
    requests.push({ method, url, headers, body: body instanceof window.FormData ? Object.fromEntries(body) : body });
    return Response.json(record ?? {});
  };
  const script = textOf("forms/note-form.js");
  window.eval(textOf("generated/js/index.js"));
  window.eval(script);
  const { document } = window;
  async function save() {
    const input = document.querySelector("[name=text]");
    input.value ||= "Hi";
    document.forms[0].requestSubmit();
    await vi.waitFor(() => expect(document.querySelector(".status").textContent).toBe("Saved."));
    return requests.at(-1);
  }
  return { window, document, script, err, requests, save };
}

const createAndUpdate = controller(`
  [HttpPost("preview")] public void Preview(Note note) {}
  [HttpPatch("{id}")] public void Patch(int id, Note note) {}
  [HttpPost] public void Post(Note note) {}
  [HttpPut("{id:int}")] public void Put(int id, Note note) {}`);

test("a blank form goes to the endpoint that creates, and a record to the one that updates", async () => {
  const { window, script, save } = await openPage(createAndUpdate);
  const json = { headers: { "Content-Type": "application/json" }, body: '{"text":"Hi"}' };
  expect(await save()).toEqual({ method: "POST", url: "/api/notes", ...json });
  window.edit({ id: 7, text: "Old" });
  expect(await save()).toMatchObject({ method: "PUT", url: "/api/notes/7", body: '{"text":"Old"}' });
  window.edit({ text: "Old" }, { id: 8 });
  expect((await save()).url).toBe("/api/notes/8");
  expect(script).toContain("// The server also takes this model at POST /api/notes/preview, PATCH /api/notes/{id}.");
});

test("a page loads the record that its query names", async () => {
  const { document, requests, save } = await openPage(createAndUpdate, { query: "?id=7", record: { text: "Old" } });
  await vi.waitFor(() => expect(document.querySelector("[name=text]").value).toBe("Old"));
  await save();
  expect(requests.map(({ method, url }) => `${method} ${url}`)).toEqual(["GET /api/notes/7", "PUT /api/notes/7"]);
});

test("without an endpoint, the address is a guess and says so", async () => {
  const { script, save } = await openPage({ "server/Note.cs": `${usings} ${note}` });
  expect(await save()).toMatchObject({ method: "POST", url: "/api/note" });
  expect(script).toContain("No endpoint was found");
});

test("a posted form is multipart, under its prefix, with the page's antiforgery token", async () => {
  const { document, save } = await openPage(
    controller('[HttpPost] public void Add([FromForm(Name = "Input")] Note note) {}'),
  );
  document.body.insertAdjacentHTML("beforeend", '<input type="hidden" name="__RequestVerificationToken" value="t1">');
  expect((await save()).body).toEqual({ "Input.text": "Hi", __RequestVerificationToken: "t1" });
});

test("JSON has the token in a header, from the page or from its cookie", async () => {
  const { document, save } = await openPage(createAndUpdate);
  document.cookie = "XSRF-TOKEN=t%2B2";
  expect((await save()).headers["X-XSRF-TOKEN"]).toBe("t+2");
  document.body.insertAdjacentHTML("beforeend", '<input type="hidden" name="__RequestVerificationToken" value="t1">');
  document.querySelector(".status").replaceChildren();
  expect((await save()).headers.RequestVerificationToken).toBe("t1");
});

test("a model that is read from the query is sent there", async () => {
  const { save } = await openPage(controller("[HttpGet] public void Find([FromQuery] Note note) {}"));
  expect(await save()).toEqual({ method: "GET", url: "/api/notes?text=Hi", headers: undefined, body: undefined });
});

test("each variant is written as its own endpoint binds it", async () => {
  const { window, script, save } = await openPage(
    controller(`[HttpPost] public void Create(Note note) {}
      [HttpPost("{id}")] public void Save(int id, [FromForm] Note note) {}`),
  );
  expect((await save()).body).toBe('{"text":"Hi"}');
  window.edit({ id: 3, text: "Old" });
  expect(await save()).toMatchObject({ method: "POST", url: "/api/notes/3", body: { text: "Old" } });
  expect(script).toContain("toFormData(noteForNotesSaveSchema, payload)");
});

test("a form that goes to one variant has that variant's rules", async () => {
  const { script } = await openPage(
    controller(`[HttpPost] public void Create(Note note) {}
      [HttpGet] public void Find([FromQuery] Note note) {}`),
  );
  expect(script).toContain("bindForm(element, noteForNotesCreateSchema,");
});

test("a file has an input unless the endpoint takes JSON", async () => {
  const model = `public class Note { [Required] public string? Text { get; set; }
    public Microsoft.AspNetCore.Http.IFormFile? Scan { get; set; } }`;
  const posted = await openPage(controller("[HttpPost] public void Add([FromForm] Note note) {}", model));
  expect(posted.document.querySelector("[name=scan]").type).toBe("file");
  const json = await openPage(controller("[HttpPost] public void Add([FromBody] Note note) {}", model));
  expect(json.err).toContain("The scaffold has no input for Note.scan: JSON cannot carry a file.");
});

test("NestJS gets the model under its body key", async () => {
  const { save } = await openPage(
    {
      "server/notes.ts": `import { Body, Controller, Post, ValidationPipe } from "@nestjs/common";
      import { IsNotEmpty } from "class-validator";
      export class Note { @IsNotEmpty() text!: string; }
      @Controller("shops/:shop/notes") export class NotesController {
        @Post() add(@Body("note", ValidationPipe) note: Note) {}
      }`,
    },
    { query: "?shop=north" },
  );
  expect(await save()).toMatchObject({ url: "/shops/north/notes", body: '{"note":{"text":"Hi"}}' });
});
