/** Finds the fields, properties, methods and enum members that names in code stand for. */
import type { Json, NamedConstant } from "../../../model/index.js";
import { parseSound } from "../syntax/parse.js";
import { parseType } from "../syntax/parse-type.js";
import type { Syntax } from "../syntax/syntax.js";
import { possibleNames } from "../text/members.js";
import { importsOf, lineageOf, resolveTypeSymbol } from "./names.js";
import {
  type Container,
  innerScope,
  type MemberSymbol,
  type Scope,
  type SourceType,
  type TypePart,
  type TypeSymbol,
} from "./symbols.js";

type Candidate = () => readonly MemberSymbol[];

/** The members of a name that a type declares itself. Only they are parsed; one that cannot be is left out. */
export function membersNamed(type: SourceType, name: string): MemberSymbol[] {
  type.members ??= indexMembers(type);
  const candidates = type.members.get(name);
  return candidates ? candidates.flatMap((parse) => parse()).filter((member) => member.name === name) : [];
}

/** All that a type declares itself, in the order in which it is written. */
export function declaredMembers(type: SourceType): MemberSymbol[] {
  type.members ??= indexMembers(type);
  const members = new Set([...type.members.values()].flat().flatMap((parse) => parse()));
  const partOf = ({ scope }: MemberSymbol): number => type.parts.findIndex((part) => part.scope.file === scope.file);
  return [...members].sort((a, b) => partOf(a) - partOf(b) || a.syntax.start - b.syntax.start);
}

/** Whether `membersNamed` may have left one out. */
export function hasUnparsedMember(type: SourceType, name: string): boolean {
  type.members ??= indexMembers(type);
  return (type.members.get(name) ?? []).some((parse) => parse().length === 0);
}

/** The members of a name that a type has, from the nearest class that declares any. */
export function findMembers(type: SourceType, name: string): MemberSymbol[] {
  for (const owner of lineageOf(type)) {
    const members = membersNamed(owner, name);
    if (members.length > 0) return members;
  }
  return [];
}

/** The members that a name or a static member access stands for. */
export function resolveMembers(node: Syntax, scope: Scope): MemberSymbol[] {
  const [left] = node.type === "member_access_expression" ? node.children : [];
  const owners = left && left.type !== "this" ? [resolveTypeSymbol(left, scope)] : typesInScope(scope);
  for (const owner of owners) {
    const members = owner?.kind === "source" ? findMembers(owner, node.name) : [];
    if (members.length > 0) return members;
  }
  return [];
}

/** The extension methods of a name that a scope can call, those of the innermost namespace first. */
export function extensionMethods(name: string, from: Scope): MemberSymbol[] {
  return staticClassesOf(from)
    .filter((type) => type.members?.has(name) ?? true)
    .flatMap((type) => membersNamed(type, name))
    .filter(({ syntax }) => syntax.field("parameters")?.children[0]?.has("this"));
}

export function staticClassesOf(scope: Scope): readonly SourceType[] {
  scope.staticClasses ??= staticClassesAround(scope);
  return scope.staticClasses;
}

function staticClassesAround(from: Scope): SourceType[] {
  const containers = new Set<Container>();
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (scope.container?.kind !== "namespace") continue;
    for (const container of [scope.container, ...importsOf(scope).containers]) containers.add(container);
  }
  const isVisible = ({ outline, scope }: TypePart): boolean =>
    outline.modifiers.includes("static") && from.compilation.visible.includes(scope.compilation.project);
  return [...containers]
    .flatMap((container) => (container.kind === "namespace" ? [...container.types.values()].flat() : container))
    .filter((type): type is SourceType => type.kind === "source" && type.parts.some(isVisible));
}

/** The types whose members a scope can name without a qualifier, innermost first: its own, then static usings. */
export function typesInScope(from: Scope): TypeSymbol[] {
  const types: TypeSymbol[] = [];
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const containers = scope.container?.kind === "source" ? [scope.container] : importsOf(scope).containers;
    types.push(...containers.filter((container) => container.kind !== "namespace"));
  }
  return types;
}

/** The declarators of a field, or the member itself. Each has a name. */
export function declaratorsOf(member: Syntax): readonly Syntax[] {
  return member.child("variable_declaration")?.all("variable_declarator") ?? [member];
}

export function namedConstant({ name, owner, syntax, scope }: MemberSymbol, value: Json): NamedConstant {
  const declarator = declaratorsOf(syntax).find((each) => each.name === name) ?? syntax;
  return { name: `${owner.name}.${name}`, value, source: scope.file.position(declarator.field("name") ?? declarator) };
}

export function declaredTypeOf(member: Syntax): Syntax | undefined {
  return (member.child("variable_declaration") ?? member).field("type");
}

/** What follows the `=` of a declarator, property, parameter or enum member. */
export function initializerOf(declarator: Syntax): Syntax | undefined {
  return declarator.has("=") ? declarator.children.at(-1) : undefined;
}

/** The scope inside a method, which may have type parameters of its own. */
export function scopeInside(member: Syntax, parent: Scope): Scope {
  const typeParameters = member.field("type_parameters")?.children.map(({ name }) => name);
  return typeParameters ? innerScope(parent, undefined, { typeParameters }) : parent;
}

function indexMembers(type: SourceType): Map<string, Candidate[]> {
  const index = new Map<string, Candidate[]>();
  for (const part of type.parts) {
    for (const [name, candidate] of type.form === "enum" ? enumMembers(type, part) : otherMembers(type, part)) {
      index.set(name, [...(index.get(name) ?? []), candidate]);
    }
  }
  return index;
}

function enumMembers(owner: SourceType, { outline, scope }: TypePart): [string, Candidate][] {
  let previous: MemberSymbol | undefined;
  return parseType(outline, scope).members.map((syntax) => {
    const member: MemberSymbol = { kind: "member", name: syntax.name, owner, syntax, scope, previous };
    previous = member;
    return [member.name, () => [member]];
  });
}

function otherMembers(owner: SourceType, { outline, scope }: TypePart): [string, Candidate][] {
  const symbolsOf = (syntax: Syntax | undefined): MemberSymbol[] =>
    syntax
      ? declaratorsOf(syntax).map(({ name }) => ({
          kind: "member",
          name,
          owner,
          syntax,
          scope: scopeInside(syntax, scope),
        }))
      : [];
  return outline.members.flatMap((member) => {
    let symbols: MemberSymbol[] | undefined;
    const parse: Candidate = () => (symbols ??= symbolsOf(parseSound("member", member, scope)));
    return possibleNames(scope.file.skeleton, member).map((name): [string, Candidate] => [name, parse]);
  });
}
