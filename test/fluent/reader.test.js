import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { generate } from "../../compiler/index.js";
import { limitsOf } from "../../targets/js/field-facts.js";
import { folderWith, generateAndLoad } from "../support/generate.js";

const cases = fileURLToPath(new URL("cases", import.meta.url));

const read = (name, options) => generateAndLoad({ cwd: join(cases, name), inputs: ["."], ...options });
const messagesOf = ({ errors }) => errors.map(({ message }) => message);

function readRules(members, rules, options) {
  const source = `using FluentValidation;
    public record Form(${members});
    public class FormValidator : AbstractValidator<Form> { public FormValidator() { ${rules} } }
    public static class Rules { public static void Secret<T>(this IRuleBuilder<T, string> rule) => rule.NotEqual("x"); }`;
  return generateAndLoad({ cwd: folderWith({ "Form.cs": source }), inputs: ["Form.cs"], ...options });
}

test.each(readdirSync(cases))("%s is accounted for and reported as expected", async (name) => {
  const { program, diagnostics } = await read(name);
  const onClient = program.models.flatMap((model) =>
    model.rules
      .filter((rule) => !rule.serverOnly)
      .map((rule) => `${rule.source.line}: client: ${model.name} ${rule.name}\n`),
  );
  const reported = diagnostics.map(
    ({ source, code, message }) => `${basename(source.file)}:${source.line}: ${code}: ${message}\n`,
  );
  await expect([...onClient, ...reported].join("")).toMatchFileSnapshot(join(cases, name, "expected.txt"));
});

test("the settings choose among validators and rule sets", async () => {
  const chosen = await read("choice", { dotnet: { validators: ["OnUpdate"], ruleSets: ["create"] } });
  expect(chosen.summary.serverOnly).toBe(0);
  expect(chosen.js.validateNamed({ a: "" }).valid).toBe(true);
  expect(chosen.js.validateNamed({ a: "long" }).errors).toMatchObject([{ path: "a", rule: "maximumLength" }]);

  const all = await read("choice", { dotnet: { validators: ["OnUpdate"], ruleSets: ["*"] } });
  expect(all.js.validateTorn({}).errors).toMatchObject([{ path: "a", rule: "notNull" }]);
});

test("rules from outside a validator count, and fail strict mode until they are accepted", async () => {
  const strictly = (rules) => generate({ cwd: join(cases, "outside"), out: folderWith({}), strict: true, rules });
  const refusals = ({ diagnostics }) => diagnostics.filter(({ code }) => code === "server-only-refused");
  const ofModels = { "Show.*": "accept", "Tag.*": "accept", "Note.*": "accept", "Memo.*": "accept" };

  const partly = await strictly(ofModels);
  expect(partly.summary).toMatchObject({ rules: 14, client: 2, serverOnly: 12 });
  expect(refusals(partly)).toMatchObject([{ message: expect.stringContaining("2 rules") }]);
  expect(refusals(await strictly({ ...ofModels, "Controller.*": "accept", "Setup.Null": "accept" }))).toEqual([]);
});

test("start-up code can set the cascade through a variable, and turn attributes off", async () => {
  const { js } = await read("options");
  expect(messagesOf(js.validateJudged({ a: "" }))).toEqual(["'A' must not be empty."]);
  expect(js.validateJudged({ a: "long" }).valid).toBe(true);
  expect(js.validatePlain({ a: "long" }).valid).toBe(true);
});

test("a text that only the server has gives way to the default", async () => {
  const { js } = await read("texts");
  expect(messagesOf(js.validateWorded({ a: "long" }))).toEqual([
    "The length of 'A' must be 3 characters or fewer. You entered 4 characters.",
  ]);
  expect(messagesOf(js.validateWorded({ a: "a", b: [] }))).toEqual(["'A' must not be equal to 'a'.", "Not …."]);
});

test("a format on an appended argument is reported, and not ignored", async () => {
  const rules = `RuleFor(x => x.A)
    .Must((_, a, context) => { context.MessageFormatter.AppendArgument("A", a); return false; })
    .WithMessage("{A} {A:D3}");`;
  const { js, diagnostics } = await readRules("int A", rules);
  expect(messagesOf(js.validateForm({ a: 7 }))).toEqual(["7 …"]);
  expect(diagnostics.map(({ code }) => code)).toEqual(["validator-placeholder"]);
});

test("keepOnServer takes the name of a call or of an extension method", async () => {
  const rules = 'RuleFor(x => x.A).NotEmpty().Matches("y").Secret();';
  const { program } = await readRules("string A", rules, { keepOnServer: ["Secret", "Matches"] });
  expect(program.models[0].rules.map(({ serverOnly }) => serverOnly?.code)).toEqual([
    undefined,
    "kept-on-server",
    "kept-on-server",
  ]);
});

test("forms get the limits that hold whatever the other fields say", async () => {
  const { program } = await readRules(
    "string A, int B, string C",
    `RuleFor(x => x.A).NotEmpty().Length(2, 9).EmailAddress();
     RuleFor(x => x.B).GreaterThan(0).LessThanOrEqualTo(5);
     RuleFor(x => x.C).NotEmpty().MaximumLength(4).When(x => x.C != null);
     RuleFor(x => x.C).MinimumLength(2).When(x => x.B == 1);`,
  );
  const [model] = program.models;
  expect(model.fields.map((field) => limitsOf(field, model))).toEqual([
    { required: true, minLength: 2, maxLength: 9, email: true },
    { required: true, min: 1, max: 5 },
    { maxLength: 4 },
  ]);
});
