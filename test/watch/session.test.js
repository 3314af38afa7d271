import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { emitIn } from "../../compiler/pipeline/emit.js";
import { generateIn } from "../../compiler/pipeline/generate.js";
import { readIn } from "../../compiler/pipeline/read.js";
import { Session } from "../../compiler/pipeline/session.js";
import { folderWith } from "../support/generate.js";
import * as csharp from "./csharp.js";
import * as typescript from "./typescript.js";

async function run(session, cwd, settings = {}) {
  const options = { cwd, targets: ["angular", "knockout"], ...settings };
  const result = await readIn(session, options);
  const failed = result.diagnostics.some(({ severity }) => severity === "error");
  const { files = [] } = failed ? {} : await emitIn(session, result, options);
  return { diagnostics: result.diagnostics, summary: result.summary, endpoints: result.program.endpoints, files };
}

/** A project in a fresh folder, in which each edit can be made and taken back. */
function editable({ files, edits }) {
  const folder = folderWith(files);
  const made = new Set();
  const toggle = (name) => {
    if (!made.delete(name)) made.add(name);
    const [file] = edits[name];
    const text = [...made]
      .map((each) => edits[each])
      .filter(([path]) => path === file)
      .reduce((text, [, from, to]) => (to === undefined ? from : text.replace(from, to)), files[file]);
    if (text === undefined) rmSync(join(folder, file));
    else folderWith({ [file]: text }, folder);
  };
  return { folder, toggle };
}

describe.each(Object.entries({ csharp, typescript }))("a session on %s", (_, project) => {
  const names = Object.keys(project.edits);

  test.each(names)("follows an edit, and its undoing: %s", async (name) => {
    const [session, { folder, toggle }] = [new Session(), editable(project)];
    const before = await run(session, folder);
    expect(before.files.length).toBeGreaterThan(0);
    toggle(name);
    const after = await run(new Session(), folder);
    expect(after).not.toEqual(before);
    expect(await run(session, folder)).toEqual(after);
    toggle(name);
    expect(await run(session, folder)).toEqual(before);
  });

  test.each([{}, { languages: ["de"], format: "cjs" }])(
    "gives what a new process would, after any edits: %o",
    async (settings) => {
      const harmless = names.filter((name) => !/error|cycle|options/.test(name));
      const steps = fc.sample(fc.uniqueArray(fc.constantFrom(...harmless), { maxLength: 2 }), {
        seed: 8,
        numRuns: settings.format ? 5 : 30,
      });
      const [session, { folder, toggle }] = [new Session(), editable(project)];
      for (const step of steps) {
        step.forEach(toggle);
        expect(await run(session, folder, settings), step.join()).toEqual(await run(new Session(), folder, settings));
      }
    },
  );

  test("neither reads nor prints again a model that an edit leaves alone", async () => {
    const [session, { folder, toggle }] = [new Session(), editable(project)];
    const untouched = async () => {
      const result = await readIn(session, { cwd: folder });
      const { files } = await emitIn(session, result, { cwd: folder });
      return {
        stages: result.program.models.find(({ name }) => name === "Customer").stages,
        file: files.find(({ path }) => path === "js/models/Customer.js"),
      };
    };
    const before = await untouched();
    toggle("a rule");
    const after = await untouched();
    expect(after.stages).toBe(before.stages);
    expect(after.file).toBe(before.file);
  });
});

const models = (code) => `using System.ComponentModel.DataAnnotations; namespace Shop; ${code}`;
const holder = (member) =>
  models(`public class Holder { [Range(1, Limits.Most)] public int Count { get; set; } ${member} }`);
const base = { "Holder.cs": holder(""), "Limits.cs": "public static class Limits { public const int Most = 3; }" };
const dto = (name, from, more = "") =>
  `import { Max } from "class-validator"; import { most } from "./${from}"; export class ${name} { @Max(most) n: number; y?: string; ${more} }`;
const tsconfig = (target) => JSON.stringify({ compilerOptions: { experimentalDecorators: true, target } });
const pipe = { validationPipe: { whitelist: true, forbidNonWhitelisted: true } };

