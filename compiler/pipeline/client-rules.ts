/** The escape hatch: a function of the application's own stands in for a rule that cannot leave the server. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { RuleOverride } from "../config/config.js";
import { isIdentifierName } from "../emit/code.js";
import { camelCase } from "../emit/names.js";
import { binary, call, constant, message, undefinedValue } from "../model/build.js";
import type { Check, Expression, Model, Rule } from "../model/index.js";

export function withClientRule(
  model: Model,
  rule: Rule,
  override: RuleOverride & { readonly use: string },
  cwd: string,
): { readonly model: Model } | { readonly problem: string } {
  if (!rule.serverOnly) return { problem: "that rule runs on the client as it is" };

  const [specifier = "", exported = "default"] = override.use.split(/#(?=[^#]+$)/);
  const from = specifier.startsWith(".") ? resolve(cwd, specifier) : specifier;
  if (from !== specifier && !moduleExists(from)) return { problem: "there is no such file" };
  if (!isIdentifierName(exported)) return { problem: `"${exported}" is no name of an export` };

  const fieldName = override.field ?? rule.field;
  const field = model.fields.find(({ name }) => name === fieldName);
  if (fieldName !== undefined && !field) return { problem: `${model.name} has no field "${fieldName}"` };

  const name = camelCase(rule.name);
  const judge: Expression = { kind: "import", from, name: exported, as: exported === "default" ? name : exported };
  const refusal = constant(
    override.message ?? `${field ? `The field ${field.display.label}` : "The value"} is invalid.`,
  );

  if (override.async) {
    if (!field) return { problem: 'an asynchronous function needs a "field" to wait on' };
    const asyncChecks = [...(model.asyncChecks ?? []), { rule: name, field: field.name, judge, refusal }];
    return { model: { ...model, asyncChecks } };
  }

  const sent: Expression = { kind: "sent" };
  const verdict: Expression = { kind: "local", name: "refusal" };
  const answer = call(judge, field ? call("own", sent, constant(field.name)) : sent, sent);
  const check: Check = {
    field: field?.name,
    name: `${field?.name ?? ""} ${name}`,
    steps: [
      { kind: "declare", name: verdict.name, value: call("refusalOf", answer, refusal), mutable: false },
      {
        kind: "test",
        rule: name,
        failsWhen: binary(verdict, "!==", undefinedValue),
        message: message(verdict),
        source: rule.source,
      },
    ],
  };
  const [first = [], ...later] = model.stages;
  const stages = rule.field === undefined ? [...model.stages, [check]] : [[...first, check], ...later];
  return { model: { ...model, stages } };
}

/** A bundler may find `rules.ts` for `./rules` and for `./rules.js`. */
function moduleExists(path: string): boolean {
  return [path, `${path}.js`, `${path.replace(/\.js$/, "")}.ts`].some((file) => existsSync(file));
}
