/** Validator classes, which judge a model beside its attributes. Only source shows their rules. */
import type { Check, Rule } from "../../model/index.js";
import type { Context } from "./context.js";
import type { Declarations, TypeReference } from "./declarations.js";
import { referenceTo } from "./types/lineage.js";
import type { ClosedType } from "./types/member-type.js";

export interface Validators {
  /** The types that have one. `isInput` says that the validator lies in the inputs, wherever the type does. */
  readonly judged: readonly { readonly type: ClosedType; readonly isInput: boolean }[];
  /** Whether the code has any validator, of use or not. */
  readonly exist: boolean;
  has(model: ClosedType, context: Context): boolean;
  /** The full names of all that are for a model. */
  classesOf(model: ClosedType, context: Context): readonly string[];
  /** Whether a controller's member has a validator for the model that the controller has given rules of its own. */
  isBuiltBy(controller: ClosedType, member: string, model: ClosedType, context: Context): boolean;
  lower(model: ClosedType, context: Context): ValidatorRules;
}

export interface ValidatorRules {
  readonly stages: readonly (readonly Check[])[];
  readonly rules: readonly Rule[];
}

export const noValidators: Validators = {
  judged: [],
  exist: false,
  has: () => false,
  classesOf: () => [],
  isBuiltBy: () => false,
  lower: () => ({ stages: [], rules: [] }),
};

/**
 * The full names of the types with a validator, and of all that they hold. One that no handler receives is most often a
 * command that MVC never sees, so nothing in it is required implicitly.
 */
export function typesLeftTo({ judged }: Validators, declarations: Declarations): Set<string> {
  return namesHeldBy(
    judged.map(({ type }) => referenceTo(type)),
    declarations,
  );
}

/** The full names of some types and of all that they hold. */
export function namesHeldBy(types: readonly TypeReference[], declarations: Declarations): Set<string> {
  const names = new Set<string>();
  const add = (type: TypeReference): void => {
    if (type.kind === "array") add(type.element);
    if (type.kind !== "named") return;
    names.add(type.name);
    type.arguments.forEach(add);
  };
  const addHeldBy = (name: string, heirs: readonly string[]): void => {
    const { properties = [], base } = declarations.find(name) ?? {};
    for (const { type } of properties) add(type);
    if (base?.kind !== "named" || heirs.includes(base.name)) return;
    base.arguments.forEach(add);
    addHeldBy(base.name, [...heirs, name]);
  };
  types.forEach(add);
  for (const name of names) addHeldBy(name, []);
  return names;
}

/** A server that enters a nested model runs its attributes, and not its validator. They are then a model apart. */
export function attributesId({ id }: ClosedType): string {
  return `${id} attributes`;
}
