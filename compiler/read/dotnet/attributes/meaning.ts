/** What the declaration of an attribute is given, and what it answers. */
import { serverOnly } from "../../../diagnostics/index.js";
import { and, binary, constant, subject } from "../../../model/build.js";
import type { Explanation, Expression, Limits } from "../../../model/index.js";
import type { Context } from "../context.js";
import type { Member } from "../members/member.js";
import type { Wording } from "../messages/message.js";
import { shortName } from "../types/lineage.js";
import type { AttributeUse } from "./use.js";

export interface Target extends Context {
  /** The member that is the `subject`. Its type is opaque only for `[Required]`, or if it is a file. */
  readonly member: Member;
  readonly siblings: readonly Member[];
}

export type Meaning = Check | { readonly serverOnly: Explanation };

export interface Check extends Wording {
  readonly failsWhen: Expression;
  readonly limits?: Limits;
  /** Values that fail by making the attribute throw, and the exception's text. */
  readonly throws?: { readonly when: Expression; readonly text: string };
  /** What is wrong with the attribute, if it is written so that it refuses or throws for any value. */
  readonly mistake?: string;
}

export type BuiltinAttribute = (use: AttributeUse, target: Target) => Meaning;

export const isNull: Expression = binary(subject, "===", constant(null));

/** Null passes nearly every attribute. */
export function unlessNull({ member }: Target, ...conditions: Expression[]): Expression {
  return and(member.type.nullable ? binary(subject, "!==", constant(null)) : constant(true), ...conditions);
}

/** For an attribute on a type that it was not made for. */
export function wrongType(target: Target, wording: Wording): Check {
  const mistake = `it does not take a value of type ${shortName(target.member.declaredType)}`;
  return { ...wording, failsWhen: unlessNull(target), mistake };
}

/** For an attribute whose arguments make it throw, whatever the value. */
export function wrongArguments(mistake: string, wording: Wording): Check {
  return { ...wording, failsWhen: constant(true), mistake };
}

export function notOnType({ member }: Target): Meaning {
  return { serverOnly: serverOnly("type-not-supported", { type: shortName(member.declaredType) }) };
}
