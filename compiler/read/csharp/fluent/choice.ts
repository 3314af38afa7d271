/** Which validator judges a model. */
import { cached } from "../../cached.js";
import type { Context } from "../../dotnet/context.js";
import { derivedTypesOf } from "../../dotnet/types/derived.js";
import { lineageOf } from "../../dotnet/types/lineage.js";
import type { ClosedType } from "../../dotnet/types/member-type.js";
import type { SourceType } from "../symbols/symbols.js";
import type { ValidatorClass } from "./find.js";

export class ValidatorChooser {
  readonly #byModel = new Map<string, ValidatorClass[]>();

  constructor(classes: readonly ValidatorClass[]) {
    for (const each of classes) if (each.model) cached(this.#byModel, each.model.id, () => []).push(each);
  }

  /** A body of a derived type goes to the validator of the type that the action declares. */
  allFor(model: ClosedType, context: Context): readonly ValidatorClass[] {
    const owner = lineageOf(model, context.declarations).layers.find(
      (layer, index) => this.#byModel.has(layer.id) && (index === 0 || derivedTypesOf(layer, context)),
    );
    return (owner && this.#byModel.get(owner.id)) ?? [];
  }

  /** Gives a model's validator, or several if none is evidently its own. */
  choose(model: ClosedType, context: Context): SourceType[] {
    const preferred = context.server.validator.classes;
    const signs: ((validator: ValidatorClass) => boolean)[] = [
      ({ symbol }) => preferred.includes(symbol.name) || preferred.includes(symbol.fullName),
      ({ symbol, model }) =>
        symbol.name === `${model?.declaration.name}Validator` || symbol.outer?.fullName === model?.id,
      ({ isPart }) => !isPart,
    ];
    const chosen = signs.reduce(
      (left, sign) => (left.some(sign) ? left.filter(sign) : left),
      this.allFor(model, context),
    );
    return chosen.map(({ symbol }) => symbol);
  }
}
