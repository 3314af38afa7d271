/** Reads FluentValidation's validators. A walk of each constructor gives a plan, which is lowered to checks. */

import type { Program } from "../../../model/index.js";
import { positionKey } from "../../../model/source.js";
import type { Context } from "../../dotnet/context.js";
import type { Declarations } from "../../dotnet/declarations.js";
import type { ClosedType } from "../../dotnet/types/member-type.js";
import { noValidators, type Validators } from "../../dotnet/validators.js";
import type { ReadRequest } from "../../reader.js";
import type { Codebase } from "../codebase.js";
import type { Translator } from "../translate/index.js";
import { builtFor } from "./controllers.js";
import { findValidators } from "./find.js";
import { reportLeftovers } from "./leftovers.js";
import { findAdditions, withAdditions } from "./outside/index.js";
import { ValidatorReader } from "./reader.js";

export interface FluentValidators extends Validators {
  /** Once the models are lowered, accounts for the rules that no validator has brought to them. */
  withLeftovers(program: Program): Program;
}

export function readValidators(
  codebase: Codebase,
  declarations: Declarations,
  translator: Translator,
  request: ReadRequest,
): FluentValidators {
  const classes = findValidators(codebase, declarations);
  const additions = findAdditions(classes, codebase, declarations);
  const reader =
    classes.length > 0 || additions.length > 0
      ? new ValidatorReader(classes, codebase, translator, request)
      : undefined;
  const used = reader?.used ?? { classes: new Set(), chains: new Set() };
  const classesOf = (model: ClosedType, context: Context): string[] => {
    // Validators are found anew in each run.
    if (reader) request.memory.holdsForThisRun();
    return reader?.classesOf(model, context) ?? [];
  };
  return {
    judged: [
      ...classes.flatMap(({ model, isInput }) => (model ? { type: model, isInput } : [])),
      ...additions.flatMap(({ model }) => (model ? { type: model, isInput: true } : [])),
    ],
    exist: reader !== undefined,
    has: (model, context) => classesOf(model, context).length > 0 || builtFor(model, context) !== undefined,
    classesOf,
    isBuiltBy: (controller, member, model, context) => reader?.isBuiltBy(controller, member, model, context) ?? false,
    lower: (model, context) => (reader ?? noValidators).lower(model, context),
    withLeftovers(program) {
      reportLeftovers(classes, used, program, request);
      // A constructor may have led to a chain. Under `--model`, one of no known model may be of any that is left out.
      const left = additions.filter(
        ({ source, model }) => !used.chains.has(positionKey(source)) && (model || !request.selects),
      );
      return withAdditions(program, left);
    },
  };
}
