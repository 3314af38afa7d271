import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inspect } from "../../compiler/pipeline/inspection.js";
import { generateAndLoad } from "../support/generate.js";
import { diagnosticsOf, german, messagesOf, order, project } from "./support.js";

test("a replacement for all languages costs no code, and reaches the runtime's own messages", async () => {
  const all = { "The {0} field is required.": "Fill in {0}.", "The field {0} must be a number.": 'Digits, "{0}"!' };
  const { js, out } = await generateAndLoad(project({ messages: { "*": all } }));
  expect(messagesOf(js.validateOrder({}))).toEqual(["Fill in Customer."]);
  expect(messagesOf(js.validateOrder({ weight: "x" }))).toEqual(['Digits, "Weight"!']);
  expect(readFileSync(join(out, "js/models/Order.js"), "utf8")).toContain('"required", "Fill in Customer.");');
  expect(existsSync(join(out, "js/runtime/languages/language.js"))).toBe(false);
  expect(js.switchLanguage).toBeUndefined();
});

test("the catalogue of the server's own culture needs no languages", async () => {
  const { js } = await generateAndLoad(project({ dotnet: { culture: "de-CH" }, messages: { de: german } }));
  expect(messagesOf(js.validateOrder({}))).toEqual(["Kunde fehlt."]);
});

test("a text falls back from de-AT to de to all languages, with numbers as the culture prints them", async () => {
  const messages = {
    "*": { "The field {0} must be text.": "Text, please." },
    de: german,
    "de-AT": { Customer: "Gast" },
  };
  const { js } = await generateAndLoad(project({ languages: ["de-AT"], messages }));
  await js.switchLanguage("de-AT");
  expect(messagesOf(js.validateOrder({ weight: 10 }))).toEqual(["Gast fehlt.", "Bis 9,5 und ab 0,5: Gewicht"]);
  expect(messagesOf(js.validateOrder({ customer: 1 }))).toEqual(["Text, please."]);
});

test("a TypeScript server's messages are translated from a file, by their wording or by nested keys", async () => {
  const files = {
    "user.dto.ts": `import { IsEmail, MinLength } from "class-validator";
      export class User { @MinLength(3) name: string; @IsEmail({}, { message: "errors.mail" }) mail: string; }`,
    "cs.json": JSON.stringify({
      name: "Jméno",
      "$property must be longer than or equal to $constraint1 characters": "$property: aspoň $constraint1 znaky",
      errors: { mail: "Toto není e-mail." },
    }),
  };
  const { js, dependencies } = await generateAndLoad(
    project({ languages: ["cs"], messages: { cs: "cs.json" } }, files),
  );
  await js.switchLanguage("cs");
  expect(messagesOf(js.validateUser({ name: "a", mail: "b" }))).toEqual(["Jméno: aspoň 3 znaky", "Toto není e-mail."]);
  expect(dependencies.some((file) => file.endsWith("cs.json"))).toBe(true);
});

test("values that only the browser knows take their places in a translation, and braces stay text", async () => {
  const source = `using FluentValidation;
    public class Pin { public string? Code { get; set; } }
    public class PinValidator : AbstractValidator<Pin> { public PinValidator() { RuleFor(x => x.Code).MaximumLength(2); } }`;
  const key =
    "The length of '{PropertyName}' must be {MaxLength} characters or fewer. You entered {TotalLength} characters.";
  const messages = { de: { [key]: "{TotalLength} statt { {MaxLength} } in {PropertyName}" } };
  const { js } = await generateAndLoad(project({ languages: ["de"], messages }, { "Pin.cs": source }));
  await js.switchLanguage("de");
  expect(messagesOf(js.validatePin({ code: "abcd" }))).toEqual(["4 statt { 2 } in Code"]);
});

test("a catalogue stands in for a resource that is not at hand", async () => {
  const source = order.replace(
    "Required]",
    'Required(ErrorMessageResourceType = typeof(Texts), ErrorMessageResourceName = "Need")]',
  );
  const { js, diagnostics } = await generateAndLoad(
    project({ messages: { "*": { Need: "Give {0}." } } }, { "Order.cs": source }),
  );
  expect(messagesOf(js.validateOrder({}))).toEqual(["Give Customer."]);
  expect(diagnostics).toEqual([]);
});

test("what is not translated is counted in a warning, and listed by inspect", async () => {
  const { Weight, ...rest } = german;
  const result = await generateAndLoad(project({ languages: ["de", "en-GB"], messages: { de: rest } }));
  const { untranslated } = inspect(result, ".");
  expect(Object.keys(untranslated)).toEqual(["de"]);
  expect(untranslated.de).toEqual(expect.arrayContaining(["Weight", "Fast", "The field {0} must be a date."]));
  expect(untranslated.de.filter((text) => /Customer|Slow|required|number\./.test(text))).toEqual([
    "The field {0} must be a whole number.",
  ]);
  expect(result.diagnostics.map(({ message }) => message)).toEqual([
    `Texts without a translation into de: ${untranslated.de.length}, such as "Weight".`,
  ]);
});

test.each([
  [{ languages: ["../x"] }, 'language-unknown: "../x" is not the name of a language.'],
  [{ messages: { fr: {} } }, 'language-not-listed: The messages for "fr" are not used.'],
  [{ messages: { "*": "list.json" } }, 'catalogue-unreadable: The messages cannot be loaded: "a.b" is no text.'],
  [{ messages: { "*": "torn.json" } }, "catalogue-unreadable: The messages cannot be loaded: close brace expected."],
  [
    { messages: { "*": { "The {0} field is required.": "{name}?" } } },
    'placeholder-unknown: The en-US text for "The {0} field is required." is not used, since the key has no placeholder name.',
  ],
])("%j is reported", async (config, expected) => {
  const files = { "Order.cs": order, "list.json": '{ "a": { "b": [] } }', "torn.json": '{ "a": "b"' };
  expect(await diagnosticsOf(project(config, files))).toEqual([expected]);
});
