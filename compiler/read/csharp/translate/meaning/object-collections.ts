/** A list or a set of `object` that a rule makes. It holds values of one type: that of the first which it is given. */
import type { TypeReference } from "../../../dotnet/declarations.js";
import { findDatum } from "../core/choices.js";
import { refuse } from "../core/refusal.js";
import { isSameType, type ListType, nameOf, type Type } from "../core/types.js";
import type { Value } from "../core/values.js";
import { otherName } from "./declared-types.js";

/** By the collection's own copy of the reference to `object`. */
const itemTypes = new WeakMap<TypeReference, { type?: Type }>();

export function awaitingItems(list: ListType): ListType {
  if (list.item.kind !== "other" || otherName(list.item) !== "Object") return list;
  const reference = { ...list.item.reference };
  itemTypes.set(reference, {});
  return { ...list, item: { ...list.item, reference } };
}

/** The collection with the type of its items, as a call of `method` with `given` shows it. */
export function withItemType(items: Value, method: string, given: Value | undefined): Value {
  if (items.kind !== "datum" || items.type.kind !== "list" || items.type.item.kind !== "other") return items;
  const known = itemTypes.get(items.type.item.reference);
  const own = given && (method === "Add" || method === "Contains") ? findDatum(given)?.type : undefined;
  if (known && own && own.kind !== "null") {
    known.type ??= { ...own, nullable: true, isBoxed: true };
    if (!isSameType(known.type, own)) refuse(`a collection of both ${nameOf(known.type)} and ${nameOf(own)}`);
  }
  return known?.type ? { ...items, type: { ...items.type, item: known.type } } : items;
}
