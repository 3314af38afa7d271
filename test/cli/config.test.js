import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { root } from "../../scripts/project.js";
import { runCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";
import { accountModel, loginModel, signUpDto } from "../support/models.js";

const server = { "server/Login.cs": loginModel, "server/Account.cs": accountModel, "server/sign-up.ts": signUpDto };
const projectWith = (config, files) =>
  folderWith({
    ...server,
    "rulecast.config.json": JSON.stringify({ inputs: ["server"], ...config }, null, 2),
    ...files,
  });
const load = (cwd, path = "generated/js/index.js") => import(pathToFileURL(join(cwd, path)).href);
const messagesOf = ({ errors }) => errors.map(({ message }) => message);

test("a TypeScript config is found from a folder below, and its paths start from its own", async () => {
  const cwd = folderWith({
    ...server,
    "folders.ts": 'export const out: string = "client";',
    "rulecast.config.ts": `import { defineConfig } from "rulecast";
      import { out } from "./folders";
      export default defineConfig({ inputs: ["server"], out, rename: { "Shop.LoginModel": "Login" } });`,
  });
  expect((await runCommand(join(cwd, "server"), ["generate"])).status).toBe(0);
  expect(await load(cwd, "client/js/index.js")).toHaveProperty("validateLogin");
});

test("each output has its own targets, format and models", async () => {
  const outputs = [
    { out: "web", targets: ["knockout"] },
    { out: "api", format: "cjs", only: ["Sign*"] },
  ];
  const cwd = projectWith({ outputs });
  await runCommand(cwd, ["generate"]);
  const paths = ["web/knockout/index.js", "api/js/models/SignUp.js", "api/js/models/Account.js", "api/knockout"];
  expect(paths.map((path) => existsSync(join(cwd, path)))).toEqual([true, true, false, false]);
});

test("flags go over the config, with paths from the current folder", async () => {
  const cwd = projectWith({ outputs: [{ out: "web" }, { out: "api" }] });
  const { out } = await runCommand(join(cwd, "server"), ["generate", "Login.cs", "--out", "here"]);
  expect(out).toMatch(/^1 model, .*\nWrote \d+ files to here\.\n$/);
});

test("the server's options reach the readers", async () => {
  const cwd = projectWith({ dotnet: { naming: "snakeCaseLower" }, validationPipe: { skipMissingProperties: true } });
  await runCommand(cwd, ["generate"]);
  const { validateLoginModel, validateSignUp } = await load(cwd);
  expect(validateLoginModel({ password: "x" }).errors[0].path).toBe("user_name");
  expect(validateSignUp({}).valid).toBe(true);
});

describe("a fault gets its place and a suggestion", () => {
  test.each([
    ['{\n  "target": ["js"]\n}', ":2:3: error: The config has no key target.", 'Did you mean "targets"?'],
    [
      '{ // comment\n "dotnet": {\n  "profil": "form", }, }',
      ":3:3: error: The config has no key dotnet.profil.",
      '"profile"?',
    ],
    [
      '{ "outputs": [{ "targets": [] },\n{ "targets": ["anguler"] }] }',
      ":2:3: error: outputs[1].targets[0] must be",
      '"angular"?',
    ],
    ['{ "inputs": "server" }', ":1:3: error: inputs must be a list.", "docs/configuration.md"],
    [
      '{\n  "inputs": ["server"]\n  "out": "x" }',
      ":3:3: error: The config cannot be loaded: comma expected.",
      "Correct",
    ],
  ])("%s", async (text, message, remedy) => {
    const { status, err } = await runCommand(folderWith({ "rulecast.config.json": text }), ["generate"]);
    expect(err).toContain(`rulecast.config.json${message}`);
    expect(err).toContain(remedy);
    expect(status).toBe(1);
  });

  test.each([
    ["export default {\n  // out: 1\n  otu: 'x',\n};", /ts:3:3: error: The config has no key otu\./],
    ["export default {\n  out: missing,\n};", /ts:2:\d+: error: The config cannot be loaded: missing is not defined\./],
    ["export default {\n  out: ,\n};", /ts:2:\d+: error: The config cannot be loaded/],
    ["export const config = {};", /ts: error: The config must be an object\./],
  ])("%s", async (text, message) => {
    expect((await runCommand(folderWith({ "rulecast.config.ts": text }), ["generate"])).err).toMatch(message);
  });

  test("an entry that matches nothing", async () => {
    const { err } = await runCommand(projectWith({ rules: { "Account.email.Uniqe": "accept" } }), ["generate"]);
    expect(err).toMatch(
      /json:6:5: warning: "Account.email.Uniqe" matches no rule.*\n {2}Did you mean "Account.email.Unique"/,
    );
  });
});

describe("rules", () => {
  test("strict passes once the server-only rules are accepted", async () => {
    expect((await runCommand(projectWith({ strict: true }), ["generate"])).err).toContain(
      '"Account.email.Unique" to "accept"',
    );
    const accepted = await runCommand(projectWith({ strict: true, rules: { Unique: "accept" } }), ["generate"]);
    expect(accepted).toEqual({ status: 0, err: "", out: expect.stringContaining("1 only on the server") });
  });

  test("a message is replaced for just the rules named", async () => {
    const cwd = projectWith({ rules: { "Login*.password.Required": { message: "Say the word." } } });
    await runCommand(cwd, ["generate"]);
    expect(messagesOf((await load(cwd)).validateLoginModel({}))).toEqual([
      "The UserName field is required.",
      "Say the word.",
    ]);
  });

  const rules = `export const isFree = (email, { tenant }) => email !== "a@b" || tenant !== 1;
    export default async (email) => (email === "a@b" ? "Taken." : null);`;

  test("a function stands in for a server-only rule, in validators and forms", async () => {
    const config = { targets: ["knockout"], rules: { Unique: { use: "./rules.mjs#isFree", message: "Taken." } } };
    const cwd = projectWith(config, { "rules.mjs": rules });
    expect((await runCommand(cwd, ["generate", "--strict"])).status).toBe(0);
    const { validateAccount } = await load(cwd);
    expect(validateAccount({ email: "a@b", tenant: 1 }).errors).toEqual([
      { path: "email", rule: "unique", message: "Taken." },
    ]);
    expect(validateAccount({ email: "a@b", tenant: 2 }).valid).toBe(true);

    const form = new (await load(cwd, "generated/knockout/index.js")).AccountViewModel({ email: "a@b", tenant: 2 });
    expect(form.isValid()).toBe(true);
    form.tenant(1);
    expect(form.email.error()).toBe("Taken.");
  });

  test("forms wait for an asynchronous function, and validators leave it out", async () => {
    const config = { targets: ["knockout"], rules: { Unique: { use: "./rules.mjs", async: true } } };
    const cwd = projectWith(config, { "rules.mjs": rules });
    await runCommand(cwd, ["generate"]);
    expect((await load(cwd)).validateAccount({ email: "a@b" }).valid).toBe(true);
    const form = new (await load(cwd, "generated/knockout/index.js")).AccountViewModel({ tenant: 1 });
    form.email("a@b");
    await expect.poll(() => form.email.error(), { timeout: 30_000 }).toBe("Taken.");
  });

  test.each([
    [{ Unique: { use: "./absent.js" } }, "there is no such file"],
    [{ MinLength: { use: "./rules.mjs" } }, "that rule runs on the client as it is"],
    [{ Unique: { use: "./rules.mjs", field: "mail" } }, 'Account has no field "mail"'],
  ])("%j is refused", async (overrides, problem) => {
    const { status, err } = await runCommand(projectWith({ rules: overrides }, { "rules.mjs": rules }), ["generate"]);
    expect({ status, err }).toEqual({ status: 1, err: expect.stringContaining(problem) });
  });
});

test("the JSON Schema and the manual know the same keys", () => {
  const { properties } = JSON.parse(readFileSync(join(root, "dist/config.schema.json"), "utf8"));
  const manual = readFileSync(join(root, "docs/configuration.md"), "utf8");
  expect(Object.keys(properties).filter((key) => !manual.includes(`\`${key}\``))).toEqual([]);
});
