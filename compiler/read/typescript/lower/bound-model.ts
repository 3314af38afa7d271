import { serverOnly } from "../../../diagnostics/index.js";
import type { ClassValue } from "../evaluate/values.js";
import type { Reading } from "../reading.js";
import { bindField, type FieldBinding } from "./binding.js";
import { classesIn } from "./casts.js";
import type { Doubt, FieldPlan, ModelPlan } from "./plan.js";

export type BoundField = Omit<FieldPlan, "doubt"> & FieldBinding & Pick<FieldPlan, "doubt">;

/** A model whose fields are bound, so that it is known which of their values are in doubt. */
export interface BoundModel extends ModelPlan {
  readonly fields: ReadonlyMap<string, BoundField>;
}

export type BoundModels = ReadonlyMap<ClassValue, BoundModel>;

export function bindModel(plan: ModelPlan, reading: Reading): BoundModel {
  const fields = Array.from(
    plan.fields,
    ([name, field]) => [name, { ...field, ...bindField(field, plan, reading) }] as const,
  );
  return { ...plan, fields: new Map(fields) };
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
    if (method !== undefined) return methodDoubt(model, method);
    const doubt = Array.from(model.fields.values(), (each) => doubtWithin(each, models, seen)).find(Boolean);
    if (doubt) return doubt;
  }
  return undefined;
}

/** A bound model is plain data. */
export function methodDoubt({ named }: ModelPlan, method: string): Doubt {
  return { why: serverOnly("not-carried", { what: `the method or accessor ${method}` }), cause: named.name };
}
