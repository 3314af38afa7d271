/** The pipes after the first. Each validates what the one before it hands on, and only if that has accepted it. */
import { isSame } from "../../../memory/same.js";
import { binary, builtin, call, constant, subject, undefinedValue, when } from "../../../model/build.js";
import type { Check, Explanation, Expression, Model, Steps } from "../../../model/index.js";
import { nodesIn, nodesOfModel } from "../../../model/walk.js";
import { cached } from "../../cached.js";
import { conditional, local, report } from "../expressions.js";
import { ofKind, type Registration } from "../metadata/registration.js";
import type { Reading } from "../reading.js";
import { type BoundField, type BoundModel, type BoundModels, bindModel } from "./bound-model.js";
import { classesIn } from "./casts.js";
import { checkField } from "./checks.js";
import { isEntered } from "./converters.js";
import { spread } from "./doubt.js";
import { type Plans, planModel } from "./plan.js";
import { RuleSite } from "./rule-site.js";
import { pipeChecks } from "./whitelist.js";

export interface LaterChecks {
  /** By the declared name of a field, the steps of each pipe that adds any. */
  readonly steps: Map<string, Steps[]>;
  readonly checks: Check[];
  /** The rules that only a later pipe runs, and that stay on the server. */
  readonly refused: Map<Registration, Explanation>;
  /** Whether any of these looks at members that no field declares. */
  seesUndeclared: boolean;
}

/** The value of each field in terms of the one that the first pipe has bound. Undefined where it is not known. */
type Values = ReadonlyMap<string, Expression | undefined>;

export function laterChecksOf(first: BoundModel, plans: Plans, models: BoundModels, reading: Reading): LaterChecks {
  const later: LaterChecks = { steps: new Map(), checks: [], refused: new Map(), seesUndeclared: false };
  let values: Values = new Map(Array.from(first.fields.keys(), (name) => [name, subject]));
  let before = first;
  let hasUnknownMembers = true;
  for (const [index, pipe] of first.chain.pipes.entries()) {
    if (index === 0 || pipe.isSkipped) continue;
    const plan = planModel(first.type, { arrival: "json", pipes: [pipe] }, reading);
    const model = bindModel(plan, plans, reading.carrier);
    const isReached = call("reachesPipe", report, constant(index));
    const given = values;
    values = new Map(
      Array.from(model.fields.values(), (field) => [field.name, valueAfter(before, field, given, model)]),
    );
    hasUnknownMembers &&= before.pipe.handsOn === "sent" || (before.takesUndeclared && !before.pipe.whitelist);

    const add = (name: string, steps: Steps): void => {
      if (steps.length > 0) cached(later.steps, name, () => []).push(when(isReached, steps));
    };
    for (const field of model.fields.values())
      add(field.name, stepsOf(field, { first, model, values, models, later }, reading));
    const forbidsAnew = pipe.forbidNonWhitelisted && !first.pipe.forbidNonWhitelisted && hasUnknownMembers;
    for (const check of forbidsAnew ? pipeChecks(model, reading) : []) {
      const field = [...model.fields.values()].find(({ jsonName }) => jsonName === check.field);
      if (field) add(field.name, check.steps);
      else later.checks.push({ ...check, steps: when(isReached, check.steps) });
      later.seesUndeclared = true;
    }
    before = model;
  }
  return later;
}

function valueAfter(before: BoundModel, field: BoundField, values: Values, model: BoundModel): Expression | undefined {
  const earlier = before.fields.get(field.name);
  const value = values.get(field.name);
  if (!earlier || !value || earlier.doubt) return undefined;
  const { handsOn, whitelist } = before.pipe;
  if (handsOn !== "sent" && whitelist && earlier.validations.length === 0) return pure(field.missing);
  const isCastAlike = isSame(earlier.cast, field.cast);
  if (handsOn === "sent") {
    if (model.pipe.skipsTransformer && !before.pipe.skipsTransformer && !earlier.converter) return value;
    if (isCastAlike && isSame(earlier.transforms, field.transforms) && earlier.exposure === field.exposure)
      return value;
    if (earlier.transforms.length > 0 || earlier.cast !== "Object" || earlier.initial !== undefined) return undefined;
  }
  // On the way back to plain data, transforms run once more, and other members are renamed or left out.
  if (handsOn === "plain" && before.changedOnOutput.has(field.name)) return undefined;
  if (field.exposure !== earlier.exposure && !model.pipe.skipsTransformer) return undefined;
  if (field.transforms.length === 0 && (isCastAlike || field.cast === "Object")) return value;
  if (classesIn(field.cast).length > 0 || !pure(field.converter)) return undefined;
  const converted = field.converter ? call(field.converter, value, report) : value;
  // A member that an instance has is transformed even if it is undefined.
  const isAlwaysRead = handsOn === "instance" && earlier.isAlwaysThere;
  return isAlwaysRead ? converted : conditional(binary(value, "===", undefinedValue), undefinedValue, converted);
}

