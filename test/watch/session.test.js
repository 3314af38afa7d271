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
  return { diagnostics: result.diagnostics, summary: result.summary, files };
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
