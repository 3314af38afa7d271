/**
 * Where endpoints convert a body differently, as from JSON and from a query string, the plain model rejects a field
 * only if it fails however it is converted.
 */
import { isSame } from "../../../memory/same.js";
import { and, binary, call, constant, or, subject, undefinedValue, when } from "../../../model/build.js";
import type { Expression, Step, Steps } from "../../../model/index.js";
import { nodesIn } from "../../../model/walk.js";
import { conditional, isPresent, lambda, local, report } from "../expressions.js";
import type { Reading } from "../reading.js";
import { converterOnArrival } from "./arrival.js";
import { type BoundModel, type BoundModels, bindModel } from "./bound-model.js";
import { classesIn } from "./casts.js";
import { checkField } from "./checks.js";
import { isEntered } from "./converters.js";
import { type Plans, planModel } from "./plan.js";
import { RuleSite } from "./rule-site.js";

export function alternativesOf(model: BoundModel, plans: Plans, reading: Reading): BoundModel[] {
  return (model.chain.alternatives ?? []).map(({ arrival, ...converting }) => {
    const plan = planModel(model.type, { arrival, pipes: [{ ...model.pipe, ...converting }] }, reading);
    return bindModel(plan, plans, reading.carrier);
  });
}

export function underAlternatives(steps: Steps, site: RuleSite, alternatives: readonly BoundModel[]): Steps {
  const { field, model, models, reading } = site;
  const differing = alternatives.filter((other) => !isSame(bindingIn(other, field.name), bindingIn(model, field.name)));
  if (differing.length === 0) return steps;
  const others = differing.map((other) => failsIn(other, field.name, models, reading));
  return when(and(mayFail(steps, isPresent(subject)), ...others), steps);
}

function bindingIn({ fields, chain }: BoundModel, name: string): unknown {
  const field = fields.get(name);
  return field && [converterOnArrival(field, chain.arrival), field.missing, field.jsonName];
}

/** False where that cannot be told. */
function failsIn(model: BoundModel, name: string, models: BoundModels, reading: Reading): Expression {
  const field = model.fields.get(name);
  if (!field || field.doubt) return constant(false);
  const converter = converterOnArrival(field, model.chain.arrival);
  // While a model is bound, the subject is the body, which a check no longer has.
  if (nodesIn([converter ?? undefinedValue, field.missing]).some(({ kind }) => kind === "subject"))
    return constant(false);
  const sent = call("own", { kind: "sent" }, constant(field.jsonName));
  const value = conditional(
    binary(sent, "===", undefinedValue),
    field.missing,
    converter ? call(converter, sent, report) : sent,
  );

  const other = local("other");
  const flat = { ...field, validations: field.validations.filter(({ kind }) => kind !== "nested") };
  const { steps } = checkField(new RuleSite(flat, model, models, reading, other));
  // The nested model has the same alternatives, and so settles for itself whether it fails.
  const mayFailInside = isEntered(field) && classesIn(field.cast).length > 0 ? isPresent(other) : constant(false);
  const fails = or(mayFail(steps, constant(false)), mayFailInside);
  return fails.kind === "constant" ? fails : call(lambda(["other"], fails), value);
}

function mayFail(steps: Steps, inside: Expression): Expression {
  const ofStep = (step: Step): Expression => {
    if (step.kind === "test") return step.failsWhen;
    if (step.kind === "when") return and(step.test, mayFail(step.steps, inside));
    return step.kind === "stages" ? mayFail(step.stages.flat(), inside) : inside;
  };
  return or(...steps.map(ofStep));
}
