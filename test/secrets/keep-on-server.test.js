import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { languages, planted } from "./plants.js";
import { generated, vault, webProject } from "./support.js";

const targets = ["angular", "knockout", "angularjs"];

describe.each(Object.entries(languages))("markers in %s", (_, language) => {
  const { all, files } = planted(language);
  const reaching = ({ text }) => all.filter(({ marker }) => text.includes(marker)).map(({ title }) => title);

  test("each reaches the output unless it is kept back", async () => {
    expect(reaching(await generated(files))).toEqual(all.map(({ title }) => title));
  });

  test.each([0, 1, 2, 3])("none reaches it under spelling %i of its name", async (spelling) => {
    const keepOnServer = all.map(({ names }) => names[spelling % names.length]);
    const result = await generated(files, { keepOnServer, targets });
    expect(reaching(result)).toEqual([]);
    expect([...result.said("kept-name-unmatched"), ...result.said("kept-value-repeated")]).toEqual([]);
  });

  test("just those that are not kept back reach it", async () => {
    const choices = fc.tuple(...all.map(({ names }) => fc.option(fc.constantFrom(...names), { freq: 2 })));
    await fc.assert(
      fc.asyncProperty(choices, async (chosen) => {
        const result = await generated(files, { keepOnServer: chosen.filter(Boolean) });
        expect(reaching(result)).toEqual(all.filter((_, index) => !chosen[index]).map(({ title }) => title));
      }),
      { seed: 13, numRuns: 4, endOnFailure: true },
    );
  });
});

describe.each(Object.entries(vault))("markers in .NET %s", (_, input) => {
  const markers = {
    "Keys.Start": "SECRET-start",
    "Join.Greeting": "SECRET-greeting",
    Shape: "SECRETshape",
    "Vault.Keys.Label": "SECRET-label",
    "Keys.Message": "SECRET-message",
    ApiToken: "SECRET-token",
    "Keys.Limit": "7351",
    "Role.SECRETrole": "SECRETrole",
  };
  const names = Object.keys(markers);

  test("just those that are not kept back reach the output", async () => {
    await fc.assert(
      fc.asyncProperty(fc.subarray(names), async (keepOnServer) => {
        const { text, said } = await generated({}, { inputs: [input], keepOnServer });
        expect(names.filter((name) => !text.includes(markers[name]))).toEqual(keepOnServer);
        expect(said("kept-name-unmatched")).toEqual([]);
      }),
      { seed: 13, numRuns: 6, examples: [[[]], [names]] },
    );
  });

  test("what is lost is reported under the entry's name", async () => {
    const keepOnServer = ["Shape", "Keys.Label", "Join.Missing", "Vault", "RangeAttribute"];
    const { said } = await generated({}, { inputs: [input], keepOnServer });
    expect(said("kept-on-server")).toEqual(
      expect.arrayContaining(["RegularExpression on Join.code stays on the server: keepOnServer names Shape."]),
    );
    expect(said("kept-text")).toEqual([expect.stringContaining("names Keys.Label,")]);
    expect(said("kept-name-unmatched").map((message) => message.split('"')[1])).toEqual(["Join.Missing", "Vault"]);
  });
});

test("a settings class's default password stays out, and a name that matches nothing is warned of", async () => {
  const program = `using System.ComponentModel.DataAnnotations;
    var builder = WebApplication.CreateBuilder(args);
    builder.Services.AddOptions<MailOptions>().BindConfiguration("Mail");
    public static class Defaults { public const string MailPassword = "MARKER-password"; }
    public class MailOptions {
      [Required] public string Host { get; set; } = "MARKER-host";
      public string Password { get; set; } = Defaults.MailPassword;
    }
    public class Login { [Required] public string? Name { get; set; } } // NoSuchName`;
  const files = { "Api.csproj": webProject, "Program.cs": program };
  const options = {
    inputs: ["Api.csproj"],
    format: "script",
    keepOnServer: ["MailPassword", "MailOptions", "NoSuchName"],
  };
  for (const models of [undefined, ["MailOptions"]]) {
    const { text, said } = await generated(files, { ...options, models });
    expect(text).not.toContain("MARKER");
    expect(said("kept-name-unmatched")).toEqual([expect.stringContaining('"NoSuchName"')]);
  }
});

test("a TypeScript constant is kept back under any name that it is imported by", async () => {
  const files = {
    "keys.ts": 'export const KEY = "MARKER-key"; // NoSuchName',
    "salt.ts": 'export default "MARKER-salt";',
    "pins.json": '{ "pin": "MARKER-pin" }',
    "settings.ts": `import { IsString } from "class-validator";
      import { KEY as FALLBACK } from "./keys"; import * as keys from "./keys"; import pins from "./pins.json";
      import SALT from "./salt";
      export class Settings { @IsString() a = FALLBACK; @IsString() b = keys.KEY; @IsString() c = pins.pin; @IsString() d = SALT; }`,
  };
  const { text, said } = await generated(files, {
    inputs: ["settings.ts"],
    keepOnServer: ["KEY", "pin", "SALT", "NoSuchName", "Settings.KEY"],
  });
  expect(text).not.toContain("MARKER");
  expect(said("kept-name-unmatched").map((message) => message.split('"')[1])).toEqual(["NoSuchName", "Settings.KEY"]);
});

test("a kept string that is also written as a literal is warned of", async () => {
  const code = `using System.ComponentModel.DataAnnotations;
    public class Join { const string Invite = "MARKER-invite"; [AllowedValues("MARKER-invite")] public string Code { get; set; } }`;
  const { said } = await generated({ "Join.cs": code }, { keepOnServer: ["Invite"] });
  expect(said("kept-value-repeated")).toEqual([expect.stringContaining("Join.Invite")]);
});

test("a field whose name in JSON is kept back is not validated under another name", async () => {
  const code = `using System.ComponentModel.DataAnnotations; using System.Text.Json.Serialization;
    public class Join { const string Key = "MARKER"; [Required, JsonPropertyName(Key)] public string Code { get; set; } }`;
  const { said, summary } = await generated({ "Join.cs": code }, { keepOnServer: ["Key"] });
  expect(summary).toMatchObject({ client: 0, serverOnly: 1 });
  expect(said("kept-field-name")).toHaveLength(1);
});
