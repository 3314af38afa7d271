import type { Declarations, TypeReference } from "../declarations.js";
import { findAttribute, firstArgument, jsonSerialization } from "../names.js";
import { findClosed } from "../types/lineage.js";
import type { ClosedType } from "../types/member-type.js";
import { namesHeldBy } from "../validators.js";

/** A `JsonSerializerContext` has the types that it lists, and all that those hold. */
export function isInSerializerContext(model: ClosedType, context: TypeReference, declarations: Declarations): boolean {
  const attributes = findClosed(context, declarations)?.declaration.attributes ?? [];
  const listed = attributes.flatMap((attribute) => {
    const given = firstArgument(findAttribute([attribute], `${jsonSerialization}.JsonSerializableAttribute`));
    return given?.kind === "type" ? given.type : [];
  });
  return namesHeldBy(listed, declarations).has(model.declaration.fullName);
}
