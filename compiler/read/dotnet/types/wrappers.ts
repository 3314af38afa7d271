/** Ids and value objects that wrap one value, and that a converter reads as that value. */
import type { Context } from "../context.js";
import type { TypeDeclaration } from "../declarations.js";
import { lineageOf } from "./lineage.js";
import type { MemberType, OpaqueType } from "./member-type.js";
import { scalars } from "./scalars.js";

/** Set if the converter, whose classes are `converter`, only hands one value to a constructor that only stores it. */
export function wrappedBy(
  type: MemberType,
  converter: readonly TypeDeclaration[],
  context: Context,
): OpaqueType["wraps"] {
  const read = converter.flatMap(({ methods }) => methods).find(({ name }) => name === "Read")?.wrappedType;
  const scalar = scalars.get(read ?? "");
  if (type.kind !== "model" || !scalar) return undefined;
  const { layers, foreignBase } = lineageOf(type.model, context.declarations);
  const { declaration } = type.model;
  const [only, overload] = declaration.constructors.filter(({ parameters }) => parameters.length > 0);
  const [parameter, second] = only?.parameters ?? [];
  const [[name, value] = [], another] = only?.assignments ?? [];
  if (!only || only.doesMore || only.chain || overload || second || another || layers.length > 1 || foreignBase)
    return undefined;
  const property = declaration.properties.find((each) => each.name === name);
  const isOfType = [parameter, property].every((each) => each?.type.kind === "named" && each.type.name === read);
  if (!property || property.isComputed || property.storing || !isOfType || value?.kind !== "parameter")
    return undefined;

  // The server also validates what lies inside. A struct's string may be null, which may then be an error.
  const mayHaveRules =
    declaration.properties.some((each) => each !== property || each.attributes.length > 0) ||
    parameter?.attributes.length !== 0 ||
    declaration.attributes.some((each) => !/Converter|Serializable|Debugger/.test(each.type.name)) ||
    declaration.methods.some((each) => each.name.endsWith("Validate")) ||
    (declaration.kind === "struct" && scalar.zero === null && property.type.nullability === "notNull");
  if (mayHaveRules || (scalar.zero !== null && property.type.nullability === "nullable")) return undefined;
  return {
    className: declaration.fullName,
    isStruct: declaration.kind === "struct",
    member: property.name,
    type: { kind: "scalar", scalar, nullable: scalar.zero === null },
  };
}
