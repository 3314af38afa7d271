import type { Code, FileScopes, Scope } from "../symbols/symbols.js";
import { parsePiece, parseSound } from "../syntax/parse.js";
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
export function argumentsOf({ list, scope }: Call): Code[] {
  const values = parsePiece("arguments", list, scope).syntax?.children.flatMap(({ children }) => children.slice(-1));
  return values?.map((syntax) => ({ syntax, scope })) ?? [];
}

/** The members whose text holds a pattern, with their code. */
export function membersMentioning(files: readonly FileScopes[], pattern: RegExp): Code[] {
  const mentions = ({ file }: Scope, { start, end }: Span): boolean => pattern.test(file.skeleton.slice(start, end));
  return files
    .filter(({ scope }) => pattern.test(scope.file.skeleton))
    .flatMap(({ parts }) => parts)
    .flatMap(({ outline, scope }) =>
      outline.members.flatMap((member) => {
        const syntax = mentions(scope, member) ? parseSound("member", member, scope) : undefined;
        return syntax ? [{ syntax, scope }] : [];
      }),
    );
}
