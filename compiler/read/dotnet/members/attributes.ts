/** Which of the attributes that are written for a member the server reads. */
import type { Context } from "../context.js";
import type { Attribute, Parameter, Property } from "../declarations.js";
import { parameterFor, recordConstructorOf } from "./construction.js";
import type { DeclaredMember } from "./declared.js";
import { positionalOf, validatedParameter } from "./generated.js";
import type { Owner } from "./owner.js";

interface SortedAttributes {
  readonly read: readonly Attribute[];
  readonly overlooked: readonly Attribute[];
  /** The parameter that stands for the member, in the record that first has it. */
  readonly positional?: Parameter;
}

export function sortAttributes(property: Property, owner: Owner, context: Context): SortedAttributes {
  const { name, attributes } = property;
  const { engine, recordRules } = context.server;
  const own = [...attributes, ...(owner.lent.get(name) ?? [])];
  const seen = parameterSeen(property, owner, context);
  const all = owner.layers.flatMap(({ constructors }) =>
    constructors.flatMap((other) => parameterFor(name, other) ?? []),
  );
  const unseen = all.filter((parameter) => parameter !== seen).flatMap((parameter) => parameter.attributes);
  const overlooked = [...(owner.lentInVain.get(name) ?? []), ...unseen];
  const onParameter = seen?.attributes ?? [];
  const positional = engine === "minimal" ? positionalOf(name, owner.layers) : seen;
  if (positional && recordRules === "parameters") {
    return { read: onParameter, overlooked: [...own, ...overlooked], positional };
  }
  const read = engine === "miniValidation" ? [...onParameter, ...own] : [...own, ...onParameter];
  return { read, overlooked, positional };
}

/** The parameter whose attributes count. MVC looks at no base, and knows a record by a method that record structs lack. */
function parameterSeen(property: Property, owner: Owner, context: Context): Parameter | undefined {
  const { engine, recordRules } = context.server;
  const { declaration, layers, members } = owner;
  if (recordRules === "properties") return undefined;
  if (engine === "minimal") return validatedParameter(property, layers, context);
  const primary = recordConstructorOf(declaration);
  if (recordRules === "both") return parameterFor(property.name, primary);
  // Unlike a serializer, it minds the letter case.
  const isProperty = ({ name }: Parameter): boolean =>
    members.some((member) => member.property.name === name && !member.isField);
  const isRecordClass = declaration.kind === "class" && primary?.parameters.every(isProperty);
  return isRecordClass ? parameterFor(property.name, primary) : undefined;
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
