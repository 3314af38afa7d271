/** The places at which code names a variable or a member. */
import { stringParts } from "../constants/strings.js";
import { findMembers, resolveMembers, typesInScope } from "../symbols/members.js";
import { lineageOf } from "../symbols/names.js";
import type { FileScopes, MemberSymbol, Scope, TypePart } from "../symbols/symbols.js";
import { type Piece, parseHeader, parsePiece, parseSound } from "../syntax/parse.js";
import type { Syntax } from "../syntax/syntax.js";
import type { Span } from "../text/scan.js";

/** A node, with the way back to the root of its tree. */
export interface Path {
  readonly node: Syntax;
  readonly parent: Path | undefined;
  readonly scope: Scope;
}

export function rootPath(node: Syntax, scope: Scope): Path {
  return { node, parent: undefined, scope };
}

export function isSameNode(a: Syntax | undefined, b: Syntax): boolean {
  return a?.start === b.start && a.end === b.end;
}

/** The `A` of `A`, `this.A` and `base.A`. */
export function ownNameOf(node: Syntax): string | undefined {
  if (node.type === "identifier" || node.type === "generic_name") return node.name;
  const isOwn = node.type === "member_access_expression" && /^(?:this|base)$/.test(node.children[0]?.type ?? "");
  return isOwn ? node.name : undefined;
}

/** The fields of a node that hold a name or a type, and no value. */
const namingRoles = ["name", "type", "returns"];

/** The children that are code. The holes of an interpolated string count, but the argument of `nameof` does not. */
export function codeBelow(path: Path): Path[] {
  const { node, scope } = path;
  const below = (child: Syntax): Path => ({ node: child, parent: path, scope });
  if (node.type === "string_literal") {
    const holes = /^@?\$/.test(node.text) ? stringParts(node).filter((part) => typeof part !== "string") : [];
    return holes.flatMap((hole) => parseSound("expression", hole, scope) ?? []).map(below);
  }
  const { children } = node;
  if (children.length === 0 || node.type === "attribute_list") return [];
  if (node.type === "invocation_expression" && children[0]?.text === "nameof") return [];
  const names = namingRoles.map((role) => node.field(role));
  return children.filter((child) => !names.some((name) => isSameNode(name, child))).map(below);
}

/** In `new Limits { Most = 9 }`, the name is a member of the new object. */
export function isInitialized({ node, parent }: Path): boolean {
  const isEntry =
    parent?.node.type === "assignment_expression" && parent.parent?.node.type === "initializer_expression";
  return isEntry && isSameNode(parent.node.children[0], node);
}

const naming = /^(?:identifier|generic_name|(?:member|conditional)_access_expression)$/;

export function nameAt({ node }: Path): string {
  return (node.child("member_binding_expression") ?? node).name;
}

/** Names and member accesses, or only those that end in `name`. */
export function mentionsIn(path: Path, name?: string): Path[] {
  if (name !== undefined && !path.node.text.includes(name)) return [];
  const below = codeBelow(path).flatMap((child) => mentionsIn(child, name));
  const isMention = naming.test(path.node.type) && (name === undefined || nameAt(path) === name);
  return isMention ? [path, ...below] : below;
}

export function isStaticMember({ syntax }: MemberSymbol): boolean {
  return syntax.has("static") || syntax.has("const");
}

export function isPrivate({ syntax }: MemberSymbol): boolean {
  return !["public", "internal", "protected"].some((word) => syntax.has(word));
}

/** In the member's own class, and in `files`. Undefined if code that may name it does not parse. */
export function mentionsOf(member: MemberSymbol, files: readonly FileScopes[]): Path[] | undefined {
  const { name, owner } = member;
  const word = new RegExp(String.raw`(?<![\p{L}\w])${name}(?![\p{L}\w])`, "u");
  const roots: Path[] = [];
  let isSound = true;
  const read = (span: Span, scope: Scope, parse: () => Piece): void => {
    if (!word.test(scope.file.code.slice(span.start, span.end))) return;
    const { syntax, error } = parse();
    if (error && scope.file.text.includes(owner.name)) isSound = false;
    else if (syntax) roots.push(rootPath(syntax, scope));
  };
  const inheritsIt = ({ scope }: TypePart): boolean =>
    typesInScope(scope).some((type) => type.kind === "source" && lineageOf(type).includes(owner));

  const parts = new Set(owner.parts);
  for (const { scope, parts: declared } of files) {
    const { text, outline } = scope.file;
    if (isPrivate(member) ? !owner.parts.some((part) => part.scope.file === scope.file) : !text.includes(name))
      continue;
    const namesOwner = text.includes(owner.name) || !isStaticMember(member);
    for (const part of declared) if (namesOwner || inheritsIt(part)) parts.add(part);
    for (const statement of namesOwner ? outline.members : [])
      read(statement, scope, () => parsePiece("type", statement, scope));
  }
  for (const { outline, scope } of parts) {
    if (outline.kind === "enum") continue;
    read({ start: outline.nameStart, end: outline.body }, scope, () => parseHeader(outline, scope));
    for (const span of outline.members) read(span, scope, () => parsePiece("member", span, scope));
  }
  const mentions = roots.flatMap((root) => mentionsIn(root, name));
  return isSound ? mentions.filter((mention) => mayMean(mention, member)) : undefined;
}

function mayMean(mention: Path, member: MemberSymbol): boolean {
  const { node, scope } = mention;
  if (isStaticMember(member)) return !isInitialized(mention) && resolveMembers(node, scope).includes(member);
  if (ownNameOf(node) === undefined || isInitialized(mention)) return true;
  return scope.container?.kind === "source" && findMembers(scope.container, member.name).includes(member);
}
