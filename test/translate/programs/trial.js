// Each public method of the C# files here is a program, which becomes the `Validate` of a model of its own.
import { readdirSync, readFileSync } from "node:fs";
import { generateClient } from "../../parity/client.js";
import { withServer } from "../../parity/servers/index.js";
import { bodiesFor, prologue, properties } from "../expressions/program.js";
import { caseOf, hashOf } from "../expressions/trial.js";

const folder = new URL(".", import.meta.url);
export const recording = new URL("answers.recording.json", folder);

const declaration = /^ {4}public (?<type>[\w<>?]+) (?<name>\w+)\(\)/gm;

function modelOf({ type, name }) {
  // A value that only a message needs would not cost the rule.
  const shown = `"=" + ${name}() is { Length: > 0 } shown ? [new ValidationResult(shown)] : []`;
  const results = type.includes("ValidationResult") ? `${name}()` : shown;
  return `public class Of${name} : Programs, IValidatableObject
{
    public IEnumerable<ValidationResult> Validate(ValidationContext context) => ${results};
}`;
}

export function prepare() {
  const names = readdirSync(folder).filter((name) => name.endsWith(".cs"));
  const files = Object.fromEntries(names.sort().map((name) => [name, readFileSync(new URL(name, folder), "utf8")]));
  const source = Object.values(files).join("");
  const programs = Array.from(source.matchAll(declaration), ({ groups }) => groups);
  const models = `${prologue}
public abstract partial class Programs
{
${properties}
}

${programs.map(modelOf).join("\n\n")}`;
  const bodies = bodiesFor(1);
  return {
    expressions: programs.map(({ name }) => name),
    bodies,
    hash: hashOf(source + models, bodies),
    testCase: caseOf({ ...files, "Models.cs": models }),
  };
}

const thrown = "The value cannot be checked.";

function shownIn({ outcome, errors }) {
  if (outcome === "threw" || errors.some(({ message }) => message === thrown)) return "throws";
  return errors.map(({ path, message }) => (path && `${path}: `) + message.toWellFormed()).join(" | ");
}

/** For each body, the value of each program. */
export function askServer({ testCase, expressions, bodies }) {
  return withServer(testCase, async ({ models, ask }) => {
    const ordered = expressions.map((program) => models.find(({ name }) => name === `Of${program}`));
    const answers = bodies.map(() => []);
    for (const [index, body] of bodies.entries()) {
      for (const model of ordered) answers[index].push(shownIn(await ask(model, body)));
    }
    return answers;
  });
}

/** The same, with undefined for a program that stays on the server. */
export async function askClient({ testCase, expressions, bodies }) {
  const { js, diagnostics } = await generateClient(testCase);
  const problems = diagnostics.map(({ message }) => message.replace(/ \(\w+\.cs:\d+\)/, ""));
  const validators = expressions.map((name) =>
    problems.some((text) => text.includes(` Of${name} stays`)) ? undefined : js[`validateOf${name}`],
  );
  return { problems, answers: bodies.map((body) => validators.map((validate) => validate && shownIn(validate(body)))) };
}