test.each([
  {
    name: "a broken type comes to matter",
    files: {
      ...base,
      "Money.cs": models("public class Money { public int int X ( { get; set; } }"),
      "Order.cs": models(
        "public class Order { [Required] public string? A { get; set; } [System.Text.Json.Serialization.JsonIgnore] public Money? B { get; set; } }",
      ),
    },
    edit: { "Holder.cs": holder("public Order? Order { get; set; }") },
    settings: [{ models: ["!Order"] }],
  },
  {
    name: "an empty namespace hides a class",
    files: { ...base, "Empty.cs": "" },
    edit: { "Empty.cs": "namespace Shop.Limits {}" },
  },
  {
    name: "the first validator is written",
    files: {
      ...base,
      "Holder.cs": holder("public Address? Home { get; set; }"),
      "Address.cs": models("public class Address { [Required] public string? City { get; set; } }"),
      "Rules.cs":
        "using FluentValidation; namespace Shop; static class Rules { static void Add(AbstractValidator<Address> v) { v.RuleFor(a => a.City).NotEmpty(); } }",
      "Judge.cs": "namespace Shop; public class Judge {}",
    },
    edit: { "Judge.cs": "namespace Shop; public class Judge : FluentValidation.AbstractValidator<Address> {}" },
  },
  {
    name: "another tsconfig is the input",
    files: {
      "new.tsconfig.json": tsconfig("es2022"),
      "old.tsconfig.json": tsconfig("es2017"),
      "a.ts": dto("A", "most"),
      "most.ts": "export const most = 3;",
    },
    edit: {},
    settings: [
      { inputs: ["new.tsconfig.json"], ...pipe },
      { inputs: ["old.tsconfig.json"], ...pipe },
    ],
  },
  {
    name: "barrels form a circle",
    files: {
      "all.ts": 'export * from "./one"; export * from "./two";',
      "one.ts": 'export { most } from "./again";',
      "again.ts": 'export * from "./all";',
      "two.ts": "export const most = 3;",
      "a.ts": dto("A", "all"),
      "b.ts": dto("B", "one"),
    },
    edit: { "b.ts": dto("B", "one", "z?: string") },
  },
])("a session is right when $name", async ({ files, edit, settings = [] }) => {
  const [session, folder] = [new Session(), folderWith(files)];
  const before = await run(session, folder, settings[0]);
  const after = await run(new Session(), folderWith(edit, folder), settings.at(-1));
  expect(after).not.toEqual(before);
  expect(await run(session, folder, settings.at(-1))).toEqual(after);
});

test("a session follows the settings and the user's templates", async () => {
  const folder = folderWith({ ...csharp.files, "templates/list/[model].ts.hbs": "// one" });
  const session = new Session();
  const both = async (settings) =>
    expect(await run(session, folder, settings)).toEqual(await run(new Session(), folder, settings));
  await both({ templates: "templates" });
  writeFileSync(join(folder, "templates/list/[model].ts.hbs"), "// two");
  await both({ templates: "templates" });
  await both({ dotnet: { naming: "none" } });
  await both({ rename: { Address: "Place" }, keepOnServer: ["Limits.Name"] });
  await both({ models: ["Customer"], rules: { "Customer.name.StringLength": { message: "Too long." } } });
});

test("a session mends output that was changed behind its back", async () => {
  const [session, cwd] = [new Session(), folderWith(csharp.files)];
  const file = join(cwd, "generated/js/models/Alone.js");
  await generateIn(session, { cwd });
  // Until the file system's clock has moved on, no file is taken to be unchanged.
  await sleep(100);
  await generateIn(session, { cwd });
  const text = readFileSync(file, "utf8");
  writeFileSync(file, text.replace("> 5", "> 6"));
  await sleep(100);
  expect((await generateIn(session, { cwd })).outputs[0].written).toEqual(["js/models/Alone.js"]);
  expect(readFileSync(file, "utf8")).toBe(text);
});
