import { readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { read } from "../../compiler/index.js";
import { fixture } from "../assembly/fixtures.js";
import { runCommand } from "../support/command.js";
import { folderWith, generateAndLoad } from "../support/generate.js";
import { loginModel } from "../support/models.js";
import { problemsIn } from "./read.js";

const project = (body = "", sdk = "Microsoft.NET.Sdk") =>
  `<Project Sdk="${sdk}"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>${body}</Project>`;
const namesOf = ({ program }) => program.models.map(({ name }) => name).sort();

describe("a Visual Basic or F# project", () => {
  const sources = {
    "All.sln": 'Project("{F184B08F}") = "Ledger", "Ledger\\Ledger.vbproj", "{1}"\r\nEndProject\r\n',
    "Ledger/Ledger.vbproj": project(),
    "Ledger/Ledger.vb": "",
    "Library/Library.fsproj": project(),
    "Web/Web.csproj": project('<ItemGroup><ProjectReference Include="../Ledger/Ledger.vbproj" /></ItemGroup>'),
    "Web/Login.cs": loginModel,
  };
  const built = { "Ledger/bin/Debug/net10.0/Ledger.dll": readFileSync(fixture("Ledger.dll")) };

  test.each([
    ["All.sln", "Visual Basic", "dotnet build Ledger.vbproj"],
    ["Ledger/Ledger.vbproj", "Visual Basic", "Ledger.dll"],
    ["Web/Web.csproj", "Visual Basic", "dotnet build Ledger.vbproj"],
    ["Library", "F#", "dotnet build Library.fsproj"],
  ])("that is not built is named, from %s", async (input, language, remedy) => {
    const { diagnostics } = await read({ cwd: folderWith(sources), inputs: [input] });
    expect(diagnostics.filter(({ code }) => code === "project-not-built")).toMatchObject([
      { message: expect.stringContaining(language), remedy: expect.stringContaining(remedy) },
    ]);
  });

  test.each(["All.sln", "Ledger/Ledger.vbproj"])("leads from %s to its assembly", async (input) => {
    const direct = await read({ inputs: [fixture("Ledger.dll")] });
    const result = await read({ cwd: folderWith({ ...sources, ...built }), inputs: [input] });
    expect(namesOf(result)).toEqual(namesOf(direct));
    expect(result.summary).toEqual(direct.summary);
  });

  test("supplies types to the project that refers to it", async () => {
    const [{ id, fields }] = (await read({ inputs: [fixture("Ledger.dll")] })).program.models;
    const cwd = folderWith({ ...sources, ...built, "Web/Heir.cs": `public class Heir : ${id} { }` });
    const { program } = await read({ cwd, inputs: ["Web/Web.csproj"] });
    expect(program.models.find(({ name }) => name === "Heir").fields).toHaveLength(fields.length);
  });

  test("that was edited since its build is warned of", async () => {
    const cwd = folderWith({ ...sources, ...built });
    utimesSync(join(cwd, Object.keys(built)[0]), 0, 0);
    const { diagnostics } = await read({ cwd, inputs: ["All.sln"] });
    expect(problemsIn(cwd, diagnostics)).toContain("Ledger/Ledger.vbproj:0: project-build-stale");
  });

  test("is named by init", async () => {
    const cwd = folderWith({ ...sources, ...built, ".git/HEAD": "" });
    expect((await runCommand(cwd, ["init"])).out).toContain("Ledger/Ledger.vbproj");
  });
});

describe("Razor files", () => {
  const visit = `<p>It's @* @code { class Gone { [Required] public string A { get; set; } } } *@</p>
@code {
    private RenderFragment hint = @<p>Don't; wait</p>;
    const int Longest = 5;

    public class Visitor
    {
        [Required, StringLength(Longest)] public string? Host { get; set; }
    }
}`;
  const files = {
    "App.csproj": project("", "Microsoft.NET.Sdk.Web"),
    "_Imports.razor": "@using System.ComponentModel.DataAnnotations\r\n",
    "Pages/Visit.razor": visit,
    "Pages/Counter.razor": "@code { [Parameter] public int Step { get; set; } }",
    "Pages/Quiz.cshtml": `@using System.ComponentModel.DataAnnotations;
@functions { public class Answer { [Range(1, 4)] public int Choice { get; set; } } }`,
  };

  test.each(["App.csproj", "."])("give the models in their code, from %s", async (input) => {
    const result = await generateAndLoad({ cwd: folderWith(files), inputs: [input] });
    expect(namesOf(result)).toEqual(["Pages_QuizAnswer", "VisitVisitor"]);
    expect(result.diagnostics).toEqual([]);
    const { rules } = result.program.models.find(({ name }) => name === "VisitVisitor");
    expect(rules.map(({ name, source }) => [name, source.line, source.column])).toEqual([
      ["Required", 8, 10],
      ["StringLength", 8, 20],
    ]);
    expect(JSON.stringify(result.js.validateVisitVisitor({ host: "Roberta" }))).toContain("maximum length of 5");
  });

  test("report a model that holds markup", async () => {
    const code = "\n@code { class A { [Required] public string B { get; set; } RenderFragment C => @<b>x</b>; } }";
    const cwd = folderWith({ ...files, "Mixed.razor": code });
    expect(problemsIn(cwd, (await read({ cwd })).diagnostics)).toEqual(["Mixed.razor:2: razor-unread"]);
  });
});
