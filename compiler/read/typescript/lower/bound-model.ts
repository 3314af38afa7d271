import type { Carrier } from "../carry/carrier.js";
import type { ClassValue } from "../evaluate/values.js";
import { bindField, type FieldBinding, unbound } from "./binding.js";
import { classesIn } from "./casts.js";
import { type Doubt, methodDoubt } from "./doubt.js";
import type { FieldPlan, ModelPlan, Plans } from "./plan.js";

export type BoundField = FieldPlan & FieldBinding;

/** A model whose fields are bound, so that it is known which of their values are in doubt. */
export interface BoundModel extends ModelPlan {
  readonly fields: Map<string, BoundField>;
}

export type BoundModels = ReadonlyMap<ClassValue, BoundModel>;

export function bindModels(plans: Plans, carrier: Carrier): BoundModels {
  const models = new Map(Array.from(plans, ([type, plan]) => [type, bindModel(plan, plans, carrier)]));
  // A transform is handed the models that its field holds, and shares any doubt about them.
  for (const { fields } of models.values()) {
    for (const field of fields.values()) {
      const doubt = field.transforms.length > 0 && !field.doubt && doubtWithin(field, models);
      if (doubt) fields.set(field.name, { ...field, ...unbound(doubt) });
    }
  }
  return models;
}

function bindModel(plan: ModelPlan, plans: Plans, carrier: Carrier): BoundModel {
  const fields = Array.from(plan.fields.values(), (field) => ({
    ...field,
    ...bindField(field, plan.pipe, plans, carrier),
  }));
  return { ...plan, fields: new Map(fields.map((field) => [field.name, field])) };
}

export function modelsHeldBy({ cast }: FieldPlan, models: BoundModels): BoundModel[] {
  return classesIn(cast).flatMap((type) => models.get(type) ?? []);
}

/** What the user's code might find different in a field's value, however deep it looks. */
export function doubtWithin(field: BoundField, models: BoundModels, seen = new Set<BoundModel>()): Doubt | undefined {
  if (field.doubt) return field.doubt;
  for (const model of modelsHeldBy(field, models).filter((each) => !seen.has(each))) {
    seen.add(model);
    const [method] = model.methods;
    if (method !== undefined) return methodDoubt(model.named, method);
    const doubt = Array.from(model.fields.values(), (each) => doubtWithin(each, models, seen)).find(Boolean);
    if (doubt) return doubt;
  }
  return undefined;
}
