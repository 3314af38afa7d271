import { isCallable, type MemberOutline, outlineMember } from "../text/members.js";
import type { TypeOutline } from "../text/outline.js";
import { type Span, skipSpace } from "../text/scan.js";
import type { SourceFile } from "../text/source-file.js";
import { type Origin, type Piece, parseHeader, parsePiece } from "./parse.js";
import type { Syntax } from "./syntax.js";

/** A type's declaration, without its nested types and without the bodies of its methods and constructors. */
export interface TypeSyntax {
  readonly header: Syntax | undefined;
  readonly members: readonly Syntax[];
  /** The first syntax error that may hide something of a model. */
  readonly fault: Span | undefined;
}

type FileOrigin = Origin & { readonly file: SourceFile };

export function parseType(type: TypeOutline, origin: FileOrigin): TypeSyntax {
  if (type.kind === "enum") {
    const { syntax, error } = parsePiece("type", type, origin);
    return { header: syntax, members: syntax?.field("body")?.children ?? [], fault: error && within(type, error) };
  }
  const header = parseHeader(type, origin);
  const members: Syntax[] = [];
  let fault = header.error && within({ start: type.start, end: type.body }, header.error);
  for (const member of type.members) {
    const { syntax, error } = parseSignature(member, origin);
    if (syntax && !error) members.push(syntax);
    else if (!isBesideTheModel(origin.file, member)) fault ??= within(member, error ?? member);
  }
  if (type.fault !== undefined) fault ??= { start: type.fault, end: type.fault + 1 };
  return { header: header.syntax, members, fault };
}

/** A property keeps its code, which may show it to be plain, unless that is where an error lies. */
function parseSignature(member: MemberOutline, origin: FileOrigin): Piece {
  const { code, skeleton } = origin.file;
  if (isCallable(skeleton, member))
    return parsePiece("member", member, origin, `${code.slice(member.start, member.code)};`);
  const whole = parsePiece("member", member, origin);
  return whole.error ? parsePiece("member", member, origin, withoutCode(member, origin.file)) : whole;
}

function withoutCode({ start, code: opening, end }: MemberOutline, { code, skeleton }: SourceFile): string {
  let text = code.slice(start, opening);
  if (skeleton.startsWith("=>", opening)) return `${text}=>0`.padEnd(end - start - 1) + skeleton.charAt(end - 1);
  for (let at = skipSpace(skeleton, opening + 1); skeleton[opening] === "{" && at < end && skeleton[at] !== "}"; ) {
    const accessor = outlineMember(skeleton, at, at);
    if (accessor.end - accessor.code > 1) {
      text = `${`${text}${code.slice(start + text.length, accessor.code)}{`.padEnd(accessor.end - start - 1)}}`;
    }
    at = skipSpace(skeleton, accessor.end);
  }
  return text + code.slice(start + text.length, end);
}

/** Static members and their like, unless a missing semicolon has run a property into them. */
function isBesideTheModel({ skeleton }: SourceFile, { head, code }: MemberOutline): boolean {
  const words = skeleton.slice(head, code);
  return words.lastIndexOf("public") <= 0 && /(?<![\w@])(?:static|operator|extension|event|delegate)\b/.test(words);
}

/** An error can reach into the frame around a piece. */
function within(piece: Span, error: Span): Span {
  const start = Math.min(Math.max(error.start, piece.start), piece.end);
  return { start, end: Math.max(Math.min(error.end, piece.end), start + 1) };
}
