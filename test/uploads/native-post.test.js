// uploads.live.test.js confirms in Chromium, against the real server, how these texts are read.
import { JSDOM } from "jsdom";
import { expect, onTestFinished, test, vi } from "vitest";
import { folderWith, generateAndLoad } from "../support/generate.js";

const source = `using System.ComponentModel.DataAnnotations;
  public class Load {
    [Range(0.5, 9.5)] public double? Kilos { get; set; }
    [Range(100.0, 5000.0)] public double? Metres { get; set; }
    [RegularExpression(@"\\d+,\\d\\d")] public decimal? Price { get; set; }
    public List<decimal>? Rates { get; set; }
    public DateTimeOffset? At { get; set; }
    [StringLength(5)] public string? Note { get; set; }
    public IFormFile? Photo { get; set; }
    [MaxLength(1)] public List<IFormFile>? Papers { get; set; }
  }`;
const cwd = folderWith({ "Load.cs": source });
const { js } = await generateAndLoad({ cwd, inputs: ["Load.cs"], dotnet: { profile: "form", culture: "de-DE" } });

function bind(markup, options) {
  const { window } = new JSDOM(`<form>${markup}</form>`);
  const names = Object.getOwnPropertyNames(window).filter((name) => /^(?:HTML\w*)?Element$/.test(name));
  for (const name of [...names, "AbortController", "MutationObserver"]) vi.stubGlobal(name, window[name]);
  const [element] = window.document.forms;
  const form = js.bindForm(element, js.loadSchema, options);
  onTestFinished(() => {
    form.dispose();
    vi.unstubAllGlobals();
  });
  return { form, element, paths: form.validate().errors.map(({ path }) => path) };
}

const invariant = '<input type="hidden" name="__Invariant" value="Kilos">';

test.each([
  ['<input name="Kilos" value="1.5">', { Kilos: 15 }, ["Kilos"]],
  ['<input name="Kilos" value="1,5">', { Kilos: 1.5 }, []],
  ['<input name="Kilos" value="1.5" type="number">', { Kilos: 15 }, ["Kilos"]],
  [`<input name="Kilos" value="1.5" type="number">${invariant}`, { Kilos: 1.5 }, []],
  ['<input name="Kilos" value="much">', { Kilos: "much" }, ["Kilos"]],
  ['<input name="Kilos">', { Kilos: null }, []],
  ['<input name="Kilos" value="99" disabled>', { Kilos: 99 }, []],
  ['<input name="Metres" value="1.000">', { Metres: 1000 }, []],
  ['<input name="Price" value="19,90">', { Price: 19.9 }, []],
  ['<input name="Rates" value="1,5"><input name="Rates" value="2">', { Rates: [1.5, 2] }, []],
  ['<input name="At" type="datetime-local" value="2030-01-05T09:00">', { At: "2030-01-05T09:00" }, []],
  ['<textarea name="Note">abcd\n</textarea>', { Note: "abcd\n" }, ["Note"]],
])("the browser posts %j as it was typed", (markup, payload, invalid) => {
  const { form, paths } = bind(markup);
  expect([form.toPayload(), paths]).toEqual([payload, invalid]);
});

test("a script that sends the form gets converted inputs", async () => {
  const markup = '<input name="Kilos" value="1.5" type="number">';
  expect(bind(markup, { onSubmit() {} }).form.toPayload()).toEqual({ Kilos: 1.5 });
  expect(await bind(markup).form.submit(({ Kilos }) => Kilos)).toEqual({ status: "saved", answer: 1.5 });
});

test("a record's number is written as the server reads it", () => {
  const { element, paths } = bind('<input name="Kilos">', { initial: { Kilos: 1.5 } });
  expect([element.elements.Kilos.value, paths]).toEqual(["1,5", []]);
});

test("a file field takes a file, a FileList or an array", async () => {
  const file = new File(["x"], "a.png");
  const listOf = (...files) => ({ ...files, length: files.length, [Symbol.toStringTag]: "FileList" });
  const { validate } = js.schemaForInputs(js.loadSchema)["~standard"];
  for (const given of [file, listOf(file), [file]]) {
    const { value } = await validate({ Photo: given, Papers: given });
    expect(value.Photo).toBe(file);
    expect(value.Papers[0]).toBe(file);
  }
  expect((await validate({ Photo: listOf() })).value.Photo).toBeNull();
  expect((await validate({ Papers: listOf(file, file) })).issues).toHaveLength(1);
  expect(js.validateLoad({ Papers: listOf(file, file) }).valid).toBe(false);
});
