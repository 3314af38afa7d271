/** What names stand for. Symbols come from outlines; their syntax is parsed when someone asks for it. */

import type { Diagnostics } from "../../../diagnostics/index.js";
import type { SourcePosition } from "../../../model/index.js";
import type { Constant } from "../../dotnet/declarations.js";
import type { KeptNames } from "../../kept-names.js";
import type { Project } from "../project/project.js";
import type { Grammar } from "../syntax/grammar.js";
import type { Syntax } from "../syntax/syntax.js";
import type { TypeOutline, Using } from "../text/outline.js";
import type { SourceFile } from "../text/source-file.js";
import type { PackageConstants } from "./package-constants.js";

export interface NamespaceSymbol {
  readonly kind: "namespace";
  readonly fullName: string;
  readonly namespaces: Map<string, NamespaceSymbol>;
  /** By metadata name. Several projects may each declare one. */
  readonly types: Map<string, TypeSymbol[]>;
  /** The projects that declare it; `undefined` stands for the libraries, which all projects see. */
  readonly owners: Set<Project | undefined>;
}

export type TypeSymbol = SourceType | LibraryType;
export type Container = NamespaceSymbol | TypeSymbol;

interface TypeSymbolBase {
  /** As `NamedType.name` spells it. */
  readonly fullName: string;
  readonly form: TypeOutline["kind"];
  /** By metadata name. */
  readonly types: Map<string, TypeSymbol[]>;
}

/** A type of the framework or of a package. */
export interface LibraryType extends TypeSymbolBase {
  readonly kind: "library";
  /** Whether it comes from an assembly that was read, and so has a declaration. */
  readonly isCompiled: boolean;
  readonly constants: ReadonlyMap<string, Constant>;
}

export interface SourceType extends TypeSymbolBase {
  readonly kind: "source";
  readonly name: string;
  readonly namespace: string;
  readonly outer: SourceType | undefined;
  /** Those of the types around it come first, as in metadata. */
  readonly typeParameters: readonly string[];
  /** Of its name in its first part. */
  readonly position: () => SourcePosition;
  readonly parts: TypePart[];
  /** Kept by `basesOf`. */
  bases: readonly Base[] | undefined;
  /** Kept by `membersNamed`. */
  members: ReadonlyMap<string, readonly (() => readonly MemberSymbol[])[]> | undefined;
}

/** One declaration of a type, which has several if it is partial. */
export interface TypePart {
  readonly outline: TypeOutline;
  /** Inside the type. */
  readonly scope: Scope;
}

/** Syntax, with the scope in which its names are to be read. */
export interface Code {
  readonly syntax: Syntax;
  readonly scope: Scope;
}

/** An entry of a base list. */
export interface Base extends Code {
  readonly symbol: TypeSymbol | undefined;
}

/** A field, property, method, constructor or enum member. Its syntax is whole, and may declare other fields too. */
export interface MemberSymbol extends Code {
  readonly kind: "member";
  readonly name: string;
  readonly owner: SourceType;
  /** For an enum member, the one before it. */
  readonly previous?: MemberSymbol | undefined;
  /** Kept by `fold`. */
  value?: Constant | "folding";
  /** Kept by `fold`: the constants that its value is made of. */
  madeOf?: readonly MemberSymbol[];
}

/** The namespaces and types of all the projects and libraries of a run. */
export interface Symbols {
  readonly root: NamespaceSymbol;
  /** By full name. */
  readonly sourceTypes: ReadonlyMap<string, SourceType>;
  readonly libraryTypes: ReadonlyMap<string, LibraryType>;
}

/** What all the files of one project share. */
export interface Compilation {
  readonly project: Project;
  /** The project itself and those that it refers to, nearest first. */
  readonly visible: readonly Project[];
  readonly globalUsings: Using[];
  /** Kept by `importsOf`, since many files begin with the same usings. */
  readonly fileImports: Map<string, Imports>;
  readonly symbols: Symbols;
  readonly grammar: Grammar;
  readonly diagnostics: Diagnostics;
  readonly kept: KeptNames;
  readonly packageConstants: PackageConstants;
  /** The constants that `fold` has come across in this run, in order. Work finds its own at the end of the list. */
  readonly constantsRead: MemberSymbol[];
}

/** A place from which names are looked up: the body of a type or a namespace, or the top of a file. */
export interface Scope {
  readonly compilation: Compilation;
  readonly file: SourceFile;
  readonly parent: Scope | undefined;
  readonly container: NamespaceSymbol | SourceType | undefined;
  /** The top of a file has the global usings besides. */
  readonly usings: readonly Using[];
  readonly typeParameters: readonly string[];
  /** Kept by `importsOf`. */
  imports: Imports | undefined;
  /** Kept by `extensionMethods`. */
  staticClasses?: readonly SourceType[];
}

/** The scope at the top of a file, and the types that the file declares, outer ones first. */
export interface FileScopes {
  readonly scope: Scope;
  readonly parts: readonly TypePart[];
}

/** The usings of one scope, resolved. */
export interface Imports {
  readonly aliases: ReadonlyMap<string, string>;
  /** Namespaces, and the types of `using static`. */
  readonly containers: readonly Container[];
  /** The names of all imported namespaces, known or not. */
  readonly namespaces: readonly string[];
}

export function innerScope(
  parent: Scope,
  container: Scope["container"],
  { usings = [], typeParameters = [] }: Partial<Pick<Scope, "usings" | "typeParameters">>,
): Scope {
  const { compilation, file } = parent;
  return { compilation, file, parent, container, usings, typeParameters, imports: undefined };
}

/** A generic type is named with the number of its type parameters, as in ``List`1``. */
export function metadataName(name: string, arity: number): string {
  return arity === 0 ? name : `${name}\`${arity}`;
}

/** The names of a type and of those around it, outermost first. */
export function pathOf({ outer, name }: SourceType): string[] {
  return outer ? [...pathOf(outer), name] : [name];
}

/** The entry of `keepOnServer` that covers a member. */
export function keptNameOf({ name, owner }: Pick<MemberSymbol, "name" | "owner">, kept: KeptNames): string | undefined {
  return kept.isEmpty ? undefined : kept.covering([...pathOf(owner), name], owner.namespace);
}
