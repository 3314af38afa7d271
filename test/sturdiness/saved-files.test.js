import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { read } from "../../compiler/index.js";
import { runCommand } from "../support/command.js";
import { folderWith, scratchFolder } from "../support/generate.js";
import { csharp } from "../support/models.js";

/** Every file bears on the output, so that one that is misread changes it. */
const project = {
  "rulecast.config.json": `{
  // Länge
  "inputs": ["Läden (alt)/App.csproj", "nest app/tsconfig.json",],
  "rename": { "Größe": "Länge", },
}`,
  "Läden (alt)/App.csproj": `<?xml version="1.0" encoding="utf-8"?>
<Project Sdk="Microsoft.NET.Sdk.Web">
  <PropertyGroup><RootNamespace>Shop</RootNamespace><DefineConstants>EXTRA</DefineConstants></PropertyGroup>
  <ItemGroup><Compile Include="..\\für alle\\Limits.cs" /></ItemGroup>
</Project>`,
  "Läden (alt)/Größe.cs": csharp(`/// <summary>Two
/// lines</summary>
public class Größe {
#if EXTRA
  [MaxLength(Limits.Most, ErrorMessage = "Höchstens 5 €")]
#endif
  [Required(ErrorMessageResourceType = typeof(Texts), ErrorMessageResourceName = "Missing")]
  public string? Name { get; set; }
}`),
  "Läden (alt)/Texts.resx": '<root>\n<data name="Missing"><value>Fehlt\nvöllig</value></data>\n</root>',
  "für alle/Limits.cs": csharp("public static class Limits { public const int Most = 5; }"),
  "nest app/tsconfig.json": '{\n/* Kürzel */ "compilerOptions": { "paths": { "@maße/*": ["./maße/*",], }, },\n}',
  "nest app/maße/most.ts": "export const MOST = 7;\n",
  "nest app/maß.dto.ts": `import { MaxLength } from "class-validator";
import { MOST } from "@maße/most";
/** Two
 * lines */
export class Maß { @MaxLength(MOST, { message: \`Grüße\n7 €\` }) name: string; }`,
};

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
const windows1252 = (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1");

async function generateFrom(save) {
  const files = Object.fromEntries(Object.entries(project).map(([path, text]) => [path, save(text)]));
  const cwd = folderWith(files, join(scratchFolder(), "my files [2] 订单"));
  const { status, err } = await runCommand(cwd, ["generate"]);
  expect(status, err).toBe(0);
  const models = join(cwd, "generated/js/models");
  return { err, output: readdirSync(models).map((name) => readFileSync(join(models, name), "utf8")) };
}

const clean = await generateFrom((text) => text);

test("each file of the clean project reaches the output", () => {
  expect(clean.err).toBe("");
  for (const part of [
    "validateLänge",
    "Höchstens 5 €",
    "Fehlt\\nvöllig",
    "Grüße\\n7 €",
    "maxLength: 5",
    "maxLength: 7",
  ])
    expect(clean.output.join()).toContain(part);
});

test.each(
  Object.entries({
    "a byte-order mark": (text) => `\uFEFF${text}`,
    "UTF-16 LE": utf16,
    "UTF-16 BE": (text) => utf16(text).swap16(),
    "UTF-16 without a mark": (text) => Buffer.from(text, "utf16le"),
    CRLF: (text) => text.replaceAll("\n", "\r\n"),
  }),
)("%s gives the clean result", async (_, save) => expect(await generateFrom(save)).toEqual(clean));

test.each(["85", "2028", "2029"])("U+%s ends a C# comment, and hides no rule", async (code) => {
  const separator = String.fromCharCode(Number.parseInt(code, 16));
  const source = csharp(`class A { // Note.${separator}[MinLength(2)]\n public string? B { get; set; } }`);
  const { summary } = await read({ cwd: folderWith({ "A.cs": source }) });
  expect(summary.client).toBe(1);
});

describe("a code page", () => {
  test("is taken for Windows-1252, with a warning for each file whose text reaches the output", async () => {
    const { output, err } = await generateFrom(windows1252);
    expect(output).toEqual(clean.output);
    expect(err.match(/[^/\n]+(?=: warning: .*\[encoding-guessed\])/g)).toEqual([
      "Größe.cs:5:14",
      "Texts.resx:3:1",
      "maß.dto.ts:5:14",
      "rulecast.config.json:2:6",
    ]);
  });

  const codesFor = async (files) => (await read({ cwd: folderWith(files) })).diagnostics.map(({ code }) => code);
  const model = (attribute) => csharp(`// © Müller\npublic class A { [${attribute}] public string? B { get; set; } }`);

  test("is warned of in a pattern, and not in a comment", async () => {
    const pattern = 'RegularExpression("[üa-zä]+", ErrorMessage = "No.")';
    expect(await codesFor({ "A.cs": windows1252(model(pattern)) })).toEqual(["encoding-guessed"]);
    expect(await codesFor({ "A.cs": windows1252(model("Required")) })).toEqual([]);
  });

  test("is warned of beside the syntax error that it causes", async () => {
    const inShiftJis = (text) => Buffer.from(text.replace("表", "\x95\\"), "latin1");
    const sources = {
      "A.cs": model('Required(ErrorMessage = "表")'),
      "a.ts": 'import { IsInt } from "class-validator";\nclass A { @IsInt({ message: "表" }) b: number }',
    };
    for (const [name, text] of Object.entries(sources)) {
      expect(await codesFor({ [name]: inShiftJis(text) })).toContain("encoding-guessed");
    }
  });

  test("is no guess after a byte-order mark", async () => {
    const bytes = Buffer.concat([Buffer.from("\uFEFF"), windows1252(model("Required"))]);
    expect(await codesFor({ "A.cs": bytes })).toEqual([]);
  });

  test("is no guess where XML declares it", async () => {
    const resources = `<?xml version="1.0" encoding="windows-1251"?>
      <root><data name="Missing"><value>\xCD\xE5\xF2</value></data></root>`;
    const cwd = folderWith({ ...project, "Läden (alt)/Texts.resx": Buffer.from(resources, "latin1") });
    const { program, diagnostics } = await read({ cwd, inputs: ["Läden (alt)/App.csproj"] });
    expect(diagnostics).toEqual([]);
    expect(JSON.stringify(program)).toContain("Нет");
  });
});
