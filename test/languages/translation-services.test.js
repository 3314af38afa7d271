// Messages that come from a service. What the service would answer is in the catalogue, so no server can confirm these.
import { expect, test } from "vitest";
import { generateAndLoad } from "../support/generate.js";
import { messagesOf, project } from "./support.js";

const services = `using System.ComponentModel.DataAnnotations;
using FluentValidation;
public interface ITranslator { string Get(string key, params object[] values); string this[string key] { get; } }
public delegate Microsoft.Extensions.Localization.LocalizedString Localizer(string key, params object[] values);
public interface ISettings { string Get(string key); }
public static class Translations {
  static ITranslator current;
  public static void Use(ITranslator translator) => current = translator;
  public static string Get(string key, string fallback, object values = null) => current.Get(key, values) ?? fallback;
}`;

const catalogue = { "note.long": "At most {0}.", "note.bad": "{PropertyName} is bad.", "note.named": "{name}: {most}" };

function read(code, config) {
  return generateAndLoad(project(config, { "Note.cs": services + code }));
}

function withRule(rule) {
  return `public record Note(string Body);
    public class NoteValidator : AbstractValidator<Note> {
      public NoteValidator(ITranslator texts, Localizer T, ISettings settings) => RuleFor(x => x.Body).${rule};
    }`;
}

const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

test.each([
  ['MaximumLength(3).WithMessage(texts.Get("note.long", 3))', "At most 3."],
  ['MaximumLength(3).WithMessage(texts["note.bad"])', "Body is bad."],
  ['MaximumLength(3).WithMessage(T("note.long", 3))', "At most 3."],
  ['MaximumLength(3).WithMessage(x => T("note.long", x.Body.Length - 1).Value + "!")', "At most 3.!"],
  ['MaximumLength(3).WithMessage(string.Format(texts["note.long"], 3))', "At most 3."],
  [
    'Custom((body, context) => { var text = texts.Get("note.long", 3); context.AddFailure($"({text})"); })',
    "(At most 3.)",
  ],
])("%s takes its text from the catalogue", async (rule, expected) => {
  const result = await read(withRule(rule), { messages: { "*": catalogue } });
  expect(messagesOf(result.js.validateNote({ body: "abcd" }))).toEqual([expected]);
  expect(codesOf(result)).toEqual([]);
});

test("a key is the message until a catalogue has its text, in each language", async () => {
  const config = { languages: ["de"], messages: { de: { "note.long": "Höchstens {0}." } } };
  const result = await read(withRule('MaximumLength(3).WithMessage(texts.Get("note.long", 3))'), config);
  const { js } = result;
  const validate = () => messagesOf(js.validateNote({ body: "abcd" }));
  expect([validate(), js.withLanguage(await js.loadLanguage("de"), validate)]).toEqual([
    ["note.long"],
    ["Höchstens 3."],
  ]);
  expect(codesOf(result)).toContain("message-key");
});

test.each([
  ['NotEqual(texts["note.bad"])', "validator-service"],
  ['Must(body => { var word = texts.Get("note.bad"); return body != word; })', "validator-service"],
  ['NotEmpty().WithMessage(settings.Get("note.bad"))', "validator-text"],
  ["NotEmpty().WithMessage(x => texts.Get(x.Body))", "validator-text"],
])("%s is not taken for a key", async (rule, code) => {
  expect(codesOf(await read(withRule(rule), { messages: { "*": catalogue } }))).toEqual([code]);
});

const attributes = `
  public class ShortAttribute() : MaxLengthAttribute(3) {
    public override string FormatErrorMessage(string name) =>
      Translations.Get("note.named", base.FormatErrorMessage(name), new { name, most = Length });
  }
  public class NeverAttribute : ValidationAttribute {
    protected override ValidationResult IsValid(object value, ValidationContext context) {
      var texts = (ITranslator)context.GetService(typeof(ITranslator));
      return value == null ? ValidationResult.Success : new ValidationResult(texts.Get("note.long", 0));
    }
  }
  public class Note { [Short] public string Body { get; set; } [Never] public string Tail { get; set; } }`;

test("an attribute may ask a static class, or a service from its context", async () => {
  const { js } = await read(attributes, { messages: { "*": catalogue } });
  expect(messagesOf(js.validateNote({ body: "abcd", tail: "a" }))).toEqual(["Body: 3", "At most 0."]);
});

test("a key without a text gives way to the fallback that the call has", async () => {
  const result = await read(attributes, {});
  expect(messagesOf(result.js.validateNote({ body: "abcd" }))).toEqual([
    "The field Body must be a string or array type with a maximum length of '3'.",
  ]);
  expect(codesOf(result)).toContain("message-key-fallback");
});

test("a key that cannot be worked out never costs the rule", async () => {
  const code = `public class NeverAttribute : ValidationAttribute {
      public override bool IsValid(object value) => value == null;
      public override string FormatErrorMessage(string name) => Translations.Get(name.Humanize(), "No.");
    }
    public class Note { [Never] public string Body { get; set; } }`;
  const { js } = await read(code, {});
  expect(messagesOf(js.validateNote({ body: "a" }))).toEqual(["No."]);
});
