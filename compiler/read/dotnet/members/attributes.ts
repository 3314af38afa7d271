/** Which of the attributes that are written for a member the server reads. */
import type { Context } from "../context.js";
import type { Attribute, Parameter, Property, TypeDeclaration } from "../declarations.js";
import type { Profile } from "../profiles.js";
import { parameterFor, recordConstructorOf } from "./construction.js";
import type { DeclaredMember } from "./declared.js";
import type { Owner } from "./owner.js";

interface SortedAttributes {
  readonly read: readonly Attribute[];
  readonly overlooked: readonly Attribute[];
  /** The parameter that stands for the member, in the record that first has it. */
  readonly positional?: Parameter;
}

export function sortAttributes({ name, attributes }: Property, owner: Owner, { server }: Context): SortedAttributes {
  const own = [...attributes, ...(owner.lent.get(name) ?? [])];
  const seen = recordsSeen(owner, server).flatMap((record) => parameterFor(name, recordConstructorOf(record)) ?? []);
  const all = owner.layers.flatMap(({ constructors }) =>
    constructors.flatMap((other) => parameterFor(name, other) ?? []),
  );
  const unseen = all.filter((parameter) => !seen.includes(parameter)).flatMap((parameter) => parameter.attributes);
  const overlooked = [...(owner.lentInVain.get(name) ?? []), ...unseen];
  const onParameters = seen.flatMap((parameter) => parameter.attributes);
  const positional = seen.at(-1);
  if (positional && server.recordRules === "parameters") {
    return { read: onParameters, overlooked: [...own, ...overlooked], positional };
  }
  const read = server.engine === "miniValidation" ? [...onParameters, ...own] : [...own, ...onParameters];
  return { read, overlooked, positional };
}

/** The types whose parameters count. MVC looks at no base, and knows a record by a method that record structs lack. */
function recordsSeen({ declaration, layers, members }: Owner, { recordRules }: Profile): readonly TypeDeclaration[] {
  if (recordRules === "both") return layers;
  if (recordRules === "ownBoth") return [declaration];
  if (recordRules !== "parameters" || declaration.kind !== "class" || !declaration.isRecord) return [];
  const isProperty = ({ name }: Parameter): boolean =>
    members.some(({ property, isField }) => property.name === name && !isField);
  // Unlike a serializer, it minds the letter case.
  return recordConstructorOf(declaration)?.parameters.every(isProperty) ? [declaration] : [];
}

/** System.Text.Json reads none from a property that is overridden. Newtonsoft also reads the constructor's parameter. */
export function serializerAttributes(
  { property, ownAttributes }: DeclaredMember,
  parameter: Parameter | undefined,
  { server }: Context,
): readonly Attribute[] {
  if (server.binder === "json") return ownAttributes;
  return parameter ? [...parameter.attributes, ...property.attributes] : property.attributes;
}
