/** Validators that are written in the inputs, and that no model has. */
import type { Program } from "../../../model/index.js";
import type { ReadRequest } from "../../reader.js";
import { lineageOf } from "../symbols/names.js";
import type { SourceType } from "../symbols/symbols.js";
import type { ValidatorClass } from "./find.js";
import { textOf } from "./library.js";

/** What the walks and the lowering have come across. */
export interface Used {
  readonly classes: Set<SourceType>;
  /** The places of `RuleFor` and its kin, by `positionKey`. */
  readonly chains: Set<string>;
}

export function reportLeftovers(
  classes: readonly ValidatorClass[],
  used: Used,
  { models }: Program,
  { selects, excludes, diagnostics }: ReadRequest,
): void {
  // Whoever picks models by name expects the others to be left out.
  if (selects) return;
  const reached = new Set([...used.classes].flatMap(lineageOf));
  const lowered = new Set(models.map(({ id }) => id));
  for (const { symbol, isInput, model } of classes) {
    const isWanted =
      !model || (lowered.has(model.id) && !excludes?.(model.declaration.name, model.declaration.fullName));
    if (isInput && isWanted && !reached.has(symbol) && /\b(?:RuleFor|Include)/.test(textOf(symbol))) {
      diagnostics.report("validator-unused", symbol.position(), { name: symbol.name });
    }
  }
}
