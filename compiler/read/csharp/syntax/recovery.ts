import type { Span } from "../text/scan.js";
import type { SourceFile } from "../text/source-file.js";
import { type Origin, parsePiece } from "./parse.js";
import type { Syntax } from "./syntax.js";

export interface Recovered {
  /** Undefined if the error lies outside every block. */
  readonly syntax: Syntax | undefined;
  /** The first error. */
  readonly error: Span | undefined;
}

const mostAttempts = 8;

/** Parses a statement or a member, and empties each block that the grammar cannot parse, so that the rest is kept. */
export function parseRecovering(
  kind: "type" | "member",
  span: Span,
  origin: Origin & { readonly file: SourceFile },
): Recovered {
  let text = origin.file.code.slice(span.start, span.end);
  let first: Span | undefined;
  for (let attempt = 0; attempt < mostAttempts; attempt++) {
    const { syntax, error } = parsePiece(kind, span, origin, text);
    if (!error) return { syntax, error: first };
    first ??= { start: Math.max(error.start, span.start), end: Math.min(error.end, span.end) };
    const block = blockAt(error, span, origin.file.skeleton, text);
    if (!block) break;
    text = text.slice(0, block.start) + " ".repeat(block.end - block.start) + text.slice(block.end);
  }
  return { syntax: undefined, error: first };
}

/** The inside of the smallest block around an error, or else of the first within it, as offsets in the text. */
function blockAt(error: Span, span: Span, skeleton: string, text: string): Span | undefined {
  const blocks: Span[] = [];
  const open: number[] = [];
  for (const { 0: brace, index } of skeleton.slice(span.start, span.end).matchAll(/[{}]/g)) {
    const start = brace === "}" ? open.pop() : undefined;
    if (brace === "{") open.push(index + 1);
    if (start !== undefined && text.slice(start, index).trim() !== "") blocks.push({ start, end: index });
  }
  const at = error.start - span.start;
  return blocks.find(({ start, end }) => start <= at && at <= end) ?? blocks.find(({ start }) => start > at);
}
