import { whileReading } from "../../diagnostics/thrown.js";
import type { Explanation, Model, Rule } from "../../model/index.js";
import { nodesOfModel } from "../../model/walk.js";
import { type Context, recallFor } from "./context.js";
import { lowerModel } from "./model.js";
import type { ClosedType } from "./types/member-type.js";
import { attributesId, type ValidatorRules } from "./validators.js";

/** Each type with its attributes and its validator; and once more without the validator, where it is entered so. */
export function lowerModels(types: readonly ClosedType[], context: Context, afterAction: Context): Model[] {
  const { validators } = context;
  const lowered = types.map((type) => ({
    type,
    model: withheldFor(
      context.server.attributesDoubt,
      recallFor(type, "model", context, () => whileReading(type.declaration.source, () => lowerModel(type, context))),
    ),
  }));
  if (!validators.exist) return lowered.map(({ model }) => model);

  const nodes = lowered.flatMap(({ model }) => nodesOfModel(model));
  const entered = new Set(nodes.flatMap((node) => (node.kind === "checker" ? [node.model] : [])));
  return lowered.flatMap(({ type, model }) => {
    const id = attributesId(type);
    const variants = entered.has(id) ? [{ ...model, id, name: `${model.name}Attributes` }] : [];
    const rules = whileReading(model.source, () => validators.lower(type, afterAction));
    return [withValidator(model, rules, context), ...variants];
  });
}

function withheldFor(serverOnly: Explanation | undefined, model: Model): Model {
  if (!serverOnly) return model;
  const written = model.rules.filter(({ implicit }) => !implicit);
  return { ...model, stages: [], rules: written.map((rule) => ({ ...rule, serverOnly })) };
}

function withValidator(model: Model, { stages, rules }: ValidatorRules, { server }: Context): Model {
  const restarts = model.stages.length > 0 && stages.length > 0 && !server.validator.waitsForAttributes;
  return {
    ...model,
    stages: [...model.stages, ...stages],
    ...(restarts && { restartsAt: model.stages.length }),
    rules: [...model.rules, ...rules.map((rule): Rule => ({ ...rule, isFluent: true }))],
  };
}
