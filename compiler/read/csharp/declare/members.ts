import type { Constructor, Property, TypeDeclaration } from "../../dotnet/declarations.js";
import { declaratorsOf, declaredTypeOf, findMembers, initializerOf } from "../symbols/members.js";
import { lineageOf } from "../symbols/names.js";
import type { SourceType, TypePart } from "../symbols/symbols.js";
import { parseHeader } from "../syntax/parse.js";
import type { TypeSyntax } from "../syntax/parse-type.js";
import type { Syntax } from "../syntax/syntax.js";
import { readConstructor, readMethod, readPrimaryConstructor } from "./callables.js";
import {
  readFields,
  readObservableProperties,
  readPositionalProperty,
  readProperty,
  type Siblings,
} from "./properties.js";

export type ParsedPart = TypePart & TypeSyntax;
type Members = Pick<TypeDeclaration, "properties" | "fields" | "constructors" | "methods">;

interface Member {
  readonly node: Syntax;
  readonly part: ParsedPart;
}

export function readMembers(type: SourceType, parts: readonly ParsedPart[]): Members {
  const all = parts.flatMap((part) => part.members.map((node) => ({ node, part })));
  const ofType = (nodeType: string): Member[] =>
    all.filter(({ node }) => node.type === nodeType && !node.has("static") && !node.has("const"));
  const fieldNodes = ofType("field_declaration");
  const propertyNodes = ofType("property_declaration").filter(
    ({ node }) => !node.child("explicit_interface_specifier"),
  );
  const values = [...fieldNodes, ...propertyNodes].map(({ node }) => node);
  const typeOf = (name: string): Syntax | undefined => {
    const member = values.find((node) => declaratorsOf(node).some((declarator) => declarator.name === name));
    return member && declaredTypeOf(member);
  };

  const primary = readPrimary(type, parts, values);
  const constructors = ofType("constructor_declaration").map(({ node, part }) => readConstructor(node, part, typeOf));
  const siblings: Siblings = {
    isInterface: type.form === "interface",
    parameters: new Set(primary?.declared.parameters.map(({ name }) => name)),
  };
  const fields = fieldNodes.flatMap(({ node, part }) => readFields(node, part.scope, siblings));
  const properties = propertyNodes.map(({ node, part }) => readProperty(node, part.scope, siblings, fields));
  const observable = fieldNodes.flatMap(({ node, part }) => readObservableProperties(node, part.scope, siblings));
  return {
    properties: [...(primary?.properties ?? []), ...mergePartial(properties), ...observable],
    fields,
    constructors: primary ? [primary.declared, ...constructors] : constructors,
    methods: all
      .filter(({ node }) => node.type === "method_declaration")
      .map(({ node, part }) => readMethod(node, part)),
  };
}

/** A partial property is declared twice: its attributes are those of both, and its code is that of the one with code. */
function mergePartial(properties: readonly Property[]): Iterable<Property> {
  const merged = new Map<string, Property>();
  for (const property of properties) {
    const other = merged.get(property.name);
    const attributes = other && [...other.attributes, ...property.attributes];
    const isComputed = property.isComputed || other?.isComputed === true;
    merged.set(property.name, attributes ? { ...property, ...other, attributes, isComputed } : property);
  }
  return merged.values();
}

/** The primary constructor, and the properties that a record gets from it. */
function readPrimary(
  type: SourceType,
  parts: readonly ParsedPart[],
  values: readonly Syntax[],
): { declared: Constructor; properties: Property[] } | undefined {
  const part = parts.find(({ header }) => header?.child("parameter_list"));
  if (!part?.header) return undefined;
  const { header, scope, outline } = part;
  const parameters = header.child("parameter_list")?.children ?? [];
  const declarators = values.flatMap(declaratorsOf);
  const isTaken = (name: string): boolean => declarators.some((own) => own.name === name) || inherits(type, name);
  const positional = outline.isRecord ? parameters.filter(({ name }) => !isTaken(name)) : [];
  const initialized = new Map(positional.map(({ name }) => [name, name]));
  for (const declarator of declarators) {
    const value = initializerOf(declarator);
    if (value?.type === "identifier" && parameters.some(({ name }) => name === value.name))
      initialized.set(declarator.name, value.name);
  }
  return {
    declared: readPrimaryConstructor(header, scope, initialized),
    properties: positional.map((parameter) => readPositionalProperty(parameter, header, scope)),
  };
}

/** A record's parameter declares no property if a base has one of its name, an abstract one apart. */
function inherits(type: SourceType, name: string): boolean {
  const bases = lineageOf(type).slice(1);
  const [member] = bases[0] ? findMembers(bases[0], name) : [];
  if (member && !member.syntax.has("abstract") && !member.syntax.has("private")) return true;
  return bases
    .flatMap(({ parts }) => parts)
    .some(({ outline, scope }) => {
      const parameters = parseHeader(outline, scope).syntax?.child("parameter_list");
      return parameters?.children.some((parameter) => parameter.name === name);
    });
}
