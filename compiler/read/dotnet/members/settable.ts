import type { Attribute, Initializer } from "../declarations.js";
import { isCollection, type MemberType } from "../types/member-type.js";
import type { DeclaredMember } from "./declared.js";
import type { Owner } from "./owner.js";

/** What a binder goes by. */
export interface Settable {
  readonly declared: DeclaredMember;
  readonly type: MemberType;
  readonly initial: Initializer;
  /** Whether the constructor that the binder calls has a parameter for it. */
  readonly isParameter: boolean;
  readonly attributes: readonly Attribute[];
  readonly owner: Owner;
}

/** Whether it starts with an object or a collection that a binder can add to. */
export function canBeFilled({ declared: { property, declaredType }, type, initial }: Settable): boolean {
  if (!isCollection(type) && type.kind !== "model") return false;
  const isFixed = declaredType.kind === "array" || fixedCollections.test(declaredType.name);
  const hasInstance = initial.kind !== "null" && initial.kind !== "default";
  const isDerived = property.isComputed && property.setter === "none" && !property.initializer;
  return property.getter === "public" && hasInstance && !isFixed && !isDerived;
}

const fixedCollections = /^System\.Collections\.(?:Immutable\.|ObjectModel\.ReadOnly)/;
