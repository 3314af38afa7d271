import { damaged } from "./bytes.js";
import type { Metadata } from "./metadata.js";
import { type Token, tableOf } from "./schema.js";

/** A type as a signature spells it, before anyone has looked for its definition. */
export type ClrType =
  | ClrNamedType
  | { readonly kind: "array"; readonly element: ClrType }
  | { readonly kind: "parameter"; readonly index: number; readonly ofMethod: boolean };

export interface ClrNamedType extends TypeName {
  readonly kind: "named";
  readonly isValue: boolean;
  readonly arguments: readonly ClrType[];
}

export interface TypeName {
  /** As reflection spells it: ``Shop.Order+Page`1``. */
  readonly name: string;
  /** Absent for the assembly in which the name stands. */
  readonly assembly?: string;
}

/** How deep types may lie in each other. A damaged file may nest them without end. */
export const deepestNesting = 64;

/** The types that have a code of their own in signatures and constants (II.23.1.16). */
const primitives: Readonly<Record<number, string>> = {
  ...{ 1: "Void", 2: "Boolean", 3: "Char", 4: "SByte", 5: "Byte", 6: "Int16", 7: "UInt16", 8: "Int32", 9: "UInt32" },
  ...{ 10: "Int64", 11: "UInt64", 12: "Single", 13: "Double", 14: "String" },
  ...{ 22: "TypedReference", 24: "IntPtr", 25: "UIntPtr", 28: "Object" },
};

export function systemType(name: string): ClrNamedType {
  const isValue = !["String", "Object", "Type"].includes(name);
  return { kind: "named", name: `System.${name}`, assembly: "mscorlib", isValue, arguments: [] };
}

export function primitiveType(code: number): ClrNamedType | undefined {
  const name = primitives[code];
  return name === undefined ? undefined : systemType(name);
}

export function isNamed(type: ClrType | undefined, name: string): boolean {
  return type?.kind === "named" && type.name === name;
}

/** The `T` of a `Nullable<T>`. */
export function nullableOf(type: ClrType): ClrType | undefined {
  return type.kind === "named" && type.name === "System.Nullable`1" ? type.arguments[0] : undefined;
}

/** Replaces the parameters of a generic type. */
export function substitute(type: ClrType, typeArguments: readonly ClrType[]): ClrType {
  if (type.kind === "parameter") return (!type.ofMethod && typeArguments[type.index]) || type;
  if (type.kind === "array") return { ...type, element: substitute(type.element, typeArguments) };
  return { ...type, arguments: type.arguments.map((argument) => substitute(argument, typeArguments)) };
}

export function qualify({ namespace, name }: { readonly namespace: string; readonly name: string }): string {
  return namespace ? `${namespace}.${name}` : name;
}

/** A defined type and those around it, outermost first. */
export function nestingOf(metadata: Metadata, type: Token): Token[] {
  const nesting: Token[] = [];
  for (let token: Token | undefined = type; token; token = metadata.ownedBy("NestedClass", token)[0]?.outer) {
    if (nesting.unshift(token) > deepestNesting) damaged("a type is nested in itself");
  }
  return nesting;
}

/** The name of a TypeDef or a TypeRef. */
export function typeNameOf(metadata: Metadata, token: Token, depth = 0): TypeName {
  if (tableOf(token) === "TypeDef") {
    return {
      name: nestingOf(metadata, token)
        .map((part) => qualify(metadata.row("TypeDef", part)))
        .join("+"),
    };
  }
  const row = metadata.row("TypeRef", token);
  const name = qualify(row);
  if (tableOf(row.scope) === "AssemblyRef") return { name, assembly: metadata.row("AssemblyRef", row.scope).name };
  if (tableOf(row.scope) !== "TypeRef") return { name };
  if (depth > deepestNesting) damaged("a type is nested in itself");
  const outer = typeNameOf(metadata, row.scope, depth + 1);
  return { ...outer, name: `${outer.name}+${name}` };
}

/** Parses a name as `typeof` leaves it in an attribute: ``List`1[[Shop.Order, Shop]][], System.Collections, …``. */
export function parseTypeName(text: string): ClrType {
  let rest = text;
  const eat = (pattern: RegExp): string | undefined => {
    const found = pattern.exec(rest)?.[0];
    rest = rest.slice(found?.length);
    return found;
  };

  function parse(isQualified: boolean, depth: number): ClrType {
    if (depth > deepestNesting) damaged("a type is nested in itself");
    const name = eat(/^(?:\\.|[^[\],\\])+/)?.replace(/\\(.)/g, "$1") ?? damaged("a type has no name");
    const typeArguments: ClrType[] = [];
    if (eat(/^\[(?![\],])/)) {
      do {
        const isBracketed = eat(/^\[/) !== undefined;
        typeArguments.push(parse(isBracketed, depth + 1));
        if (isBracketed) eat(/^\]/);
      } while (eat(/^,/));
      eat(/^\]/);
    }
    const ranks = eat(/^(?:\[,*\]){1,32}/)?.match(/\[/g) ?? [];
    const assembly = isQualified
      ? eat(/^,[^\]]*/)
          ?.split(",")[1]
          ?.trim()
      : undefined;
    const named: ClrType = {
      kind: "named",
      name,
      ...(assembly && { assembly }),
      isValue: false,
      arguments: typeArguments,
    };
    return ranks.reduce<ClrType>((element) => ({ kind: "array", element }), named);
  }

  return parse(true, 0);
}
