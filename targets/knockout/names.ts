import { Scope } from "../../compiler/emit/names.js";
import type { Stems } from "../../compiler/emit/symbols.js";
import type { EmitContext } from "../../compiler/emit/target.js";
import type { Field, Model } from "../../compiler/model/index.js";

/** The members of every view model, and those of every object on which Knockout's libraries rely. */
const takenMembers = ["isValid", "toPayload", "applyServerErrors", "dispose", "$model", "__proto__", "hasOwnProperty"];

export function viewModelPath({ file }: Stems): string {
  return `knockout/view-models/${file}.js`;
}

/**
 * The class of each model, by id. `Login`, `LoginModel` and `LoginViewModel` all want `LoginViewModel`. It goes to
 * the one whose name is nearest to it; the others keep their whole names before the suffix.
 */
export function viewModelNames({ program, symbols }: EmitContext): Map<string, string> {
  const claims = program.models.map(({ id }) => {
    const { pascal } = symbols.stems(id);
    return { id, pascal, wanted: `${pascal.replace(/(?<=.)(?:ViewModel|Model)$/, "")}ViewModel` };
  });
  const winners = new Map(
    [...claims].sort((a, b) => a.pascal.length - b.pascal.length).map(({ id, wanted }) => [wanted, id]),
  );
  const scope = new Scope();
  scope.reserve(winners.keys());
  return new Map(
    claims.map(({ id, pascal, wanted }) => [
      id,
      winners.get(wanted) === id ? wanted : scope.claim(`${pascal}ViewModel`),
    ]),
  );
}

/** A field named like a member of the view model gets a trailing `_`, or as many as it takes. */
export function memberName(field: Field, model: Model): string {
  if (!takenMembers.includes(field.name)) return field.name;
  let name = `${field.name}_`;
  while (model.fields.some((other) => other.name === name)) name += "_";
  return name;
}
