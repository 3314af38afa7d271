/** Parses pieces of a file, each on its own: the grammar's recovery from an error can swallow what follows it. */
import type { TypeOutline } from "../text/outline.js";
import type { Span } from "../text/scan.js";
import type { SourceFile } from "../text/source-file.js";
import type { Grammar, Parsed } from "./grammar.js";
import type { Syntax } from "./syntax.js";

/** The text that goes before and after a piece to make a file of it, and the way from that file's root to the piece. */
interface Frame {
  readonly before: string;
  readonly after: string;
  readonly open: (declaration: Syntax) => Syntax | undefined;
}

const frames = {
  type: { before: "", after: "", open: (type) => type },
  header: { before: "", after: "{}", open: (type) => type },
  member: { before: "class _{", after: "}", open: (type) => type.field("body")?.children[0] },
  parameters: { before: "class _", after: ";", open: (type) => type.child("parameter_list") },
  expression: { before: "return ", after: ";", open: (statement) => statement.children[0]?.children[0] },
  arguments: { before: "_", after: ";", open: (statement) => statement.children[0]?.children[0]?.field("arguments") },
  typeName: { before: "using _=", after: ";", open: (using) => using.children[1] },
} satisfies Record<string, Frame>;

export interface Piece {
  /** With an error, as much as the grammar makes of it. */
  readonly syntax: Syntax | undefined;
  readonly error: Parsed["error"];
}

/** What a piece is parsed from: a file's code, or a text that lies in no file. */
export interface Origin {
  readonly file: Pick<SourceFile, "code">;
  readonly compilation: { readonly grammar: Grammar };
}

/** `text` is what the grammar sees in place of the span, with every character that it keeps in its place. */
export function parsePiece(
  kind: keyof typeof frames,
  { start, end }: Span,
  { file: { code }, compilation }: Origin,
  text = code.slice(start, end),
): Piece {
  const { before, after, open } = frames[kind];
  const { root, error } = compilation.grammar.parse(before + text + after, code, start - before.length);
  const [declaration] = root.children;
  return { syntax: declaration && open(declaration), error };
}

/** A piece, unless it has a syntax error. */
export function parseSound(kind: keyof typeof frames, span: Span, origin: Origin): Syntax | undefined {
  const { syntax, error } = parsePiece(kind, span, origin);
  return error ? undefined : syntax;
}

export function parseHeader(type: TypeOutline, origin: Origin): Piece {
  const { start, body } = type;
  return parsePiece("header", { start, end: body }, origin, headerText(type, origin.file.code));
}

/** The grammar is older than C# 15. It is shown `closed` as `sealed`, and a union as a class without its cases. */
function headerText({ start, nameStart, body, isUnion, modifiers }: TypeOutline, code: string): string {
  const beforeName = code.slice(start, nameStart);
  const fromName = code.slice(nameStart, body);
  if (isUnion) {
    const withoutCases = fromName.replace(/\(.*/s, (cases) => " ".repeat(cases.length));
    return beforeName.replace(/union(?=\s+$)/, "class") + withoutCases;
  }
  if (modifiers.includes("closed")) return beforeName.replace(/\bclosed(?=[\w\s]*$)/, "sealed") + fromName;
  return beforeName + fromName;
}

/** A type as a `using` names it. It lies in no file, since a project can supply it too. */
export function parseTypeName(code: string, { compilation }: Origin): Syntax | undefined {
  return parseSound("typeName", { start: 0, end: code.length }, { file: { code }, compilation });
}
