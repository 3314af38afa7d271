/** What the source generator behind minimal APIs' `AddValidation` leaves out of a model. */
import type { Context } from "../context.js";
import type { Attribute, Method, Parameter, Property, TypeDeclaration } from "../declarations.js";
import { annotations, findAttribute, jsonSerialization, simpleName } from "../names.js";
import { derivedTypesOf } from "../types/derived.js";
import { close, findClosed, lineageOf } from "../types/lineage.js";
import { isMinimal10 } from "../versions.js";
import { parameterFor } from "./construction.js";

/** A type and its bases. */
type Layers = readonly TypeDeclaration[];

/** Each is the code of the warning that explains it. */
export type Omission = "derived-type-hidden" | "parsable-type-skipped" | "json-ignore-skips" | "member-type-skipped";

export const skipValidation = "Microsoft.Extensions.Validation.SkipValidationAttribute";

/** Why minimal APIs run no rule on a member, nor inside it, though the member is not marked to be skipped. */
export function omissionOf(property: Property, layers: Layers, context: Context): Omission | undefined {
  const { server, declarations } = context;
  if (server.engine !== "minimal") return undefined;
  if (isHiddenDerivedType(layers, context)) return "derived-type-hidden";
  const held = findClosed(property.type, declarations)?.declaration;
  const isPositional = positionalOf(property.name, layers) !== undefined;
  if (held && !isPositional && findAttribute(held.attributes, skipValidation)) return "member-type-skipped";
  if (!isMinimal10(server)) return undefined;
  const ignore = findAttribute(property.attributes, `${jsonSerialization}.JsonIgnoreAttribute`);
  if (ignore?.properties.has("Condition")) return "json-ignore-skips";
  const fromDeclaring = layers.slice(layers.findIndex((layer) => declares(layer, property.name)));
  return fromDeclaring.some(({ methods }) => methods.some(isTryParse)) ? "parsable-type-skipped" : undefined;
}

/** An object is validated by its own type, so one that generated code cannot name loses its base's rules too. */
export function isHiddenDerivedType([own, ...bases]: Layers, context: Context): boolean {
  const { server } = context;
  const isHidden = own?.access === "private" || (own?.access === "internal" && isMinimal10(server));
  if (server.engine !== "minimal" || !isHidden) return false;
  return bases
    .filter(({ access }) => access !== own.access)
    .some((base) => derivedTypesOf(close(base), context)?.types.some(({ type }) => type.declaration === own));
}

function isTryParse({ name, isPublic, isStatic, parameters: [first, second] }: Method): boolean {
  const takesString = first?.type.kind === "named" && first.type.name === "System.String";
  return name === "TryParse" && isPublic && isStatic && takesString && second !== undefined;
}

function declares({ properties }: TypeDeclaration, name: string): boolean {
  return properties.some((property) => property.name === name);
}

export function declaringLayer(name: string, layers: Layers): TypeDeclaration | undefined {
  return layers.find((layer) => declares(layer, name));
}

/** The parameter that stands for a member in the record that declares it. */
export function positionalOf(name: string, layers: Layers): Parameter | undefined {
  const declaring = declaringLayer(name, layers);
  if (!declaring?.isRecord) return undefined;
  return declaring.constructors.flatMap((each) => parameterFor(name, each) ?? [])[0];
}

/**
 * The parameter whose attributes run for a member. It is looked for only in the public constructors of the type that
 * declares the property, and in a class only if the property has a rule of its own.
 */
export function validatedParameter(property: Property, layers: Layers, context: Context): Parameter | undefined {
  const declaring = declaringLayer(property.name, layers);
  const visible = declaring?.constructors.filter(({ isPublic }) => isPublic) ?? [];
  const [parameter] = visible.flatMap((each) => parameterFor(property.name, each) ?? []);
  if (!parameter || declaring?.isRecord) return parameter;
  return property.attributes.some((attribute) => isValidationAttribute(attribute, context)) ? parameter : undefined;
}

/** The attributes of DataAnnotations that a property can have and that do not derive from `ValidationAttribute`. */
const descriptive = new Set(
  "Association ConcurrencyCheck Display DisplayFormat Editable FilterUIHint Key ScaffoldColumn Timestamp UIHint"
    .split(" ")
    .map((name) => `${name}Attribute`),
);

function isValidationAttribute({ type }: Attribute, { declarations }: Context): boolean {
  const declared = findClosed(type, declarations);
  const root = declared ? lineageOf(declared, declarations).foreignBase : type;
  if (root?.kind !== "named") return false;
  const name = simpleName(root.name);
  return root.name === `${annotations}.${name}` && !descriptive.has(name);
}
