import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { read } from "../../compiler/index.js";
import { pathsIn } from "../../scripts/project.js";
import { folderWith } from "../support/generate.js";
import { problemsIn, readDeclarations } from "./read.js";

const using = "using System.ComponentModel.DataAnnotations;\n";
const sound = `${using}public class Sound { [Required] public string? Name { get; set; } }`;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("\n");

async function compile(code, models = []) {
  const cwd = folderWith({ "Model.cs": using + code, "Sound.cs": sound });
  const { program, diagnostics } = await read({ cwd, models });
  const serious = diagnostics.filter(({ severity }) => severity === "error" || severity === "warning");
  return {
    names: program.models.map(({ name }) => name),
    problems: problemsIn(cwd, serious),
    remedy: serious[0]?.remedy,
  };
}

describe("files as editors save them", () => {
  const texts = {
    "Größe.csproj":
      '<?xml version="1.0"?>\n<Project Sdk="Microsoft.NET.Sdk">\n<!-- é -->\n<PropertyGroup><Nullable>enable</Nullable></PropertyGroup></Project>',
    "Größe.cs": `${using}#if true\nclass Größe {\n/// <summary>Café</summary>\n[Display(Name = "Maß")] public string É { get; set; }\n}\n#endif`,
  };
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
  test.each(
    Object.entries({
      "a byte-order mark": (text) => `\uFEFF${text}`,
      "UTF-16 LE": utf16,
      "UTF-16 BE": (text) => utf16(text).swap16(),
      "Windows-1252": (text) => Buffer.from(text, "latin1"),
      CRLF: (text) => text.replaceAll("\n", "\r\n"),
      CR: (text) => text.replaceAll("\n", "\r"),
      "no-break spaces": (text) => text.replace("class ", "\u00A0class\u00A0").replace("string ", "string\u00A0"),
    }),
  )("%s", (_, save) => {
    const folder = folderWith(Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, save(text)])));
    const { text, problems } = readDeclarations(folder, ["Größe.csproj"]);
    expect(problems).toEqual([]);
    expect(text).toBe('class Größe\n  [DisplayAttribute(Name = "Maß")] String É // Café');
  });
});

describe("a syntax error", () => {
  test.each([
    ["[Required public string? A { get; set; } }", 3],
    ["[Range(1, ] public int A { get; set; } }", 3],
    ["[Required] public string? { get; set; } }", 3],
    ["[Required] public string? A { get; set } }", 3],
    ["[Required] public string? A { get set; } }", 3],
    ["[Required] public string? A { get; set; } = ; }", 3],
    ['[Required] public string A { get; set; } = ""\npublic int B { get; set; } }', 3],
    ['[Display(Name = "open)] public string? A { get; set; }\n[Required] public string? B { get; set; } }', 3],
    ["[Required] public string? A { get; set;\npublic int B { get; set; } }", 3],
    ["public int A\n[Required] public string? B { get; set; } }", 4],
    ["public int A { get; set; } }\n[Required] public string? B { get; set; } }", 4],
    ["[Required] public string? A { get; set; }", 2],
  ])("in a model's declaration is a fault: %s", async (members, line) => {
    const code = `public class Broken {\n${members}`;
    const { problems, remedy } = await compile(code);
    expect(problems).toEqual([`Model.cs:${line}: csharp-syntax`]);
    expect(remedy).toContain("--model '!Broken'");
    expect(await compile(code, ["!Broken"])).toMatchObject({ names: ["Sound"], problems: [] });
    expect(await compile(code, ["Sound"])).toMatchObject({ names: ["Sound"], problems: [] });
  });

  test("in a base class or an enum is a fault of the model that needs it", async () => {
    const code =
      "class Base { public int int A; }\nenum Kind { A B }\nclass Heir : Base { [Required] public Kind? B { get; set; } }";
    const { problems, remedy } = await compile(code, ["!Base"]);
    expect(problems.sort()).toEqual(["Model.cs:2: csharp-syntax", "Model.cs:3: csharp-syntax"]);
    expect(remedy).toContain("--model '!Heir'");
  });

  test("in code, or in a type that is no model, stops nothing", async () => {
    const code = readFileSync(
      pathsIn("test/csharp/cases/broken").find((file) => file.endsWith("Code.cs")),
      "utf8",
    );
    const { names, problems } = await compile(`${code}\n[Obsolete] class Unrelated { public int int A; }\n%%% }{`);
    expect(problems.filter((problem) => problem.endsWith("-syntax"))).toEqual([]);
    expect(names.sort()).toEqual(["BrokenCode", "Following", "Sound"]);
  });

  test("in an action's signature is a warning", async () => {
    const { problems } = await compile(
      "class OrdersController : ControllerBase { public void Post(Order order,,) { } }",
    );
    expect(problems).toEqual(["Model.cs:2: controller-syntax"]);
  });
});

