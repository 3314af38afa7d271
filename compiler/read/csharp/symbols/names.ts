/** Resolves the names of namespaces and types as C# does. */
import { limits } from "../limits.js";
import { parseHeader, parseTypeName } from "../syntax/parse.js";
import type { Syntax } from "../syntax/syntax.js";
import type { Using } from "../text/outline.js";
import { keywordTypes } from "./library.js";
import {
  type Base,
  type Code,
  type Container,
  type Imports,
  metadataName,
  type Scope,
  type SourceType,
  type TypeSymbol,
} from "./symbols.js";

/** The `B` of `using A = B;`. */
interface Alias extends Code {
  readonly kind: "alias";
}

type Meaning = Container | Alias | { readonly kind: "parameter" };

/** What a simple name stands for among types and namespaces, from the innermost scope outward. */
export function lookUp(name: string, from: Scope): Meaning | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (scope.typeParameters.includes(name)) return { kind: "parameter" };
    const found = (scope.container && findIn(scope.container, name, from)) ?? findImported(name, scope);
    if (found) return found;
  }
  return undefined;
}

function findImported(name: string, scope: Scope): Meaning | undefined {
  if (scope.parent && scope.usings.length === 0) return undefined;
  const { aliases, containers } = importsOf(scope);
  const target = aliases.get(name);
  const syntax = target === undefined ? undefined : parseTypeName(target, scope);
  if (syntax) return { kind: "alias", syntax, scope: withoutUsings(scope) };
  let library: TypeSymbol | undefined;
  for (const container of containers) {
    const type = typeIn(container, name, scope);
    // In code that compiles, both cannot be there: the project's version of the library lacks the type.
    if (type?.kind === "source") return type;
    library ??= type;
  }
  return library;
}

/** The namespace or type that a simple or qualified name, or a member access, stands for. */
function resolveName(node: Syntax, scope: Scope, suffix = ""): Container | undefined {
  const { root, libraryTypes } = scope.compilation.symbols;
  if (node.type === "predefined_type") return libraryTypes.get(keywordTypes.get(node.text) ?? "");
  if (node.type === "identifier" || node.type === "generic_name") {
    const found = lookUp(keyOf(node, suffix), scope);
    if (found?.kind === "alias") return resolveName(found.syntax, found.scope);
    return found?.kind === "parameter" ? undefined : found;
  }
  const [left, right] = node.children;
  if (!left || !right || !/^(?:(?:alias_)?qualified_name|member_access_expression)$/.test(node.type)) return undefined;
  // An extern alias names the global namespace of another assembly.
  const outer = resolveName(left, scope) ?? (node.type === "alias_qualified_name" ? root : undefined);
  return outer && findIn(outer, keyOf(right, suffix), scope);
}

export function resolveTypeSymbol(node: Syntax, scope: Scope, suffix = ""): TypeSymbol | undefined {
  const found = resolveName(node, scope, suffix);
  return found?.kind === "namespace" ? undefined : found;
}

export function keyOf(name: Syntax, suffix = ""): string {
  const list = name.child("type_argument_list");
  // `Dictionary<,>` has no arguments to count.
  return metadataName(name.name + suffix, list ? list.children.length || list.text.split(",").length : 0);
}

function findIn(container: Container, name: string, scope: Scope): Container | undefined {
  if (container.kind === "source" && basesOf(container).length > 0) {
    for (const type of lineageOf(container)) {
      const nested = typeIn(type, name, scope);
      if (nested) return nested;
    }
    return undefined;
  }
  const namespace = container.kind === "namespace" ? container.namespaces.get(name) : undefined;
  const isVisible = namespace && [undefined, ...scope.compilation.visible].some((owner) => namespace.owners.has(owner));
  return typeIn(container, name, scope) ?? (isVisible ? namespace : undefined);
}

/** Of the types with one name: that of the same file, else that of the nearest project, else a library's. */
function typeIn(container: Container, name: string, scope: Scope): TypeSymbol | undefined {
  const types = container.types.get(name);
  if (!types) return undefined;
  let nearest: TypeSymbol | undefined;
  let least = Infinity;
  for (const type of types) {
    const distance = distanceTo(type, scope);
    if (distance < least) [nearest, least] = [type, distance];
  }
  return nearest;
}

