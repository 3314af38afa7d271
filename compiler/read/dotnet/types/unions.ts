/** C# 15's unions, which the client does not read. */
import { serverOnly } from "../../../diagnostics/index.js";
import type { TypeDeclaration } from "../declarations.js";
import { findAttribute } from "../names.js";
import type { OpaqueType } from "./member-type.js";

/** The compiler puts it on a `union`, and a type that is written as a union by hand has it too. */
export const unionAttribute = "System.Runtime.CompilerServices.UnionAttribute";

export function isUnion({ attributes }: TypeDeclaration): boolean {
  return findAttribute(attributes, unionAttribute) !== undefined;
}

export function unionType({ name }: TypeDeclaration, nullable: boolean): OpaqueType {
  return {
    kind: "opaque",
    nullable,
    isStruct: !nullable,
    reason: serverOnly("type-is-union", { type: name }),
    mayBeText: false,
    union: name,
  };
}
