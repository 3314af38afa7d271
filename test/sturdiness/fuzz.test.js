import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { transform } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import { emit, read } from "../../compiler/index.js";
import { pathsIn } from "../../scripts/project.js";
import { targets } from "../../targets/index.js";
import { awkwardText, seeded } from "../support/awkward-text.js";
import { folderWith, generateAndLoad } from "../support/generate.js";
import { csharp } from "../support/models.js";
import { mutantsOf } from "./mutants.js";

/** For a longer run: `FUZZ_RUNS=2000 FUZZ_SEED=1 npx vitest run test/sturdiness/fuzz`. */
const options = { seed: Number(process.env.FUZZ_SEED ?? seeded.seed), numRuns: Number(process.env.FUZZ_RUNS ?? 40) };

/** Whether the input was good enough to be emitted. What is emitted must parse. */
async function compiles(files) {
  const cwd = folderWith(files);
  const result = await read({ cwd });
  if (result.diagnostics.some(({ severity }) => severity === "error")) return false;
  const { files: output } = await emit(result, { cwd, targets: Object.keys(targets) });
  const parse = ({ path, text }) =>
    transform(text, { loader: path.endsWith(".ts") ? "ts" : "js", sourcefile: `${cwd}: ${path}` });
  await Promise.all(output.filter(({ path }) => /(?<!\/runtime\/.*)\.[jt]s$/.test(path)).map(parse));
  return true;
}

test.each([".cs", ".ts"])(
  "mutated %s files are refused or compiled",
  async (extension) => {
    const sources = pathsIn("test/parity/cases")
      .filter((file) => file.endsWith(extension))
      .map((file) => readFileSync(file, "utf8"));
    let compiled = 0;
    for (const mutant of mutantsOf(sources, options))
      if (await compiles({ [`mutant${extension}`]: mutant })) compiled++;
    expect(compiled).toBeGreaterThan(options.numRuns / 5);
  },
  options.numRuns * 5000,
);

const joined = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((all) => all.join(""));

test("any format string gives a message or a report", async () => {
  const specifier = joined(..."CDEFGNPRXdfgHKMmstyz0#.,;%'\"\\ ", "2", "99", "999999999", "E+0");
  const item = fc
    .tuple(
      fc.constantFrom(0, 1, 1, 2, 2, 3, "", "-1", "PropertyName"),
      fc.constantFrom("", "", ",5", ",-999999", ","),
      specifier,
    )
    .map(([index, width, format]) => `{${index}${width}:${format}}`);
  const templates = fc.array(fc.oneof(item, item, awkwardText), { maxLength: 3 }).map((parts) => parts.join(""));
  const ranges = [
    "-1, 1000",
    "-0.5, 1e300",
    'typeof(decimal), "0.10", "9"',
    'typeof(System.DateTime), "2020-01-01", "2030-01-01"',
  ];
  const types = ["int", "double", "decimal", "System.DateTime"];
  const fields = fc.sample(templates, { ...options, numRuns: options.numRuns * 10 }).map((template, n) => {
    const message = JSON.stringify(template).replace(/[\u2028\u2029]/g, "");
    return `[Range(${ranges[n % 4]}, ErrorMessage = ${message})] public ${types[n % 4]} F${n} { get; set; }`;
  });
  expect(await compiles({ "A.cs": csharp(`public class A {\n${fields.join("\n")}\n}`) })).toBe(true);
});

test("any error body gives a form messages, or none", async () => {
  const models =
    csharp(`public class Order { public Order[]? Lines { get; set; } [MaxLength(9)] public string? Name { get; set; }
    public System.Collections.Generic.Dictionary<string, Order>? Errors { get; set; } }`);
  const { out } = await generateAndLoad({ cwd: folderWith({ "Order.cs": models }), targets: ["knockout"] });
  const { OrderViewModel, messagesOf } = await import(pathToFileURL(join(out, "knockout/index.js")).href);
  const form = new OrderViewModel({ lines: [{}], errors: { a: {} } });

  const envelope = fc.constantFrom("errors", "Errors", "message", "ModelState", "Key", "Message", "title", "__proto__");
  const path = joined(
    "lines",
    "Name",
    "errors",
    "a",
    "$",
    ".",
    "[",
    "]",
    "[0]",
    "[-1]",
    "['a']",
    '["',
    " ",
    ": ",
    "constructor",
  );
  const { body } = fc.letrec((tie) => ({
    body: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(path, awkwardText, fc.constantFrom(null, undefined, 0, true)),
      fc.array(tie("body"), { maxLength: 3 }),
      fc.dictionary(fc.oneof(envelope, path), tie("body"), { maxKeys: 3 }),
    ),
  }));
  const bodies = fc.sample(fc.oneof(body, body.map(JSON.stringify)), { ...options, numRuns: options.numRuns * 50 });
  const deep = Array.from({ length: 100_000 }).reduce((inner) => [inner], "a");
  for (const each of [...bodies, { errors: { name: deep } }, { errors: { ["lines[0].".repeat(100_000)]: ["a"] } }]) {
    form.applyServerErrors(each);
    const messages = messagesOf(form);
    expect(messages.filter((message) => typeof message !== "string")).toEqual([]);
    // A valid form shows at most that the request has failed.
    if (form.isValid()) expect(messages).toEqual(form.$model.messages().slice(0, 1));
    else expect(messages).not.toEqual([]);
  }
});
