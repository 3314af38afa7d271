import type { ValueType } from "../../../model/index.js";
import type { Context } from "../context.js";
import type { TypeDeclaration, TypeReference } from "../declarations.js";
import { jsonOfMember } from "./enums.js";
import { dayOfWeek } from "./framework.js";
import { close, findClosed, lineageOf, referenceTo } from "./lineage.js";
import type { EnumType, MemberType } from "./member-type.js";
import { resolveType } from "./resolve.js";
import { isNumeric } from "./scalars.js";

/** `declared` is the type as it is written, whose annotations say which items may be null. */
export function valueTypeOf(type: MemberType, nullable: boolean, declared: TypeReference, context: Context): ValueType {
  switch (type.kind) {
    case "scalar": {
      const { scalar } = type;
      if (isNumeric(scalar)) return { kind: "number", integer: scalar.family === "integer", nullable };
      if (scalar.family === "boolean") return { kind: "boolean", nullable };
      return {
        kind: "text",
        ...(scalar.format && { format: scalar.format }),
        ...(scalar.isInstant && { isInstant: true }),
        nullable,
      };
    }
    case "enum": {
      const { declaration, names } = type;
      const own = enumOnItsOwn(declaration, context);
      if (own && own.names === names) return { kind: "enum", id: declaration.fullName, nullable };
      const choices = declaration.enumMembers.map((item) => jsonOfMember(item, type, context));
      return { kind: "choice", choices, nullable };
    }
    case "model":
      return { kind: "model", id: type.model.id, nullable };
    case "list":
      return { kind: "list", item: itemTypeOf(type.item, declared, context), nullable };
    case "dictionary":
      return { kind: "dictionary", value: itemTypeOf(type.item, declared, context), nullable };
    case "opaque":
      if (type.fileClass) return { kind: "file", nullable };
      return type.looksLike ? valueTypeOf(type.looksLike, nullable, declared, context) : { kind: "any", nullable };
  }
}

function itemTypeOf(item: MemberType, written: TypeReference, context: Context): ValueType {
  const subclass = findClosed(written, context.declarations);
  const collection = (subclass && lineageOf(subclass, context.declarations).foreignBase) ?? written;
  const generic =
    collection.kind === "named" || collection.kind === "unresolved" ? collection.arguments.at(-1) : undefined;
  const declared = collection.kind === "array" ? collection.element : (generic ?? collection);
  const isAnnotated = declared.nullability === "nullable" || declared.nullability === "maybeDefault";
  return valueTypeOf(item, item.nullable && isAnnotated, declared, context);
}

/** An enum of the user's, as JSON carries it where no member has a converter of its own. */
export function enumOnItsOwn(declaration: TypeDeclaration, context: Context): EnumType | undefined {
  const type = resolveType(referenceTo(close(declaration)), context);
  return type.kind === "enum" && declaration !== dayOfWeek ? type : undefined;
}
