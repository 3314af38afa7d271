import type { Carried, Expression } from "./expression.js";
import type { SourcePosition } from "./source.js";
import type { Steps } from "./step.js";

/** A piece of the user's own code that rules call, and that therefore reaches the browser. */
export type Helper = {
  readonly id: string;
  /** As declared. */
  readonly name: string;
  readonly source: SourcePosition;
} & (
  | {
      readonly kind: "function";
      /** What its callers pass before the `parameters`, so that its steps can use it as a check's do. */
      readonly ambient?: readonly ("self" | "subject")[];
      readonly parameters: readonly string[];
      readonly steps: Steps;
    }
  | { readonly kind: "value"; readonly value: Expression }
  /** A whole JavaScript declaration, which names itself through a `helper` expression. */
  | { readonly kind: "declaration"; readonly code: Carried }
);
