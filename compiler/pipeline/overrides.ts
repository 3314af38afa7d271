import type { ReadConfig, RuleOverride } from "../config/config.js";
import { type ConfigContext, reportUnused } from "../config/context.js";
import { serverOnly } from "../diagnostics/index.js";
import { message } from "../model/build.js";
import type { Field, Model, Program, Rule, RuleOwner, Test } from "../model/index.js";
import { positionKey } from "../model/source.js";
import { mapTests } from "../model/walk.js";
import { nameGlob } from "../read/name-glob.js";
import { ruleKey } from "./accounting.js";
import { withClientRule } from "./client-rules.js";

/** Applies the config's `rules`. Where several keys match a rule, the last one holds. */
export function overrideRules(program: Program, rules: ReadConfig["rules"] = {}, context: ConfigContext): Program {
  const entries = Object.entries(rules).map(([key, override]) => ({ key, override, matches: nameGlob(key) }));
  if (entries.length === 0) return program;

  const unused = new Set(entries.map(({ key }) => key));
  const plainModels = new Map(program.models.map((model) => [model.id, model]));
  const entryFor = (owner: RuleOwner & Pick<Model, "variantOf">, rule: Rule): (typeof entries)[number] | undefined => {
    // What is said of a model holds for its variants too.
    const owners = [owner, plainModels.get(owner.variantOf ?? "") ?? owner];
    const names = [...owners.flatMap((each) => [ruleKey(each, rule), `${each.name}.${rule.name}`]), rule.name];
    const matching = entries.filter(({ matches }) => matches(...names));
    for (const { key } of matching) unused.delete(key);
    return matching.at(-1);
  };
  const strays = program.strays?.map((owner) => ({
    ...owner,
    rules: owner.rules.map(
      (rule): Rule => (typeof entryFor(owner, rule)?.override === "string" ? { ...rule, accepted: true } : rule),
    ),
  }));
  const models = program.models.map((original) =>
    original.rules.reduce((model, rule) => {
      const entry = entryFor(model, rule);
      return entry ? overridden(model, rule, entry, context) : model;
    }, original),
  );

  for (const key of unused) {
    const keys = program.models.flatMap((model) => model.rules.flatMap((rule) => [rule.name, ruleKey(model, rule)]));
    reportUnused("rules", key, keys, context);
  }
  return { ...program, models, strays };
}

function overridden(
  model: Model,
  rule: Rule,
  { key, override }: { readonly key: string; readonly override: "accept" | "server" | RuleOverride },
  { cwd, placeOfKey, diagnostics }: ConfigContext,
): Model {
  if (override === "accept") return withRule(model, rule, { ...rule, accepted: true });
  if (override === "server") return leftToServer(model, rule);
  const { use, message: text } = override;
  if (use === undefined) return text === undefined ? model : reworded(model, rule, text);

  const result = withClientRule(model, rule, { ...override, use }, cwd);
  if ("model" in result) return withRule(result.model, rule, { ...rule, serverOnly: undefined, standIn: use });
  diagnostics.report("client-rule-unusable", placeOfKey(["rules", key]), {
    use,
    rule: ruleKey(model, rule),
    ...result,
  });
  return model;
}

/** One decorator may stand for several rules. Their tests cannot be told apart, so all of them go. */
function leftToServer(model: Model, rule: Rule): Model {
  const place = positionKey(rule.source);
  const isThere = ({ source }: Rule | Test): boolean => positionKey(source) === place;
  const isOwn = (field: string | undefined): boolean =>
    rule.field === undefined || field === undefined || field === rule.field;
  const left = (each: Rule): Rule => ({
    ...each,
    serverOnly: each.serverOnly ?? serverOnly("left-to-server"),
    accepted: true,
  });
  const rules = model.rules.map((each) => (isThere(each) && isOwn(each.field) ? left(each) : each));
  const stages = model.stages.map((stage) =>
    stage.map((check) =>
      isOwn(check.field) ? { ...check, steps: mapTests(check.steps, (test) => (isThere(test) ? [] : test)) } : check,
    ),
  );
  const dropsRemote = (field: Field): boolean => rule.name === "Remote" && field.name === rule.field;
  const fields = model.fields.map((field) => (dropsRemote(field) ? { ...field, remote: undefined } : field));
  return { ...model, rules, stages, fields };
}

function withRule(model: Model, rule: Rule, replacement: Rule): Model {
  return { ...model, rules: model.rules.map((each) => (each === rule ? replacement : each)) };
}

function reworded(model: Model, rule: Rule, text: string): Model {
  const place = positionKey(rule.source);
  const stages = model.stages.map((stage) =>
    stage.map((check) => ({
      ...check,
      steps: mapTests(check.steps, (test) =>
        positionKey(test.source) === place ? { ...test, message: message(text) } : test,
      ),
    })),
  );
  return { ...model, stages };
}
