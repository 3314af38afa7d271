/** Parses the pieces of a file that its outline has found, each on its own and only when it is needed. */
import { isCallable, type MemberOutline } from "../text/members.js";
import type { TypeOutline } from "../text/outline.js";
import type { Span } from "../text/scan.js";
import type { SourceFile } from "../text/source-file.js";
import type { Grammar, Parsed } from "./grammar.js";
import type { Syntax } from "./syntax.js";

/** A type's declaration, without its nested types and without the bodies of its methods and constructors. */
export interface TypeSyntax {
  readonly header: Syntax | undefined;
  readonly members: readonly Syntax[];
  /** The first syntax error that may hide something of a model. */
  readonly fault: Span | undefined;
}

function parseWithin(grammar: Grammar, code: string, start: number, [before, text, after]: Pieces): Parsed {
  return grammar.parse({ text: before + text + after, code, offset: start - before.length });
}

type Pieces = readonly [before: string, text: string, after: string];

function membersOf(type: Syntax | undefined): readonly Syntax[] {
  return type?.field("body")?.children ?? [];
}

function signatureOf({ code, skeleton }: SourceFile, member: MemberOutline): string {
  return isCallable(skeleton, member)
    ? `${code.slice(member.start, member.code)};`
    : code.slice(member.start, member.end);
}

export function parseType(grammar: Grammar, file: SourceFile, type: TypeOutline): TypeSyntax {
  const { start, body, end, kind, fault } = type;
  let text = kind === "enum" ? file.code.slice(start, end) : `${file.code.slice(start, body)}{`;
  for (const member of type.members) text = text.padEnd(member.start - start) + signatureOf(file, member);
  const { root, errors } = parseWithin(grammar, file.code, start, ["", text, kind === "enum" ? "" : "}"]);
  const header = root.children[0];
  const whole = { header, members: membersOf(header), fault: errors[0] };
  const parsed = errors.length === 0 || kind === "enum" ? whole : parseApart(grammar, file, type);
  return fault === undefined ? parsed : { ...parsed, fault: parsed.fault ?? { start: fault, end: fault + 1 } };
}

/** The grammar's recovery from an error can swallow what follows, so after one, each member is parsed alone. */
function parseApart(grammar: Grammar, file: SourceFile, type: TypeOutline): TypeSyntax {
  const { root, errors } = parseHeader(grammar, file, type);
  const members: Syntax[] = [];
  let fault = errors[0];
  for (const member of type.members) {
    const parsed = parseWithin(grammar, file.code, member.start, ["class _{", signatureOf(file, member), "}"]);
    const [syntax] = membersOf(parsed.root.children[0]);
    const error = parsed.errors.find((span) => !syntax || !liesInCode(span, syntax));
    if (syntax && !error) members.push(syntax);
    else if (!isBesideTheModel(file, member)) fault ??= error && clamp(error, member);
  }
  return { header: root.children[0], members, fault };
}

function liesInCode(error: Span, node: Syntax): boolean {
  if (error.start < node.start || error.end > node.end) return false;
  return (
    /^(?:block|arrow_expression_clause)$/.test(node.type) || node.children.some((child) => liesInCode(error, child))
  );
}

function isBesideTheModel({ skeleton }: SourceFile, { head, code }: MemberOutline): boolean {
  const words = skeleton.slice(head, code);
  const holdsAnotherMember = /\S\s*\[[^\]]+\]\s*public\b|\bpublic\b[\s\S]*\bpublic\b/.test(words);
  return !holdsAnotherMember && /\b(?:static|operator|extension|event|delegate)\b/.test(words);
}

function clamp({ start, end }: Span, within: Span): Span {
  const from = Math.min(Math.max(start, within.start), within.end);
  return { start: from, end: Math.max(Math.min(end, within.end), from + 1) };
}

export function parseHeader(grammar: Grammar, { code }: SourceFile, { start, body }: TypeOutline): Parsed {
  return parseWithin(grammar, code, start, ["", code.slice(start, body), "{}"]);
}

/** A member with all its code, unless the grammar cannot parse it. */
export function parseMember(grammar: Grammar, { code }: SourceFile, { start, end }: Span): Syntax | undefined {
  const { root, errors } = parseWithin(grammar, code, start, ["class _{", code.slice(start, end), "}"]);
  return errors.length === 0 ? membersOf(root.children[0])[0] : undefined;
}

/** A type as a `using` names it. It lies in no file, since a project can supply it too. */
export function parseTypeName(grammar: Grammar, name: string): Syntax | undefined {
  const { root, errors } = parseWithin(grammar, name, 0, ["using _=", name, ";"]);
  return errors.length === 0 ? root.children[0]?.children[1] : undefined;
}

export function parseExpression(grammar: Grammar, { code }: SourceFile, { start, end }: Span): Syntax | undefined {
  const { root, errors } = parseWithin(grammar, code, start, ["return ", code.slice(start, end), ";"]);
  return errors.length === 0 ? root.children[0]?.children[0]?.children[0] : undefined;
}

/** The arguments within a pair of parentheses, as far as the grammar can make them out. */
export function parseArguments(grammar: Grammar, { code }: SourceFile, { start, end }: Span): readonly Syntax[] {
  const { root } = parseWithin(grammar, code, start, ["_", code.slice(start, end), ";"]);
  return root.children[0]?.children[0]?.children[0]?.field("arguments")?.children ?? [];
}

/** The parameter list that a pair of parentheses holds. */
export function parseParameters(grammar: Grammar, { code }: SourceFile, { start, end }: Span): Syntax | undefined {
  const { root, errors } = parseWithin(grammar, code, start, ["class _", code.slice(start, end), ";"]);
  return errors.length === 0 ? root.children[0]?.child("parameter_list") : undefined;
}
