import type { Json } from "./json.js";
import type { SourcePosition } from "./source.js";

/** A constant of the user's. Its value is written in line, so nothing in the output shows where it came from. */
export interface NamedConstant {
  /** As `keepOnServer` takes it, such as `Keys.Invite`. */
  readonly name: string;
  readonly value: Json;
  readonly source: SourcePosition;
}

/** What the names under `keepOnServer` stand for. */
export interface KeptDeclarations {
  /** Those that match something. */
  readonly names: readonly string[];
  /** The strings in the constants and initial values that they name. */
  readonly strings: readonly KeptString[];
}

export interface KeptString extends NamedConstant {
  readonly value: string;
}
