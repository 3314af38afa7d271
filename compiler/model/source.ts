/** A place in the user's source. Lines and columns count from 1, in UTF-16 units; a compiled file has line 0. */
export interface SourcePosition {
  /** An absolute path. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** How many characters a code frame underlines. */
  readonly length?: number;
}

export function positionKey({ file, line, column }: SourcePosition): string {
  return `${file}:${line}:${column}`;
}

/** Orders by code unit, not by locale, so that output is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function comparePositions(a: SourcePosition, b: SourcePosition): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column;
}
