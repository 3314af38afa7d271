/** Rules that are added to a validator from outside it. When they run cannot be told, so they stay on the server. */
import { serverOnly } from "../../../../diagnostics/index.js";
import type { Model, Program, Rule } from "../../../../model/index.js";
import type { Declarations } from "../../../dotnet/declarations.js";
import type { ClosedType } from "../../../dotnet/types/member-type.js";
import type { Codebase } from "../../codebase.js";
import type { ValidatorClass } from "../find.js";
import { findOutsideChains, type OutsideChain } from "./chains.js";
import { modelOfChain } from "./receivers.js";

export interface Addition extends OutsideChain {
  readonly model: ClosedType | undefined;
}

export function findAdditions(
  classes: readonly ValidatorClass[],
  codebase: Codebase,
  declarations: Declarations,
): Addition[] {
  return findOutsideChains(classes, codebase).map((chain) => ({ ...chain, model: modelOfChain(chain, declarations) }));
}

export function withAdditions(program: Program, additions: readonly Addition[]): Program {
  const addedTo = (model: Model): Rule[] =>
    additions.filter((addition) => addition.model?.id === model.id).flatMap((addition) => rulesOf(addition, model));
  return {
    ...program,
    models: program.models.map((model) => ({ ...model, rules: [...model.rules, ...addedTo(model)] })),
    strays: additions
      .filter(({ model }) => !model)
      .map((addition) => ({ name: addition.part?.outline.name ?? "Program", rules: rulesOf(addition) })),
  };
}

function rulesOf({ rules, member }: Addition, model?: Model): Rule[] {
  const field = model?.fields.find(({ declaredName }) => declaredName === member)?.name;
  const reason = serverOnly("validator-rules-outside");
  return rules.map((call) => ({ ...call, ...(field !== undefined && { field }), serverOnly: reason }));
}
