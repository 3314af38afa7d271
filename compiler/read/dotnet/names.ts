/** Recognises types and attributes by their full names, also those of packages, which no reader has resolved. */
import type { Attribute, Constant, NamedType, UnresolvedType } from "./declarations.js";

export const annotations = "System.ComponentModel.DataAnnotations";
export const jsonSerialization = "System.Text.Json.Serialization";
export const mvc = "Microsoft.AspNetCore.Mvc";

/** The full names that a type may have: one if it is resolved, else one for each namespace in scope. */
export function possibleNames(type: NamedType | UnresolvedType): string[] {
  if (type.kind === "named") return [type.name];
  const name = type.arguments.length > 0 ? `${type.name}\`${type.arguments.length}` : type.name;
  return [name, ...type.namespaces.map((namespace) => `${namespace}.${name}`)];
}

export function possibleAttributeNames({ type }: Attribute): string[] {
  const names = possibleNames(type);
  return type.kind === "named" ? names : names.flatMap((name) => [name, `${name}Attribute`]);
}

export function findAttribute(
  attributes: readonly Attribute[],
  ...fullNames: readonly string[]
): Attribute | undefined {
  for (const attribute of attributes) {
    const { kind, name } = attribute.type;
    if (kind === "named" ? fullNames.includes(name) : hasAnyOf(possibleAttributeNames(attribute), fullNames))
      return attribute;
  }
  return undefined;
}

function hasAnyOf(names: readonly string[], wanted: readonly string[]): boolean {
  return names.some((name) => wanted.includes(name));
}

/** Without namespace, outer types or arity. */
export function simpleName(fullName: string): string {
  const name = fullName.slice(Math.max(fullName.lastIndexOf("."), fullName.lastIndexOf("+")) + 1);
  return name.includes("`") ? name.replace(/`\d+$/, "") : name;
}

/** As it is written on a member: `Required`. */
export function attributeName({ type }: Attribute): string {
  const name = simpleName(type.name);
  return (name.endsWith("Attribute") && name.slice(0, -"Attribute".length)) || name;
}

export function firstArgument(attribute: Attribute | undefined): Constant | undefined {
  return attribute?.arguments[0]?.value;
}

export function textOf(constant: Constant | undefined): string | undefined {
  return constant?.kind === "string" ? constant.value : undefined;
}

export function flagOf(constant: Constant | undefined): boolean | undefined {
  return constant?.kind === "boolean" ? constant.value : undefined;
}

export function numberOf(constant: Constant | undefined): number | undefined {
  return constant?.kind === "number" ? Number(constant.text) : undefined;
}

/** The name of a member of a framework's enum, whose members are `names`, counted from zero. */
export function enumMemberOf(constant: Constant | undefined, names: readonly string[]): string | undefined {
  if (constant?.kind === "enum") return names[Number(constant.value)];
  return constant?.kind === "unknown" ? simpleName(constant.text) : undefined;
}
