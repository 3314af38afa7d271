/** The meaning of a class for a NestJS ValidationPipe. */
import { call, subject } from "../../../model/build.js";
import type { Binding, Explanation, Model, Rule } from "../../../model/index.js";
import type { ClassValue } from "../evaluate/values.js";
import type { Registration, Written } from "../metadata/registration.js";
import { type Pipe, shownOptions } from "../pipes/options.js";
import type { Reading } from "../reading.js";
import { type BoundModel, type BoundModels, bindModels, modelsHeldBy } from "./bound-model.js";
import { checkField, type FieldCheck } from "./checks.js";
import { isInspected } from "./converters.js";
import { spread } from "./doubt.js";
import { fieldOf } from "./fields.js";
import { planModel } from "./plan.js";
import { RuleSite } from "./rule-site.js";
import { pipeChecks } from "./whitelist.js";

/** All are bound before any is checked, since a rule may look into a value that another model binds. */
export function lowerModels(pipes: ReadonlyMap<ClassValue, Pipe>, reading: Reading): Model[] {
  const plans = new Map(Array.from(pipes, ([type, pipe]) => [type, planModel(type, pipe, reading)]));
  const models = bindModels(plans, reading.carrier);
  const fields = [...models.values()].flatMap((model) => [...model.fields.values()]);
  const inspected = new Set(fields.filter(isInspected).flatMap((field) => modelsHeldBy(field, models)));
  return Array.from(models.values(), (model) => lowerModel(model, inspected.has(model), models, reading));
}

function lowerModel(model: BoundModel, isInspected: boolean, models: BoundModels, reading: Reading): Model {
  const sites = Array.from(model.fields.values(), (field) => new RuleSite(field, model, models, reading));
  const checks = new Map(sites.map((site) => [site.field.name, checkField(site)]));
  const fieldChecks = model.order.map((name) => ({
    field: model.fields.get(name)?.jsonName ?? name,
    steps: checks.get(name)?.steps ?? [],
  }));
  const seesUndeclared = isInspected || model.pipe.forbidNonWhitelisted || sites.some((site) => site.readsUndeclared);
  const isInBody = ({ field }: RuleSite): boolean =>
    field.exposure !== "excluded" ||
    field.validations.length > 0 ||
    (field.isAlwaysThere && model.pipe.forbidNonWhitelisted);
  return {
    ...model.named,
    fields: sites.filter(isInBody).map((site) => fieldOf(site, checks.get(site.field.name)?.steps ?? [])),
    binding: bindingOf(model, model.takesUndeclared && seesUndeclared),
    stages: [[...pipeChecks(model, reading), ...fieldChecks.filter(({ steps }) => steps.length > 0)]],
    rules: rulesOf(model, checks),
    server: { profile: "NestJS ValidationPipe", options: shownOptions(model.pipe) },
  };
}

function bindingOf({ named: { id }, order }: BoundModel, keepsUnknownMembers: boolean): Binding {
  return {
    body: call("pipeBody", { kind: "binder", model: id }),
    ...(order.length > 0 && { bodyChecker: call("pipeChecker", { kind: "checker", model: id }) }),
    ...(keepsUnknownMembers && { prepare: call("copiedMembers", subject) }),
    keepsUnknownMembers,
  };
}

/** One entry for each decorator as it is written. If any of what it registers stays on the server, it does. */
function rulesOf(model: BoundModel, checks: ReadonlyMap<string | undefined, FieldCheck>): Rule[] {
  const rules = new Map<Written, Rule>();
  for (const registration of model.rules.filter(({ implicit }) => !implicit)) {
    const { written, property } = registration;
    const field = property === undefined ? undefined : (model.fields.get(property)?.jsonName ?? property);
    const serverOnly = rules.get(written)?.serverOnly ?? objectionTo(registration, model, checks.get(property));
    rules.set(written, { ...written, ...(field !== undefined && { field }), ...(serverOnly && { serverOnly }) });
  }
  return [...rules.values()];
}

function objectionTo(
  registration: Registration,
  model: BoundModel,
  check: FieldCheck | undefined,
): Explanation | undefined {
  if (registration.kind === "opaque") return registration.why;
  // A transform runs whatever becomes of the conditions beside it.
  const doubt = registration.kind === "transform" ? model.fields.get(registration.property ?? "")?.doubt : check?.doubt;
  if (!doubt) return check?.refused.get(registration);
  return doubt.written === registration.written ? doubt.why : spread(doubt);
}
