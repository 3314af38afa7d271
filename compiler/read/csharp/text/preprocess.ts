import { Directives, type NullableSwitch } from "./directives.js";
import { blank, endOfLine, matchAt, type Span } from "./scan.js";
import { endOfLiteral } from "./strings.js";

export interface Preprocessed {
  /** Comments, directives and inactive text. */
  readonly trivia: readonly Span[];
  /** The text with spaces in place of trivia and of string and character literals: every bracket and word in it is real. */
  readonly skeleton: string;
  readonly nullableSwitches: readonly NullableSwitch[];
}

export function preprocess(text: string, symbols: ReadonlySet<string>): Preprocessed {
  const directives = new Directives(symbols);
  const trivia: Span[] = [];
  const opaque: Span[] = [];
  const starts = /\/[/*]|[$@]{0,8}"|['#]/g;
  for (let found = starts.exec(text); found; found = starts.exec(text)) {
    const start = found.index;
    const triviaEnd = endOfTrivia(text, found, directives);
    const span = { start, end: triviaEnd ?? endOfLiteral(text, start) };
    if (triviaEnd !== undefined) trivia.push(span);
    opaque.push(span);
    starts.lastIndex = span.end;
  }
  return { trivia, skeleton: blank(text, opaque), nullableSwitches: directives.nullableSwitches };
}

function endOfTrivia(text: string, { 0: opening, index }: RegExpExecArray, directives: Directives): number | undefined {
  if (opening === "//") return endOfLine(text, index);
  if (opening === "#") return endOfDirective(text, index, directives);
  if (opening !== "/*") return undefined;
  const close = text.indexOf("*/", index + 2);
  return close < 0 ? text.length : close + 2;
}

/** Inactive text need not be C#, so in it only the lines that begin with `#` are looked at. */
function endOfDirective(text: string, start: number, directives: Directives): number {
  for (let at = start; ; ) {
    const end = endOfLine(text, at);
    directives.follow(text.slice(at, end), at);
    if (directives.isActive) return end;
    const next = matchAt(/^[ \t]*#/gm, text, end);
    if (!next) return text.length;
    at = next.index + next[0].length - 1;
  }
}
