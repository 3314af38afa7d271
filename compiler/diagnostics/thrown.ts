/** What becomes of a throw. It is a bug of ours, unless the input was nested so deeply that the stack ran out. */
import type { SourcePosition } from "../model/index.js";
import { type Diagnostic, Diagnostics } from "./index.js";

class PlacedError extends Error {
  readonly source: SourcePosition;

  constructor(source: SourcePosition, cause: unknown) {
    super(`${String(cause)}, while reading ${source.file}`, { cause });
    this.source = source;
  }
}

/** Runs the work on one part of the input, so that a throw can name that part. The innermost is named. */
export function whileReading<T>(source: SourcePosition, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof PlacedError ? error : new PlacedError(source, error);
  }
}

function causeOf(error: unknown): unknown {
  return error instanceof PlacedError ? error.cause : error;
}

export function isStackOverflow(error: unknown): boolean {
  const cause = causeOf(error);
  return cause instanceof RangeError && cause.message.includes("call stack");
}

export function reportThrown(error: unknown, diagnostics: Diagnostics = new Diagnostics()): Diagnostic[] {
  const source = error instanceof PlacedError ? error.source : undefined;
  const [problem = ""] = String(causeOf(error)).split("\n");
  if (isStackOverflow(error)) diagnostics.report("nested-too-deeply", source);
  else diagnostics.report("internal-error", source, { problem: problem.replace(/\.$/, "") });
  return diagnostics.all;
}
