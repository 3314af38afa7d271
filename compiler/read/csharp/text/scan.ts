export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The source of a pattern for one identifier. It takes all that is not ASCII for a letter, which is safe in code. */
export const identifier = String.raw`@?[A-Za-z_\u00AA-\uFEFE][\w\u00AA-\uFEFE]*`;

/** Runs a sticky or global pattern from an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

export function skipSpace(text: string, offset: number): number {
  let next = offset;
  while (text.charCodeAt(next) <= 0x20 || text[next] === "\u00A0" || text[next] === "\uFEFF") next++;
  return next;
}

/** Unicode's separators end a line too. They count as part of it, so that they are blanked along with a comment. */
export function endOfLine(text: string, offset: number): number {
  const end = matchAt(/[\r\n]|([\x85\u2028\u2029])/g, text, offset);
  return end ? end.index + (end[1] ? 1 : 0) : text.length;
}

const brackets = { "(": /[()]/g, "[": /[[\]]/g, "{": /[{}]/g };

/** The offset after the bracket that closes the first of its kind, in text without comments and strings. */
export function skipBrackets(skeleton: string, offset: number, opening: keyof typeof brackets): number {
  const pattern = brackets[opening];
  let depth = 0;
  for (pattern.lastIndex = offset; pattern.test(skeleton); ) {
    depth += skeleton[pattern.lastIndex - 1] === opening ? 1 : -1;
    if (depth <= 0) return pattern.lastIndex;
  }
  return skeleton.length;
}

/** A text with spaces in place of the given spans, which are in order, so that offsets hold. */
export function blank(text: string, spans: readonly Span[]): string {
  const pieces: string[] = [];
  let from = 0;
  for (const { start, end } of spans) {
    pieces.push(text.slice(from, start), " ".repeat(end - start));
    from = end;
  }
  return pieces.join("") + text.slice(from);
}

/** `@class` and `class` are one name. */
export function plainName(written: string): string {
  return written.startsWith("@") ? written.slice(1) : written;
}
