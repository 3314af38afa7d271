/** The constructor through which the server makes an object. */
import type { Context } from "../context.js";
import type { Constructor, Parameter, TypeDeclaration } from "../declarations.js";
import { findAttribute, jsonSerialization } from "../names.js";

const markers = [`${jsonSerialization}.JsonConstructorAttribute`, "Newtonsoft.Json.JsonConstructorAttribute"];

/** The constructor that the binder calls, if it is one that the user wrote. */
export function constructorOf(
  { constructors, kind, isRecord, isAbstract }: TypeDeclaration,
  { server }: Context,
): Constructor | undefined {
  const marked =
    server.binder === "form" ? undefined : constructors.find(({ attributes }) => findAttribute(attributes, ...markers));
  // An abstract type is bound through an heir, which can call any.
  const visible = constructors.filter(({ isPublic }) => isPublic || isAbstract);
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

export function parameterFor(name: string, owner: Constructor | undefined): Parameter | undefined {
  return owner?.parameters.find((parameter) => parameter.name.toUpperCase() === name.toUpperCase());
}
