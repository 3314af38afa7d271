/** Which validator judges a model. */
import type { Context } from "../../dotnet/context.js";
import { derivedTypesOf } from "../../dotnet/types/derived.js";
import { lineageOf } from "../../dotnet/types/lineage.js";
import type { ClosedType } from "../../dotnet/types/member-type.js";
import type { SourceType } from "../symbols/symbols.js";
import type { ValidatorClass } from "./find.js";

/** Gives a model's validator, or several if none is evidently its own. */
export type Chooser = (model: ClosedType, context: Context) => SourceType[];

/** `preferred` are the names that the settings give. */
export function chooserAmong(classes: readonly ValidatorClass[], preferred: readonly string[]): Chooser {
  const byModel = new Map<string, ValidatorClass[]>();
  for (const each of classes) if (each.model) byModel.set(each.model.id, [...(byModel.get(each.model.id) ?? []), each]);

  const signs: ((validator: ValidatorClass) => boolean)[] = [
    ({ symbol }) => preferred.includes(symbol.name) || preferred.includes(symbol.fullName),
    ({ symbol, model }) =>
      symbol.name === `${model?.declaration.name}Validator` || symbol.outer?.fullName === model?.id,
    ({ isPart }) => !isPart,
  ];
  return (model, context) => {
    // A body of a derived type goes to the validator of the type that the action declares.
    const owner = lineageOf(model, context.declarations).layers.find(
      (layer, index) => byModel.has(layer.id) && (index === 0 || derivedTypesOf(layer, context)),
    );
    const all = (owner && byModel.get(owner.id)) ?? [];
    return signs.reduce((left, sign) => (left.some(sign) ? left.filter(sign) : left), all).map(({ symbol }) => symbol);
  };
}
