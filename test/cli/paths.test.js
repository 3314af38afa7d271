// These hold on every system. They are about what differs on Windows, where test/windows/ runs them too.
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { root } from "../../scripts/project.js";
import { runCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";
import { csharp, loginModel, signUpDto } from "../support/models.js";

const ignoresCase = existsSync(root.toUpperCase());

const solution = {
  "All.slnx": '<Solution><Project Path="Web/Web.csproj" /><Project Path="Contracts/Contracts.csproj" /></Solution>',
  "Contracts/Contracts.csproj": '<Project Sdk="Microsoft.NET.Sdk" />',
  "Contracts/Login.cs": loginModel,
  "Web/Web.csproj": `<Project Sdk="Microsoft.NET.Sdk.Web">
    <ItemGroup><ProjectReference Include="..\\contracts\\CONTRACTS.csproj" /></ItemGroup>
  </Project>`,
  "Web/Visit.cs": csharp("public class Visit { [Required] public LoginModel? Login { get; set; } }"),
};

async function expectEachModelOnce(cwd, inputs) {
  const { models, diagnostics } = JSON.parse((await runCommand(cwd, ["inspect", "--json", ...inputs])).out);
  expect(diagnostics).toEqual([]);
  expect(models.map(({ name, file }) => `${name} ${file}`)).toEqual([
    "LoginModel Contracts/Login.cs",
    "Visit Web/Visit.cs",
  ]);
}

test("a project that is referred to in another letter case is read once", async () => {
  await expectEachModelOnce(folderWith(solution), ["All.slnx"]);
});

test.runIf(ignoresCase).each([["CONTRACTS/contracts.csproj"], ["contracts"], ["contracts/*.cs"]])(
  "the input %s is read once beside a project that refers to it",
  (input) => expectEachModelOnce(folderWith(solution), ["Web/Web.csproj", input]),
);

test.runIf(ignoresCase)("so is one whose drive and folders are in lower case", async () => {
  const cwd = folderWith(solution);
  await expectEachModelOnce(cwd, ["Web/Web.csproj", `${cwd}/Contracts/Contracts.csproj`.toLowerCase()]);
});

test.runIf(ignoresCase)("a config owns its output in whatever case its path is typed", async () => {
  const cwd = folderWith({
    "Login.cs": loginModel,
    "App/rulecast.config.json": '{ "inputs": [".."], "out": "../Out" }',
  });
  await runCommand(cwd, ["generate", "--config", "App/rulecast.config.json"]);
  const again = await runCommand(cwd.toLowerCase(), ["generate", "--check", "--config", "app/RULECAST.config.json"]);
  expect(again).toMatchObject({ status: 0, err: "" });
});

test("a syntax error in tsconfig.json is reported", async () => {
  const cwd = folderWith({
    "src/sign-up.ts": signUpDto,
    "tsconfig.json": '{ "compilerOptions": { "strict": true "a": 1 } }',
  });
  const { status, err } = await runCommand(cwd, ["generate", "src"]);
  expect([status, err.match(/\[[a-z-]+\]/g)]).toEqual([1, ["[tsconfig-invalid]"]]);
});

test.each([
  ["package.json", { "package.json": '{ "name": "api" "private": true }' }],
  ["the base of tsconfig.json", { "tsconfig.json": '{ "extends": "./a.json" }', "a.json": '{ "extends": [] "a": 1 }' }],
])("a syntax error in %s is passed over", async (_, files) => {
  const cwd = folderWith({ "src/sign-up.ts": signUpDto, ...files });
  expect(await runCommand(cwd, ["generate", "src"])).toMatchObject({ status: 0, err: "" });
});

test("a JSON config is known by its extension in any letter case", async () => {
  const cwd = folderWith({ "Login.cs": loginModel, "RULES.JSON": '{ "rename": { "LoginModel": "Login" } }' });
  const { out } = await runCommand(cwd, ["inspect", "--json", "--config", "RULES.JSON"]);
  expect(JSON.parse(out).models.map(({ name }) => name)).toEqual(["Login"]);
});