describe("limits", () => {
  const model = (argument, rest = "") => `class A { [MinLength(${argument})] public string? B { get; set; } ${rest} }`;
  test.each([
    ["brackets", model(`${"(".repeat(20_000)}1${")".repeat(20_000)}`), "csharp-syntax"],
    ["operators", model(`1${" + 1".repeat(20_000)}`), "csharp-syntax"],
    ["types within types", model(1, "class C { ".repeat(20_000) + "}".repeat(20_000)), "csharp-syntax"],
    ["type arguments", model(1, `${"List<".repeat(2000)}int${">".repeat(2000)} C;`), "csharp-syntax"],
    [
      "a chain of constants",
      model(
        "C0",
        times(5000, (n) => `const int C${n} = C${n + 1};`),
      ),
      "constant-too-deep",
    ],
    ["a chain of bases", `${times(5000, (n) => `class C${n + 1} : C${n} { }`)} class C0 { }`, "inheritance-too-deep"],
    ["a class that is its own base", "class A : A { [Required] public string? B { get; set; } }", "inheritance-cycle"],
    ["an enum that counts in a circle", `${model("(int)E.X")} enum E { X = Y, Y }`, "constant-cycle"],
  ])("%s", async (_, code, expected) => {
    const { problems } = await compile(code);
    expect(new Set(problems.map((problem) => problem.replace(/.* /, "")))).toEqual(new Set([expected]));
  });

  test("a string that doubles again and again is left unknown", () => {
    const constants = times(60, (n) => `const string S${n + 1} = S${n} + S${n};`);
    const folder = folderWith({ "A.cs": `class A { const string S0 = "x"; ${constants} public string B = S60; }` });
    expect(readDeclarations(folder, ["A.cs"]).text).toContain("B = unknown(S60)");
  });

  test("what real projects bring lies within them", () => {
    const members = times(5000, (n) => `M${n},`);
    const code = `enum E { ${members} } class A { public int B = (int)E.M4999; public string C = ""${' + "x"'.repeat(500)}; }`;
    const { text, problems } = readDeclarations(folderWith({ "A.cs": code }), ["A.cs"]);
    expect(problems).toEqual([]);
    expect(text).toContain(`B = Int32 4999\n  field String C = "${"x".repeat(500)}"`);
  });
});

test("mutated source never makes the reader throw", async () => {
  const sources = pathsIn("test/csharp/cases").flatMap((file) =>
    file.endsWith(".cs") ? readFileSync(file, "utf8") : [],
  );
  const pieces = [
    "",
    ..."{}()[]<>\"'\\;,.=?:#@$*/-~0\n",
    '"""',
    '$"{',
    "=>",
    "public ",
    "class ",
    "1e999",
    "1.2.3m",
    "#if (\n",
  ];
  const edit = fc.record({ at: fc.nat(), cut: fc.nat(12), piece: fc.constantFrom(...pieces) });
  const mutant = fc
    .tuple(fc.constantFrom(...sources), fc.array(edit, { minLength: 1, maxLength: 8 }))
    .map(([source, edits]) =>
      edits.reduce(
        (text, { at, cut, piece }) => text.slice(0, at % text.length) + piece + text.slice((at % text.length) + cut),
        source,
      ),
    );
  const mutants = fc.sample(mutant, { seed: 7, numRuns: 250, unbiased: true });
  // A project each keeps their types apart, and one run loads the grammar once.
  const files = mutants.flatMap((text, index) => [
    [join(`${index}`, "A.cs"), text],
    [
      join(`${index}`, `P${index}.csproj`),
      '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><ImplicitUsings>enable</ImplicitUsings></PropertyGroup></Project>',
    ],
  ]);
  const { program } = await read({ cwd: folderWith(Object.fromEntries(files)), models: ["*"] });
  expect(program.models.length).toBeGreaterThan(mutants.length);
});
