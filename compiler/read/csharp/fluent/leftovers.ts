/** Rules that are written in the inputs, and that no model has. */
import { positionKey } from "../../../model/source.js";
import type { ReadRequest } from "../../reader.js";
import type { Codebase } from "../codebase.js";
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
  codebase: Codebase,
  { selects, excludes, diagnostics }: ReadRequest,
): void {
  // Whoever picks models by name expects the others to be left out.
  if (selects) return;
  const reached = new Set([...used.classes].flatMap(lineageOf));
  for (const { symbol, isInput, model } of classes) {
    const isWanted = !model || !excludes?.(model.declaration.name, model.declaration.fullName);
    if (isInput && isWanted && !reached.has(symbol) && /\b(?:RuleFor|Include)/.test(textOf(symbol))) {
      diagnostics.report("validator-unused", symbol.position(), { name: symbol.name });
    }
  }

  const validators = new Set(classes.flatMap(({ symbol }) => symbol.parts));
  for (const { scope, parts } of codebase.files) {
    const { file, compilation } = scope;
    if (!codebase.isInput(scope) || !file.skeleton.includes("RuleFor")) continue;
    // Bogus, a library for test data, has a `RuleFor` too.
    if (/\bFaker\b/.test(file.skeleton) || compilation.project.isTest) continue;
    const spans = parts.filter((part) => validators.has(part)).map(({ outline }) => outline);
    const outside = Array.from(file.skeleton.matchAll(/(?<=\.\s*)RuleFor\w*(?=\s*[(<])/g))
      .filter(({ index }) => !spans.some(({ start, end }) => start <= index && index < end))
      .map(({ index, 0: name }) => file.position({ start: index, end: index + name.length }))
      .filter((source) => !used.chains.has(positionKey(source)));
    if (outside[0]) diagnostics.report("validator-rules-outside", outside[0], { count: outside.length });
  }
}
