/** Validator classes, which judge a model beside its attributes. Only source shows their rules. */
import type { Check, Explanation, Rule } from "../../model/index.js";
import type { Context } from "./context.js";
import type { Declarations, TypeReference } from "./declarations.js";
import type { ClosedType } from "./types/member-type.js";

export interface Validators {
  /** The types that have one. `isInput` says that the validator lies in the inputs, wherever the type does. */
  readonly judged: readonly { readonly type: ClosedType; readonly isInput: boolean }[];
  /** Set where the server is told to run validators alone. */
  readonly attributesDoubt?: Explanation | undefined;
  /** Whether the code has any validator class, of use or not. */
  readonly exist: boolean;
  has(model: ClosedType, context: Context): boolean;
  /** These run whatever the attributes have found. */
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
  lower: () => ({ stages: [], rules: [] }),
};

/** The full names of the judged types and of all that they hold. Nothing in them is required implicitly. */
export function typesLeftTo({ judged }: Validators, declarations: Declarations): Set<string> {
  const names = new Set(judged.map(({ type }) => type.declaration.fullName));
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
  for (const name of names) addHeldBy(name, []);
  return names;
}

/** A server that enters a nested model runs its attributes, and not its validator. They are then a model apart. */
export function attributesId({ id }: ClosedType): string {
  return `${id} attributes`;
}
