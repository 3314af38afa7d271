/** From the types that code names to the types of values. */

import type { TypeReference } from "../../../dotnet/declarations.js";
import { simpleName } from "../../../dotnet/names.js";
import { uploadNamed } from "../../../dotnet/types/files.js";
import { dayOfWeek, dictionaries, lists, sets } from "../../../dotnet/types/framework.js";
import { findClosed } from "../../../dotnet/types/lineage.js";
import { keptBecauseOf } from "../../../kept-names.js";
import { namedType, resolveType } from "../../symbols/types.js";
import type { Syntax } from "../../syntax/syntax.js";
import type { Frame } from "../core/frame.js";
import { refuseBecause } from "../core/refusal.js";
import { bigIntegerType, findScalarType, findTextClass, listType, scalarType, type Type } from "../core/types.js";

export const objectType: Type = { kind: "other", reference: namedType("System.Object"), nullable: true };

/** Undefined for `var`. */
export function declaredType(node: Syntax | undefined, frame: Frame): Type | undefined {
  return node && node.type !== "implicit_type" ? typeFrom(resolveType(node, frame.scope), frame) : undefined;
}

export function typeFrom(reference: TypeReference, frame: Frame): Type {
  const type = plainType(reference, frame) ?? { kind: "other", reference, nullable: true };
  return reference.nullability === "nullable" ? { ...type, nullable: true } : type;
}

function plainType(reference: TypeReference, frame: Frame): Type | undefined {
  if (reference.kind === "parameter") return frame.typeArguments.get(reference.name);
  if (reference.kind === "array") return listType(typeFrom(reference.element, frame), "array");
  if (reference.kind === "unresolved") return undefined;
  const { name } = reference;
  const className = simpleName(name);
  if (name === "System.Numerics.BigInteger") return bigIntegerType;
  const upload = uploadNamed(name);
  if (upload) return upload.kind === "list" ? { ...upload, className } : upload;
  const [first, second] = reference.arguments.map((argument) => typeFrom(argument, frame));
  if (first && (lists.has(name) || sets.has(name)))
    return { ...listType(first, sets.has(name) ? "set" : "list"), className };
  if (first && second && dictionaries.has(name)) {
    return { kind: "dictionary", key: first, item: second, className, nullable: true };
  }
  return (
    (name === `System.${className}` && findScalarType(className)) ||
    findTextClass(name) ||
    namedByProject(reference, frame) ||
    libraryEnum(name, frame)
  );
}

function namedByProject(reference: TypeReference, { run }: Frame): Type | undefined {
  const model = findClosed(reference, run.site.declarations);
  if (!model) return undefined;
  const { declaration } = model;
  if (declaration.kind !== "enum") return { kind: "model", model, nullable: declaration.kind !== "struct" };
  const keptName = declaration.enumMembers.find((member) => member.keptName)?.keptName;
  if (keptName) refuseBecause(keptBecauseOf(keptName));
  const underlying = scalarType(declaration.base?.kind === "named" ? simpleName(declaration.base.name) : "int").scalar;
  return { kind: "enum", declaration, underlying, nullable: false };
}

function libraryEnum(fullName: string, { scope }: Frame): Type | undefined {
  const symbol = scope.compilation.symbols.libraryTypes.get(fullName);
  if (symbol?.form !== "enum") return undefined;
  const { source } = dayOfWeek;
  const enumMembers = Array.from(symbol.constants).flatMap(([name, member]) =>
    member.kind === "enum" ? { name, value: member.value, attributes: [], source } : [],
  );
  const declaration = { ...dayOfWeek, name: simpleName(fullName), fullName, enumMembers };
  return { kind: "enum", declaration, underlying: scalarType("int").scalar, nullable: false };
}

/** The name of a type that has no values here, without namespace and arity. */
export function otherName(type: Type | undefined): string | undefined {
  return type?.kind === "other" && type.reference.kind !== "array" ? simpleName(type.reference.name) : undefined;
}
