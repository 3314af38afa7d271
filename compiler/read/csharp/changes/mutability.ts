/** What can be changed of a value, by its declared type. */
import type { TypeReference } from "../../dotnet/declarations.js";
import { declaredTypeOf, findMembers } from "../symbols/members.js";
import type { MemberSymbol, Scope, SourceType } from "../symbols/symbols.js";
import { resolveType } from "../symbols/types.js";
import type { Syntax } from "../syntax/syntax.js";

export type Mutability =
  | { readonly kind: "immutable" | "unknown" }
  /** A dictionary's items are its values. */
  | { readonly kind: "collection"; readonly item: Mutability; readonly isReadOnly: boolean }
  | { readonly kind: "object"; readonly type: SourceType };

export const immutable: Mutability = { kind: "immutable" };
export const unknown: Mutability = { kind: "unknown" };

const immutableClasses = /^System\.(?:String|Type|Uri|Version|StringComparer|Text\.RegularExpressions\.Regex)$/;
const readOnlyCollections = /(?:^|\.)(?:I?ReadOnly|I?Immutable|Frozen|IEnumerable)[^.]*$/;

export function mutabilityOf(type: Syntax | undefined, scope: Scope): Mutability {
  return type && type.type !== "implicit_type" ? ofReference(resolveType(type, scope), scope) : unknown;
}

export function mutabilityOfMember({ syntax, scope }: MemberSymbol): Mutability {
  return mutabilityOf(syntax.field("returns") ?? declaredTypeOf(syntax), scope);
}

function ofReference(reference: TypeReference, scope: Scope): Mutability {
  if (reference.kind === "array")
    return { kind: "collection", item: ofReference(reference.element, scope), isReadOnly: false };
  if (reference.kind !== "named") return unknown;
  const { name } = reference;
  const { sourceTypes, libraryTypes } = scope.compilation.symbols;
  const source = sourceTypes.get(name);
  if (source) return source.form === "enum" ? immutable : { kind: "object", type: source };
  const item = reference.arguments.at(-1);
  if (name.startsWith("System.Collections.")) {
    const isReadOnly = readOnlyCollections.test(name) || name.includes(".KeyValuePair");
    return { kind: "collection", item: item ? ofReference(item, scope) : unknown, isReadOnly };
  }
  const form = libraryTypes.get(name)?.form;
  return form === "enum" || (form === "struct" && !item) || immutableClasses.test(name) ? immutable : unknown;
}

export function itemOf(whole: Mutability): Mutability {
  if (whole.kind === "collection") return whole.item;
  return whole.kind === "immutable" ? immutable : unknown;
}

export function memberOf(whole: Mutability, name: string): Mutability {
  if (whole.kind === "immutable") return whole;
  const [member] = whole.kind === "object" ? findMembers(whole.type, name) : [];
  if (member) return mutabilityOfMember(member);
  // An entry of a dictionary is taken for its value.
  if (name === "Value") return whole;
  if (whole.kind !== "collection") return unknown;
  return name === "Values" ? { ...whole, isReadOnly: true } : immutable;
}

/** Whether nothing can be changed through it, short of a cast. */
export function isReadOnly(value: Mutability): boolean {
  return value.kind === "immutable" || (value.kind === "collection" && value.isReadOnly && isReadOnly(value.item));
}
