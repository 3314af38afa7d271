/** The meaning of a class for a NestJS ValidationPipe. */
import { dirname } from "node:path";
import { whileReading } from "../../../diagnostics/thrown.js";
import type { Memory } from "../../../memory/index.js";
import { call, constant, inStages, subject } from "../../../model/build.js";
import type { Binding, Check, Explanation, Expression, Model, Rule } from "../../../model/index.js";
import type { ClassValue } from "../evaluate/values.js";
import { isBefore } from "../libraries/releases.js";
import type { Registration, Written } from "../metadata/registration.js";
import { type Chain, shownOptions } from "../pipes/options.js";
import { refusesNonObjects, showsParentErrors } from "../pipes/releases.js";
import type { Reading } from "../reading.js";
import { alternativesOf, underAlternatives } from "./alternatives.js";
import { parsedBody, reportUnreachable } from "./arrival.js";
import { type BoundModel, type BoundModels, bindModel, withHeldDoubts } from "./bound-model.js";
import { checkField, type FieldCheck } from "./checks.js";
import { isEntered } from "./converters.js";
import { spread } from "./doubt.js";
import { fieldOf } from "./fields.js";
import { type LaterChecks, laterChecksOf, withTurns } from "./later-pipes.js";
import { type ModelPlan, type Plans, planModel } from "./plan.js";
import { RuleSite } from "./rule-site.js";
import { pipeChecks } from "./whitelist.js";

/** All are bound before any is checked, since a rule may look into a value that another model binds. */
export function lowerModels(chains: ReadonlyMap<ClassValue, Chain>, memory: Memory, reading: Reading): Model[] {
  const { registry, carrier } = reading;
  const plans = memory.table<ClassValue, ModelPlan>("plans");
  const models = memory.table<ClassValue, BoundModel>("bound models");

  const piped = new Map(Array.from(chains, ([type, chain]) => [type, { type, chain, named: registry.model(type) }]));
  const planned = plans.recallAll(piped, ({ type, chain, named }) =>
    whileReading(named.source, () => planModel(type, chain, reading)),
  );
  const bound = [...models.recallAll(planned, (plan) => bindModel(plan, plans, carrier)).values()];
  const inspected = new Set(bound.flatMap(({ inspects }) => inspects));
  const placed = new Map(bound.map((model) => [model.type, { model, isInspected: inspected.has(model.type) }]));
  const lowered = memory
    .table<ClassValue, Model>("models")
    .recallAll(placed, ({ model, isInspected }) =>
      whileReading(model.named.source, () =>
        lowerModel(withHeldDoubts(model, models), isInspected, plans, models, reading),
      ),
    );
  const longest = bound.reduce((most, { chain }) => Math.max(most, chain.pipes.length), 1);
  return longest > 1 ? withTurns([...lowered.values()], longest) : [...lowered.values()];
}

interface LoweredField extends FieldCheck {
  readonly site: RuleSite;
}

function lowerModel(
  model: BoundModel,
  isInspected: boolean,
  plans: Plans,
  models: BoundModels,
  reading: Reading,
): Model {
  const sites = Array.from(model.fields.values(), (field) => new RuleSite(field, model, models, reading));
  const later = laterChecksOf(model, plans, models, reading);
  const alternatives = alternativesOf(model, plans, reading);
  const fields = new Map(sites.map((site) => [site.field.name, lowerField(site, later, alternatives)]));
  const order = new Set([...model.order, ...later.steps.keys()]);
  const checked = [...order].flatMap((name) => fields.get(name) ?? []).filter(({ steps }) => steps.length > 0);
  const seesUndeclared =
    isInspected ||
    model.pipe.forbidNonWhitelisted ||
    later.seesUndeclared ||
    sites.some((site) => site.readsUndeclared);
  return {
    ...model.named,
    fields: [...fields.values()].filter(isInBody).map(({ site, steps }) => fieldOf(site, steps)),
    ...(model.chain.arrival !== "json" && { posted: { decimalSeparator: ".", brackets: true } }),
    binding: bindingOf(model, model.takesUndeclared && seesUndeclared, reading),
    stages: [[...pipeChecks(model, reading), ...later.checks, ...checked.map(checkOf)]],
    rules: rulesOf(model, fields),
    server: { profile: "NestJS ValidationPipe", options: shownOptions(model.chain) },
  };
}

function lowerField(site: RuleSite, later: LaterChecks, alternatives: readonly BoundModel[]): LoweredField {
  reportUnreachable(site);
  const first = checkField(site);
  const steps = inStages(
    underAlternatives(first.steps, site, alternatives),
    ...(later.steps.get(site.field.name) ?? []),
  );
  const refused = later.refused.size > 0 ? new Map([...first.refused, ...later.refused]) : first.refused;
  return { ...first, site, refused, steps };
}

/** An excluded field is kept only where a check needs its initial value, or its key. */
function isInBody({ site: { field, model, isWholeModel } }: LoweredField): boolean {
  if (field.exposure !== "excluded" || field.validations.length > 0) return !isWholeModel;
  return field.isAlwaysThere && model.pipe.forbidNonWhitelisted;
}

function checkOf({ site, steps }: LoweredField): Check {
  return site.isWholeModel ? { steps } : { field: site.field.jsonName, steps };
}

function bindingOf(model: BoundModel, keepsUnknownMembers: boolean, reading: Reading): Binding {
  const bodyChecker = bodyCheckerOf(model, reading);
  const parsed = parsedBody(model.chain.arrival);
  const prepare = keepsUnknownMembers ? call("copiedMembers", parsed) : parsed;
  return {
    body: call("pipeBody", { kind: "binder", model: model.named.id }),
    ...(bodyChecker.kind === "call" && { bodyChecker }),
    ...(prepare !== subject && { prepare }),
    keepsUnknownMembers,
  };
}

function bodyCheckerOf({ named, order, fields, release }: BoundModel, { versions }: Reading): Expression {
  const nest = versions.of("@nestjs/common", dirname(named.source.file));
  const own: Expression = { kind: "checker", model: named.id };
  const hidesParents = !showsParentErrors(nest) && [...fields.values()].some(isEntered);
  const shown = hidesParents
    ? call("withoutParentErrors", own, ...(isBefore(release, 14) ? [constant(true)] : []))
    : own;
  return order.length > 0 && refusesNonObjects(nest) ? call("pipeChecker", shown) : shown;
}

/** One entry for each decorator as it is written. If any of what it registers stays on the server, it does. */
function rulesOf(model: BoundModel, fields: ReadonlyMap<string | undefined, LoweredField>): Rule[] {
  const rules = new Map<Written, Rule>();
  for (const registration of model.rules.filter(({ implicit }) => !implicit)) {
    const { written, property } = registration;
    const lowered = fields.get(property);
    const field = lowered ? checkOf(lowered).field : property;
    const serverOnly = rules.get(written)?.serverOnly ?? objectionTo(registration, lowered);
    rules.set(written, { name: written.name, source: written.source, field, serverOnly });
  }
  return [...rules.values()];
}

function objectionTo(registration: Registration, lowered: LoweredField | undefined): Explanation | undefined {
  if (registration.kind === "opaque") return registration.why;
  // A transform runs whatever becomes of the conditions beside it.
  const doubt = registration.kind === "transform" ? lowered?.site.field.doubt : lowered?.doubt;
  if (!doubt) return lowered?.refused.get(registration);
  return doubt.written === registration.written || lowered?.site.field.isAssigned ? doubt.why : spread(doubt);
}
