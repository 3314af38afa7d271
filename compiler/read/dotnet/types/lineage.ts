/** Type parameters and inheritance. */
import type { Attribute, Declarations, NamedType, TypeDeclaration, TypeReference } from "../declarations.js";
import { possibleNames } from "../names.js";
import { frameworkBase } from "./framework-bases.js";
import type { ClosedType } from "./member-type.js";

/** Tells types apart, whether they are nullable themselves or not. */
export function spell(type: TypeReference): string {
  if (type.kind === "array") return `${spell(type.element)}[]`;
  if (type.kind === "parameter" || type.arguments.length === 0) return type.name;
  const argumentOf = (argument: TypeReference): string =>
    spell(argument) + (argument.nullability === "nullable" ? "?" : "");
  return `${type.name}<${type.arguments.map(argumentOf).join(",")}>`;
}

export function referenceTo({ declaration, arguments: typeArguments }: Omit<ClosedType, "id">): NamedType {
  return { kind: "named", name: declaration.fullName, arguments: typeArguments, nullability: "notNull" };
}

export function close(declaration: TypeDeclaration, typeArguments: readonly TypeReference[] = []): ClosedType {
  const type = { declaration, arguments: typeArguments };
  return { id: spell(referenceTo(type)), ...type };
}

export function findClosed(type: TypeReference | undefined, declarations: Declarations): ClosedType | undefined {
  const declaration = type?.kind === "named" ? declarations.find(type.name) : undefined;
  return declaration && type?.kind === "named" ? close(declaration, type.arguments) : undefined;
}

/** A type that is written inside `owner`, with the owner's arguments in place of its parameters. */
export function substitute(type: TypeReference, owner: ClosedType): TypeReference {
  if (owner.arguments.length === 0) return type;
  if (type.kind === "array") return { ...type, element: substitute(type.element, owner) };
  if (type.kind !== "parameter") return { ...type, arguments: type.arguments.map((item) => substitute(item, owner)) };
  const argument = owner.arguments[owner.declaration.typeParameters.indexOf(type.name)] ?? type;
  if (type.nullability !== "nullable" || argument.nullability === "nullable") return argument;
  return { ...argument, nullability: type.constraint === "struct" ? "nullable" : "maybeDefault" };
}

export interface Lineage {
  /** The type, then its base, and so on, as far as their members are known. */
  readonly layers: readonly ClosedType[];
  /** The base beyond those, unless it is `object`. */
  readonly foreignBase?: TypeReference;
}

const roots = new Set(["System.Object", "System.ValueType"]);

export function lineageOf(type: ClosedType, declarations: Declarations): Lineage {
  const layers = [type];
  for (const layer of layers) {
    const base = layer.declaration.base && substitute(layer.declaration.base, layer);
    if (!base || (base.kind === "named" && roots.has(base.name))) break;
    const next = findClosed(base, declarations);
    if (!next) {
      const known = frameworkBase(base, layer.declaration);
      if (known && "arguments" in base) return { layers: [...layers, close(known, base.arguments)] };
      return { layers, foreignBase: base };
    }
    // Source that does not compile may have a class inherit from itself.
    if (!layers.some(({ declaration }) => declaration === next.declaration)) layers.push(next);
  }
  return { layers };
}

export function inheritedAttributes({ layers }: Lineage): Attribute[] {
  return layers.flatMap(({ declaration }) => declaration.attributes);
}

/** The full names that its interfaces, and theirs, may have. */
export function interfacesOf({ layers }: Lineage, declarations: Declarations): Set<string> {
  const interfaces = new Set(layers.flatMap(({ declaration }) => declaration.interfaces));
  const names = new Set<string>();
  for (const type of interfaces) {
    if (type.kind !== "named" && type.kind !== "unresolved") continue;
    for (const name of possibleNames(type)) names.add(name);
    for (const inherited of declarations.find(type.name)?.interfaces ?? []) interfaces.add(inherited);
  }
  return names;
}

const keywords = new Map(
  Object.entries({
    Boolean: "bool",
    Int32: "int",
    Int64: "long",
    Double: "double",
    Decimal: "decimal",
    String: "string",
    Object: "object",
  }),
);

/** For diagnostics: without namespaces, and with C#'s words for the commonest types. */
export function shortName(type: TypeReference): string {
  return spell(type)
    .replace(/\bSystem\.(\w+)\b(?![.`])/g, (_, name: string) => keywords.get(name) ?? name)
    .replace(/[\w.]+[.+]|`\d+/g, "");
}
