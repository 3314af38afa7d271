/** All that is decided about a model's scaffold before a framework draws it. */
import { wordsOf } from "../../../compiler/emit/names.js";
import type { EmitContext } from "../../../compiler/emit/target.js";
import type { Model } from "../../../compiler/model/index.js";
import { type Destinations, destinationsOf } from "./destinations.js";
import { inWords, type Outline, type OutlineOptions, outlineOf } from "./outline.js";

export interface ScaffoldPlan extends Outline {
  /** The model whose exports the form uses. It is a variant of the chosen one if all its endpoints take that. */
  readonly model: Model;
  /** `SignUp` gives `sign-up`, for files and selectors. This and the next two are of the chosen model. */
  readonly slug: string;
  readonly pascal: string;
  readonly title: string;
  readonly destinations: Destinations;
}

export function scaffoldPlan(chosen: Model, context: EmitContext, options: OutlineOptions = {}): ScaffoldPlan {
  const { symbols } = context;
  const destinations = destinationsOf(chosen, context);
  const endpoints = [destinations.main, destinations.update].filter((endpoint) => endpoint !== undefined);
  const [received, ...others] = new Set(endpoints.map(({ model }) => symbols.model(model)));
  const model = received?.variantOf === chosen.id && others.length === 0 ? received : chosen;
  const omitsFiles = endpoints.length > 0 && endpoints.every(({ binding }) => binding !== "form");
  const stems = symbols.stems(chosen.id);
  return {
    ...outlineOf(model, symbols, { ...options, omitsFiles }),
    model,
    slug: wordsOf(stems.file).join("-").toLowerCase() || "model",
    pascal: stems.pascal,
    title: inWords(chosen.name),
    destinations,
  };
}
