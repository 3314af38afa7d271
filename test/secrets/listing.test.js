import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { inspect } from "../../compiler/pipeline/inspection.js";
import { readIn } from "../../compiler/pipeline/read.js";
import { signOfCredential } from "../../compiler/pipeline/secrets/credentials.js";
import { Session } from "../../compiler/pipeline/session.js";
import { runCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";
import { languages, planted } from "./plants.js";
import { generated, textIn, vault } from "./support.js";

const files = {
  "Keys.cs": `public static class Keys {
    public const string Invite = "MARKER-invite";
    public static readonly string Pin = "MARKER-pin";
    public const string Unused = "MARKER-unused";
    public const string OnServer = "MARKER-server";
    public const int Longest = 37;
  }`,
  "Base.cs": `using System.ComponentModel.DataAnnotations;
    public abstract class Base { [MaxLength(Keys.Longest)] public string Note { get; set; } = "none"; }`,
  "Join.cs": `using System.ComponentModel.DataAnnotations;
    public class Join : Base, IValidatableObject {
      [Unknown(Keys.OnServer)] public string? Code { get; set; }
      public IEnumerable<ValidationResult> Validate(ValidationContext context) {
        if (Code != Keys.Invite && Code != Keys.Pin) yield return new("Wrong code.", [nameof(Code)]);
      }
    }`,
  "hook.ts": `import { Equals, IsDefined } from "class-validator";
    const HOOK_KEY = "MARKER-hook";
    export class Hook {
      @Equals(HOOK_KEY, { message: "Wrong key." }) key: string;
      @IsDefined() tags = new Set(["a"]);
    }`,
};

test("inspect lists the constants and initial values that are written out, and no others", async () => {
  const cwd = folderWith(files);
  const { constants, initialValues } = JSON.parse((await runCommand(cwd, ["inspect", "--json"])).out);
  expect(constants).toEqual([
    { name: "Keys.Invite", value: "MARKER-invite", file: "Keys.cs", line: 2, column: 25 },
    { name: "Keys.Pin", value: "MARKER-pin", file: "Keys.cs", line: 3, column: 35 },
    { name: "Keys.Longest", value: 37, file: "Keys.cs", line: 6, column: 22 },
    { name: "HOOK_KEY", value: "MARKER-hook", file: "hook.ts", line: 2, column: 11 },
  ]);
  expect(initialValues.map(({ name, value }) => [name, value])).toEqual([
    ["Base.Note", "none"],
    ["Hook.tags", undefined],
  ]);

  const { out } = await runCommand(cwd, ["inspect"]);
  expect(out).toContain('Constants that reach the browser\n  Keys.Invite = "MARKER-invite" Keys.cs:2\n');
  expect(out).toContain(
    'Initial values that reach the browser\n  Base.Note = "none" Base.cs:2\n  Hook.tags = (code) hook.ts:5\n',
  );
});

test("generate counts the string constants, and warns of those that look like credentials", async () => {
  const cwd = folderWith(files);
  const { out, err } = await runCommand(cwd, ["generate"]);
  expect(out).toContain("The output holds the strings of 3 constants");
  expect(err).toContain("The value of Keys.Pin reaches the browser, and its name looks like a credential.");
  expect(err).toContain("The value of HOOK_KEY reaches");

  const config = { keepOnServer: ["Keys.Pin"], publicValues: ["HOOK_KEY"] };
  folderWith({ "rulecast.config.json": JSON.stringify(config) }, cwd);
  expect((await runCommand(cwd, ["generate"])).err).not.toContain("credential");
  expect(textIn(join(cwd, "generated")).match(/MARKER-\w+/g)).toEqual(["MARKER-hook"]);
});

/** These have no constant and no initial value: the marker is a literal in a rule, a comment or a type. */
const unnamed =
  /^(?:literal in|comment of|enum member$|enum in code|result of|composed|default of|type of|comment that)/;

describe.each(Object.entries(languages))("in %s", (_, language) => {
  test("each named marker is listed, and keeping the listed names back removes it", async () => {
    const { all, files } = planted(language);
    const named = all.filter(({ title }) => !unnamed.test(title));
    const { constants, initialValues } = inspect(await generated(files));
    const listed = [...constants, ...initialValues];
    const isListed = ({ marker }) => listed.some(({ value }) => JSON.stringify(value)?.includes(marker));
    expect(named.filter((plant) => !isListed(plant)).map(({ title }) => title)).toEqual([]);

    const { text, said } = await generated(files, { keepOnServer: listed.map(({ name }) => name) });
    expect(named.filter(({ marker }) => text.includes(marker)).map(({ title }) => title)).toEqual([]);
    expect(said("kept-name-unmatched")).toEqual([]);
  });
});

test("an assembly's strings are listed by their values", async () => {
  const result = await generated({}, { inputs: [vault.assembly] });
  const { constants, initialValues } = inspect(result);
  expect(constants.map(({ name }) => name)).toEqual([
    "Keys.Start",
    "Keys.Shape",
    "Keys.Whole",
    "Keys.Label",
    "Keys.Message",
    "Keys.ApiToken",
  ]);
  expect(initialValues.map(({ name }) => name).sort()).toEqual(["Join.Greeting", "Join.Start", "Theme.Color"]);
  expect(result.said("credential-in-output")).toEqual([expect.stringContaining("Keys.ApiToken")]);
});

test("a watch lists what a new process would", async () => {
  const cwd = folderWith(files);
  const session = new Session();
  const edits = [
    {},
    { "Join.cs": files["Join.cs"].replace("Code != Keys.Invite && ", "") },
    { "hook.ts": files["hook.ts"].replace("@Equals(HOOK_KEY", '@Equals("MARKER-hook"') },
    { "Keys.cs": files["Keys.cs"].replace("37", "38") },
    { "Use.cs": "class Use(IOptions<Join> options);" },
    { "Use.cs": "class Use(Join options);" },
    files,
  ];
  let before;
  for (const edit of edits) {
    folderWith(edit, cwd);
    const options = { cwd, keepOnServer: ["Keys.Unused", "options"] };
    const fresh = inspect(await readIn(new Session(), options), cwd);
    expect(fresh).not.toEqual(before);
    expect(inspect(await readIn(session, options), cwd)).toEqual(fresh);
    before = fresh;
  }
});

test.each([
  ["Mail.Password", "hunter2", "its name"],
  ["JWT_SECRET", "change me", "its name"],
  ["Keys.ApiKey", "abc", "its name"],
  ["Secrets.Invite", "friends", "its name"],
  ["Db.Main", "Server=db;User=sa;Password=x1", "the value"],
  ["DATABASE", "postgres://app:pw@db/app", "the value"],
  ["Keys.Pem", "-----BEGIN RSA PRIVATE KEY-----", "the value"],
  ["Keys.Other", "9f86d081884c7d659a2feaa0c55ad015", "the value"],
  ["Rules.PasswordPattern", "abc", undefined],
  ["Rules.Password", "^(?=.*\\d).{8,}$", undefined],
  ["Texts.Password", "Kennwort", undefined],
  ["Own.WrongPassword", "The password is wrong.", undefined],
  ["Grants.Password", "password", undefined],
  ["Query.SortKey", "name", undefined],
  ["Codes.Alphabet", "abcdefghijklmnopqrstuvwxyz0123456789", undefined],
  ["Tenant.Default", "3f2504e0-4f89-41d3-9a0c-0305e82c3301", undefined],
])("%s = %j looks like a credential by %s", (name, value, sign) => {
  expect(signOfCredential(name, [value])).toBe(sign);
});
