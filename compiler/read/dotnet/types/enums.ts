import { call, constant, member, once } from "../../../model/build.js";
import type { Enum, Expression } from "../../../model/index.js";
import type { Context } from "../context.js";
import type { EnumMemberDeclaration, TypeDeclaration } from "../declarations.js";
import { labelOf } from "../members/display.js";
import { annotationsLocalizer } from "../messages/localizer.js";
import { findAttribute, firstArgument, jsonSerialization, textOf } from "../names.js";
import { namingPolicies } from "../naming.js";
import { close } from "./lineage.js";
import type { EnumType } from "./member-type.js";
import { namedAs } from "./named.js";

export function isFlags({ attributes }: TypeDeclaration): boolean {
  return findAttribute(attributes, "System.FlagsAttribute") !== undefined;
}

/** The name that an attribute gives a member in JSON. */
export function givenName({ attributes }: EnumMemberDeclaration, { server }: Context): string | undefined {
  if (server.binder === "json") {
    return textOf(firstArgument(findAttribute(attributes, `${jsonSerialization}.JsonStringEnumMemberNameAttribute`)));
  }
  const contract = findAttribute(attributes, "System.Runtime.Serialization.EnumMemberAttribute");
  return server.binder === "newtonsoft" ? textOf(contract?.properties.get("Value")) : undefined;
}

export function jsonOfMember(item: EnumMemberDeclaration, { names }: EnumType, context: Context): string | number {
  return names ? (givenName(item, context) ?? namingPolicies[names.naming](item.name)) : Number(item.value);
}

export function lowerEnum(type: EnumType, context: Context): Enum {
  const { declaration } = type;
  const localizer = annotationsLocalizer(declaration.fullName, context);
  const members = declaration.enumMembers.map((item) => ({
    name: item.name,
    value: jsonOfMember(item, type, context),
    label: labelOf(item.name, item.attributes, { ...context, localizer }),
  }));
  return { ...namedAs(close(declaration)), members, flags: isFlags(declaration) };
}

/** The runtime's `EnumNames`, with the names of C#. */
export function declaredNames({ name, enumMembers }: TypeDeclaration): Expression {
  return once(`${name} names`, constant(enumMembers.map((item) => [item.name, Number(item.value)])));
}

/** Whether a number is a member's, or for flags a combination of members. */
export function isDefined(declaration: TypeDeclaration, value: Expression): Expression {
  const values = once(
    `${declaration.name} values`,
    constant(declaration.enumMembers.map((item) => Number(item.value))),
  );
  return isFlags(declaration) ? call("isCombinationOf", value, values) : call(member(values, "includes"), value);
}
