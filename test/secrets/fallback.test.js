import { expect, test } from "vitest";
import { folderWith, generateAndLoad } from "../support/generate.js";

async function messagesOf(files, body) {
  const { js } = await generateAndLoad({ cwd: folderWith(files) });
  return js.validateReset(body).errors.map(({ message }) => message);
}

const fluent = (rule) => ({
  "Reset.cs": `using FluentValidation; using FluentValidation.Validators;
    public enum Kind { A }
    public class Reset {
      public string? Secret { get; set; } public string? Again { get; set; } public int Pin { get; set; } public Kind Kind { get; set; }
    }
    public interface ITexts { string Get(string key); }
    public class Echo : PropertyValidator<Reset, string?> {
      public override string Name => "Echo";
      public override bool IsValid(ValidationContext<Reset> context, string? value) => value == null;
      protected override string GetDefaultMessageTemplate(string code) => "{PropertyValue} is too weak.";
    }
    public class ResetValidator : AbstractValidator<Reset> { public ResetValidator(ITexts texts) { ${rule}; } }`,
});
const body = { secret: "correct horse", again: "correct", pin: 4711, kind: 7 };

test.each([
  ["RuleFor(r => r.Again).Equal(r => r.Secret)", "'Again' must be equal to 'Secret'."],
  ['RuleFor(r => r.Secret).NotEqual(r => r.Again + " horse")', "'Secret' must not be equal to '…'."],
  ["RuleFor(r => r.Pin).InclusiveBetween(1, 9)", "'Pin' must be between 1 and 9."],
  ["RuleFor(r => r.Pin).LessThan(9)", "'Pin' must be less than '9'."],
  ["RuleFor(r => r.Kind).IsInEnum()", "'Kind' has a range of values which does not include '…'."],
  ["RuleFor(r => r.Secret).SetValidator(new Echo())", "… is too weak."],
])("the stand-in for a message that cannot be had shows nothing typed: %s", async (rule, message) => {
  expect(await messagesOf(fluent(`${rule}.WithMessage(texts.Get("Key"))`), body)).toEqual([message]);
});

test("a default message that the author has left shows what the server's shows", async () => {
  const files = fluent("RuleFor(r => r.Again).Equal(r => r.Secret)");
  expect(await messagesOf(files, body)).toEqual(["'Again' must be equal to 'correct horse'."]);
});

test.each([
  ['"$value is too weak"', "secret is not valid"],
  ["args.object.again + args.value", "secret is not valid"],
  ['"$property is too weak"', "secret is too weak"],
])("nor does that of a class-validator constraint: %s", async (standard, message) => {
  const code = `import { Validate, ValidatorConstraint } from "class-validator"; import { t } from "some-translator";
    @ValidatorConstraint() class Strong { validate(value) { return value === ""; } defaultMessage(args) { return ${standard}; } }
    export class Reset { @Validate(Strong, { message: t("weak") }) secret: string; again: string; }`;
  expect(await messagesOf({ "reset.ts": code }, body)).toEqual([message]);
});
