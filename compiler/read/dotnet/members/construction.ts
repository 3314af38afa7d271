/** How the server makes an object before it sets the members, and what that does to them. */
import type { Context } from "../context.js";
import type { Constructor, Initializer, Parameter, TypeDeclaration } from "../declarations.js";
import { findAttribute, jsonSerialization } from "../names.js";

const markers = [`${jsonSerialization}.JsonConstructorAttribute`, "Newtonsoft.Json.JsonConstructorAttribute"];

/** The constructor that the binder calls, if it is one that the user wrote. */
export function constructorOf(
  { constructors, kind, isRecord }: TypeDeclaration,
  { server }: Context,
): Constructor | undefined {
  const marked =
    server.binder === "form" ? undefined : constructors.find(({ attributes }) => findAttribute(attributes, ...markers));
  const visible = constructors.filter(({ isPublic }) => isPublic);
  const parameterless = visible.find(({ parameters }) => parameters.length === 0);
  const takesSole =
    server.binder === "form" ? isRecord && kind === "class" : kind === "class" || server.binder === "newtonsoft";
  return marked ?? parameterless ?? (takesSole && visible.length === 1 ? visible[0] : undefined);
}

/** The primary constructor of a positional record, as reflection guesses at it. */
export function recordConstructorOf({ constructors, isRecord }: TypeDeclaration): Constructor | undefined {
  const visible = constructors.filter(({ isPublic }) => isPublic);
  return isRecord && visible.length === 1 ? visible[0] : undefined;
}

/** A constructor that only an ORM can call says nothing of a bound model. */
export function assignedWithoutArguments(constructors: readonly Constructor[]): Map<string, Initializer> {
  const usable = constructors.some(({ isPublic }) => isPublic)
    ? constructors.filter(({ isPublic }) => isPublic)
    : constructors;
  const assignments = [...(usable.find(({ parameters }) => parameters.length === 0)?.assignments ?? [])];
  return new Map(assignments.flatMap(([name, value]) => (value.kind === "parameter" ? [] : [[name, value]])));
}

export function parameterFor(name: string, owner: Constructor | undefined): Parameter | undefined {
  return owner?.parameters.find((parameter) => parameter.name.toUpperCase() === name.toUpperCase());
}

/** Whether a constructor puts a parameter into a member as it is, itself or through the constructors that it calls. */
export function passesOn(
  [declaration, ...bases]: readonly TypeDeclaration[],
  owner: Constructor,
  parameter: string,
  memberName: string,
): boolean {
  if (!declaration || owner.doesMore) return false;
  const assigned = owner.assignments.get(memberName);
  if (assigned) return assigned.kind === "parameter" && assigned.name === parameter;
  const own = declaration.properties.find(({ name }) => name === memberName);
  if (own) return declaration.isRecord && parameter === memberName && !own.initializer;

  const { to, arguments: passed = [] } = owner.chain ?? {};
  const index = passed.findIndex(({ value }) => value.kind === "parameter" && value.name === parameter);
  const layers = to === "this" ? [declaration, ...bases] : bases;
  const next = layers[0]?.constructors.find((other) => other !== owner && other.parameters.length >= passed.length);
  const nextParameter = passed[index]?.parameter ?? next?.parameters[index]?.name;
  if (!next || nextParameter === undefined || (to === "this" && next.chain?.to === "this")) return false;
  return passesOn(layers, next, nextParameter, memberName);
}
