import type { FileScopes, Scope } from "../symbols/symbols.js";
import { parsePiece } from "../syntax/parse.js";
import type { Syntax } from "../syntax/syntax.js";
import { type Span, skipBrackets } from "../text/scan.js";

export interface Call {
  /** The match of the pattern that found it. */
  readonly match: RegExpMatchArray;
  /** Its parentheses, with what they hold. */
  readonly list: Span;
  readonly scope: Scope;
}

/** Finds calls without parsing. `pattern` is global, and ends at the opening parenthesis. */
export function findCalls(files: readonly FileScopes[], pattern: RegExp): Call[] {
  return files.flatMap(({ scope, parts }) =>
    Array.from(scope.file.skeleton.matchAll(pattern), (match): Call => {
      const start = match.index + match[0].length - 1;
      const part = parts.findLast(({ outline }) => outline.start <= start && start < outline.end);
      return {
        match,
        list: { start, end: skipBrackets(scope.file.skeleton, start, "(") },
        scope: part?.scope ?? scope,
      };
    }),
  );
}

/** The values of a call's arguments, as far as the grammar can make them out. */
export function argumentsOf({ list, scope }: Call): Syntax[] {
  return parsePiece("arguments", list, scope).syntax?.children.flatMap(({ children }) => children.slice(-1)) ?? [];
}
