/** Rules whose meaning is the user's own code. Every one of them comes through `lowerCustomRule`. */
import { serverOnly } from "../../../diagnostics/index.js";
import type { RuleAttribute } from "../attributes/classify.js";
import type { Context } from "../context.js";
import type { Method } from "../declarations.js";
import type { Member } from "../members/member.js";
import { attributeName } from "../names.js";
import type { ClosedType } from "../types/member-type.js";
import type { Outcome } from "./outcome.js";

export type CustomRule =
  | Extract<RuleAttribute, { kind: "custom" }>
  /** `IValidatableObject.Validate`, as the class `owner` declares it. */
  | { readonly kind: "validate"; readonly owner: ClosedType; readonly method: Method };

/**
 * Where a rule runs. MVC also runs the attributes of a class for each member of that class, null or not. Minimal APIs
 * in .NET 10 file the failure of an attribute on a class under its last member, and with that member's name.
 */
export interface Site extends Context {
  readonly model: ClosedType;
  /** The member that is the `subject`. Without it, the model is. */
  readonly member?: Member;
}

export function lowerCustomRule(_rule: CustomRule, _site: Site): Outcome {
  return { serverOnly: serverOnly("custom-code") };
}

export function lowerForeignRule({ attribute }: RuleAttribute): Outcome {
  return { serverOnly: serverOnly("attribute-unknown", { attribute: attributeName(attribute) }) };
}
