import type { SourcePosition } from "../model/index.js";
import { positionAt } from "./places.js";

export interface ParsedJson {
  readonly value: unknown;
  /** The first, since the others tend to follow from it. */
  readonly fault?: { readonly problem: string; readonly source: SourcePosition };
}

/** JSON as people write it, with comments and trailing commas. */
export async function parseJson(file: string, text: string): Promise<ParsedJson> {
  const { parse, printParseErrorCode } = await import("jsonc-parser");
  const errors: import("jsonc-parser").ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (!first) return { value };
  const problem = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  return { value, fault: { problem, source: positionAt(file, text, first.offset, first.length) } };
}
