/** Reads FluentValidation's validators. A walk of each constructor gives a plan, which is lowered to checks. */
import type { Context } from "../../dotnet/context.js";
import type { Declarations } from "../../dotnet/declarations.js";
import { noValidators, type Validators } from "../../dotnet/validators.js";
import type { ReadRequest } from "../../reader.js";
import type { Codebase } from "../codebase.js";
import type { Translator } from "../translate/index.js";
import { findValidators } from "./find.js";
import { reportLeftovers } from "./leftovers.js";
import { ValidatorReader } from "./reader.js";

export interface FluentValidators extends Validators {
  /** Once the models are lowered, tells of the rules that none of them has. */
  reportLeftovers(): void;
}

export function readValidators(
  codebase: Codebase,
  declarations: Declarations,
  translator: Translator,
  request: ReadRequest,
): FluentValidators {
  const classes = findValidators(codebase, declarations);
  const reader = classes.length > 0 ? new ValidatorReader(classes, codebase, translator, request) : undefined;
  return {
    judged: classes.flatMap(({ model, isInput }) => (model ? { type: model, isInput } : [])),
    has: (model, context: Context) => reader?.has(model, context) ?? false,
    lower: (model, context) => (reader ?? noValidators).lower(model, context),
    reportLeftovers: () =>
      reportLeftovers(classes, reader?.used ?? { classes: new Set(), chains: new Set() }, codebase, request),
  };
}
