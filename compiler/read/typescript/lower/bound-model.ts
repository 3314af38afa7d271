import type { Lookup } from "../../../memory/index.js";
import type { Carrier } from "../carry/carrier.js";
import type { ClassValue } from "../evaluate/values.js";
import { bindField, type FieldBinding, unbound } from "./binding.js";
import { classesIn } from "./casts.js";
import { type Doubt, methodDoubt } from "./doubt.js";
import type { FieldPlan, ModelPlan, Plans } from "./plan.js";

export type BoundField = FieldPlan & FieldBinding;

/** A model whose fields are bound, so that it is known which of their values are in doubt. */
export interface BoundModel extends ModelPlan {
  readonly fields: ReadonlyMap<string, BoundField>;
  /** The classes into whose instances its code looks. */
  readonly inspects: readonly ClassValue[];
}

export type BoundModels = Lookup<ClassValue, BoundModel>;

export function bindModel(plan: ModelPlan, plans: Plans, carrier: Carrier): BoundModel {
  const fields = Array.from(plan.fields.values(), (field) => ({
    ...field,
    ...bindField(field, plan.pipe, plans, carrier),
  }));
  const inspects = fields.filter(({ isInspected }) => isInspected).flatMap(({ cast }) => classesIn(cast));
  return { inspects, ...plan, fields: byName(fields) };
}

/** A transform is handed the models that its field holds, and shares any doubt about them. */
export function withHeldDoubts(model: BoundModel, models: BoundModels): BoundModel {
  const fields = Array.from(model.fields.values(), (field) => {
    const doubt = field.transforms.length > 0 && !field.doubt && doubtWithin(field, models);
    return doubt ? { ...field, ...unbound(doubt) } : field;
  });
  return { ...model, fields: byName(fields) };
}

function byName(fields: readonly BoundField[]): Map<string, BoundField> {
  return new Map(fields.map((field) => [field.name, field]));
}

/** What the user's code might find different in a field's value, however deep it looks. */
export function doubtWithin(field: BoundField, models: BoundModels, seen = new Set<BoundModel>()): Doubt | undefined {
  if (field.doubt) return field.doubt;
  for (const model of classesIn(field.cast).map((type) => models.get(type))) {
    if (!model || seen.has(model)) continue;
    seen.add(model);
    const [method] = model.methods;
    if (method !== undefined) return methodDoubt(model.named, method);
    const doubt = Array.from(model.fields.values(), (each) => doubtWithin(each, models, seen)).find(Boolean);
    if (doubt) return doubt;
  }
  return undefined;
}
