/** Which collections minimal APIs go into. */
import { rulesAmong } from "../attributes/classify.js";
import type { TypeReference } from "../declarations.js";
import { positionalOf } from "../members/generated.js";
import { membersOf } from "../members/index.js";
import type { Member } from "../members/member.js";
import { findAttribute } from "../names.js";
import { derivedTypesOf } from "../types/derived.js";
import { close, lineageOf } from "../types/lineage.js";
import { type ClosedType, isCollection, type MemberType } from "../types/member-type.js";
import { resolveType } from "../types/resolve.js";
import { isMinimal10 } from "../versions.js";
import type { Site } from "./custom.js";

export function areItemsSkippedByMinimal(member: Member, site: Site): boolean {
  const { name, type, attributes } = member;
  if (!isCollection(type)) return false;
  if (type.kind === "dictionary" || type.item.kind !== "model") return true;
  if (type.collection !== "array" || !isMinimal10(site.server)) return false;
  // The generator of .NET 10 does not look into an array. The items are still validated if it has met both the
  // member and their type for other reasons.
  const layers = lineageOf(site.model, site.declarations).layers.map(({ declaration }) => declaration);
  const isMemberKnown = rulesAmong(attributes, site).length > 0 || positionalOf(name, layers) !== undefined;
  return !isMemberKnown || !isKnownToGenerator(type.item.model, site);
}

function isKnownToGenerator(wanted: ClosedType, site: Site): boolean {
  // The answer depends on every endpoint and model of the application.
  site.memory.holdsForThisRun();
  const received = receivedTypes(site).flatMap((type) => unwrapped(resolveType(type, site)));
  const known = new Map([site.model, ...received, ...markedTypes(site)].map((type) => [type.id, type]));
  for (const type of known.values()) {
    if (type.id === wanted.id) return true;
    const held = membersOf(type, site).flatMap((member) => (member.isValidated ? unwrapped(member.type) : []));
    const derived = derivedTypesOf(type, site)?.types.map((each) => each.type) ?? [];
    for (const next of [...held, ...derived, ...lineageOf(type, site.declarations).layers]) known.set(next.id, next);
  }
  return false;
}

/** The types of the parameters of all minimal-API handlers. */
function receivedTypes({ declarations }: Site): TypeReference[] {
  const handlers = declarations.applications.flatMap(({ mappedHandlers }) => mappedHandlers);
  return handlers.flatMap(({ parameters }) => parameters.map(({ type }) => type));
}

const markers = [
  "Microsoft.Extensions.Validation.ValidatableTypeAttribute",
  "Microsoft.Extensions.Validation.Embedded.ValidatableTypeAttribute",
];

function markedTypes({ declarations }: Site): ClosedType[] {
  return declarations.candidates
    .filter(({ attributes }) => findAttribute(attributes, ...markers))
    .map((declaration) => close(declaration));
}

/** The generator takes off one generic collection, and no array. */
function unwrapped(type: MemberType): ClosedType[] {
  const inner = type.kind === "list" && type.collection !== "array" ? type.item : type;
  return inner.kind === "model" ? [inner.model] : [];
}