/** Infinite for a type that the scope cannot see. */
function distanceTo(type: TypeSymbol, { file, compilation: { visible } }: Scope): number {
  const part = type.kind === "source" ? type.parts[0] : undefined;
  if (!part) return visible.length;
  if (part.scope.file === file) return -1;
  const distance = visible.indexOf(part.scope.compilation.project);
  return distance < 0 || part.outline.modifiers.includes("file") ? Infinity : distance;
}

const noImports: Imports = { aliases: new Map(), containers: [], namespaces: [] };

/** The usings of a scope do not apply to each other. */
function withoutUsings(scope: Scope): Scope {
  return { ...scope, usings: [], imports: noImports };
}

export function importsOf(scope: Scope): Imports {
  if (scope.imports) return scope.imports;
  const { parent, usings, compilation } = scope;
  // Resolving a using can lead back here, through the base list of a type that it names.
  scope.imports = noImports;
  if (parent) scope.imports = resolveUsings(usings, scope);
  else {
    const key = JSON.stringify(usings);
    scope.imports = compilation.fileImports.get(key) ?? resolveUsings([...compilation.globalUsings, ...usings], scope);
    compilation.fileImports.set(key, scope.imports);
  }
  return scope.imports;
}

function resolveUsings(usings: readonly Using[], scope: Scope): Imports {
  const imported = usings.filter(({ alias }) => alias === undefined);
  return {
    aliases: new Map(usings.flatMap(({ alias, target }) => (alias === undefined ? [] : [[alias, target]]))),
    containers: imported.flatMap(({ target }) => resolveUsing(target.trim(), scope) ?? []),
    namespaces: imported.filter(({ isStatic }) => !isStatic).map(({ target }) => target.replace(/\s|global::/g, "")),
  };
}

/** Nearly every using is a dotted name, which needs no parser. */
function resolveUsing(target: string, scope: Scope): Container | undefined {
  const [, first, rest] = /^(\w+)(?:\.([\w.]+))?$/.exec(target) ?? [];
  const found = first === undefined ? undefined : lookUp(first, scope);
  if (found?.kind === "namespace") {
    return (rest?.split(".") ?? []).reduce<Container | undefined>(
      (outer, name) => outer && findIn(outer, name, scope),
      found,
    );
  }
  const syntax = first !== undefined && !found ? undefined : parseTypeName(target, scope);
  return syntax && resolveName(syntax, scope);
}

/** The entries of the base lists of all a type's parts. One that leads back to the type is reported and left out. */
export function basesOf(type: SourceType): readonly Base[] {
  if (type.bases) return type.bases;
  // While its base list is resolved, a type inherits nothing.
  type.bases = [];
  const bases = type.parts.flatMap(({ outline, scope }) => {
    if (!scope.file.skeleton.slice(outline.nameStart, outline.body).includes(":")) return [];
    const list = parseHeader(outline, scope).syntax?.child("base_list");
    const outside = { ...scope, container: undefined };
    return (list?.children ?? [])
      .filter((entry) => entry.type !== "argument_list")
      .map((entry) => (entry.type === "primary_constructor_base_type" ? (entry.field("type") ?? entry) : entry))
      .map((syntax) => ({ syntax, scope: outside, symbol: resolveTypeSymbol(syntax, outside) }));
  });
  type.bases = bases;
  type.bases = bases.filter((base) => isSound(base, type));
  return type.bases;
}

function isSound({ symbol, syntax, scope }: Base, heir: SourceType): boolean {
  // Only what is resolved already is followed: the last link of a cycle to be resolved finds it.
  const above = new Set(symbol?.kind === "source" ? [symbol] : []);
  for (const type of above) {
    for (const base of type.bases ?? []) if (base.symbol?.kind === "source") above.add(base.symbol);
  }
  if (!above.has(heir)) return true;
  scope.compilation.diagnostics.report("inheritance-cycle", scope.file.position(syntax), { name: heir.name });
  return false;
}

/** A type and the base classes of it that have source, nearest first. */
export function lineageOf(type: SourceType): SourceType[] {
  const lineage = [type];
  for (const heir of lineage) {
    const base = basesOf(heir).find(({ symbol }) => symbol?.form === "class");
    if (base?.symbol?.kind !== "source") break;
    if (lineage.length <= limits.inheritance) lineage.push(base.symbol);
    else {
      const { compilation, file } = base.scope;
      compilation.diagnostics.report("inheritance-too-deep", file.position(base.syntax), { limit: limits.inheritance });
      heir.bases = [];
    }
  }
  return lineage;
}