/** While a model is bound, the subject is the body, which a check no longer has. */
function pure(expression: Expression = undefinedValue): Expression | undefined {
  return nodesIn([expression]).some(({ kind }) => kind === "subject") ? undefined : expression;
}

interface Turn {
  readonly first: BoundModel;
  readonly model: BoundModel;
  readonly values: Values;
  readonly models: BoundModels;
  readonly later: LaterChecks;
}

function stepsOf(field: BoundField, { first, model, values, models, later }: Turn, reading: Reading): Steps {
  const firstField = first.fields.get(field.name);
  const value = values.get(field.name);
  if (!firstField || field.validations.length === 0) return [];
  const own = field.validations.filter((rule) => !firstField.validations.includes(rule));
  const doubt = field.doubt ?? firstField.doubt;
  if (doubt) {
    for (const rule of own) later.refused.set(rule, spread(doubt));
    return [];
  }

  // The nested model has the steps of each pipe itself.
  const nested: readonly Registration[] = ofKind(field.validations, "nested");
  const flat = (each: BoundField): BoundField => ({
    ...each,
    validations: each.validations.filter(({ kind }) => kind !== "nested"),
  });
  const site = new RuleSite(flat(field), model, models, reading, value === subject ? subject : local("handed"));
  const { steps, refused, doubt: unguarded } = checkField(site);
  for (const rule of own) {
    const why = unguarded ? spread(unguarded) : refused.get(rule);
    if (why) later.refused.set(rule, why);
  }
  const readsChanged = nodesIn(steps).some(
    (node) =>
      node.kind === "self" &&
      (node.reads ?? [...values.keys()]).some((name) => values.has(name) && values.get(name) !== subject),
  );
  const isKnown = value !== undefined && !readsChanged;
  if (!isKnown || (nested.length > 0 && !isEntered(firstField))) {
    reading.diagnostics.report("later-pipe-not-followed", field.source, { model: model.named.name, field: field.name });
  }
  if (!isKnown || steps.length === 0) return [];
  later.seesUndeclared ||= site.readsUndeclared;
  if (value !== subject) return [{ kind: "declare", name: "handed", value, mutable: false }, ...steps];
  return isSame(steps, checkField(new RuleSite(flat(firstField), first, models, reading)).steps) ? [] : steps;
}

/** Lets the body of each model that has such steps, or holds one that has, go through the pipes in turn. */
export function withTurns(models: readonly Model[], count: number): Model[] {
  const nodes = new Map(models.map((model) => [model.id, nodesOfModel(model)]));
  const staged = new Set<string>();
  const isStaged = (id: string): boolean =>
    nodes
      .get(id)
      ?.some((node) =>
        node.kind === "builtin" ? node.name === "reachesPipe" : node.kind === "checker" && staged.has(node.model),
      ) ?? false;
  for (let size = -1; size !== staged.size; ) {
    size = staged.size;
    for (const { id } of models) if (isStaged(id)) staged.add(id);
  }
  return models.map((model) => {
    if (!staged.has(model.id)) return model;
    const bodyChecker = inTurn(model.binding.bodyChecker ?? { kind: "checker", model: model.id }, count);
    return { ...model, binding: { ...model.binding, bodyChecker } };
  });
}

/** The checkers around the model's own have reports of their own, so this one goes innermost. */
function inTurn(checker: Expression, count: number, wantsObject = false): Expression {
  if (checker.kind !== "call") return call("pipesInTurn", checker, constant(count), constant(wantsObject));
  const isWanted = wantsObject || isSame(checker.callee, builtin("pipeChecker"));
  const [inner = undefinedValue, ...others] = checker.arguments;
  return { ...checker, arguments: [inTurn(inner, count, isWanted), ...others] };
}
