/** The members that MiniValidation does not go into, as its `TypeDetailsCache` decides. */
import { rulesAmong } from "../attributes/classify.js";
import { membersOf } from "../members/index.js";
import type { Member } from "../members/member.js";
import type { MemberType } from "../types/member-type.js";
import type { Site } from "./custom.js";

export const skipRecursion = "MiniValidation.SkipRecursionAttribute";

export function areItemsSkippedByMiniValidation({ type }: Member, site: Site): boolean {
  return type.kind === "list" && type.collection === "array" && !hasKnownProperties(type.item, site);
}

/**
 * An array is entered only if its item type has a property that has a rule or may hold one. A type that holds an array
 * of itself is asked before its own properties are known.
 */
function hasKnownProperties(item: MemberType, site: Site): boolean {
  if (item.kind !== "model" || item.model.id === site.model.id) return false;
  return membersOf(item.model, site).some(
    ({ attributes, type }) => rulesAmong(attributes, site).length > 0 || mayHoldRules(type),
  );
}

function mayHoldRules(type: MemberType): boolean {
  if (type.kind === "list" && type.collection === "array") return type.item.kind === "model";
  return type.kind !== "scalar" && type.kind !== "enum";
}
