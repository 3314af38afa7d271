import type { Expression, TextPart } from "./expression.js";
import type { SourcePosition } from "./source.js";

/** What a check does, in the server's own order. */
export type Step =
  | Test
  | When
  /** Each stage runs only if the stages before it filed no failure. */
  | { readonly kind: "stages"; readonly stages: readonly Steps[] }
  /** Runs for each item of the subject, a list. The item becomes the subject, and its index joins the path. */
  | { readonly kind: "each"; readonly index: string; readonly item?: string; readonly steps: Steps }
  /** Runs with `value` as the subject, which is worked out where it is used. `path` leads to it from the model. */
  | { readonly kind: "at"; readonly path: readonly Expression[]; readonly value: Expression; readonly steps: Steps }
  /**
   * Hands the subject to a checker of what lies inside it: a nested model, or a list of them. Null and undefined
   * are not entered. A form skips this step where the inner values have controls, which check themselves.
   */
  | { readonly kind: "enter"; readonly checker: Expression }
  | Statement;

export type Steps = readonly Step[];

export interface When {
  readonly kind: "when";
  readonly test: Expression;
  readonly steps: Steps;
  readonly otherwise?: Steps;
  /** Set where the test only spares work: the rules within hold for every value. */
  readonly isShortcut?: true;
}

/** One way to fail. */
export interface Test {
  readonly kind: "test";
  /** The `rule` of the error that users see. */
  readonly rule: string;
  readonly failsWhen: Expression;
  readonly message: Message;
  /** JSON names and indices, from the model, of the place that gets the error. Without it, the subject gets it. */
  readonly at?: readonly (string | Expression)[];
  readonly limits?: Limits;
  readonly source: SourcePosition;
}

export interface Message {
  /** In the server's culture. */
  readonly parts: readonly TextPart[];
  readonly translations?: Translations;
}

/** By culture name, such as `de-AT`, for the languages in which a text differs. */
export type Translations = Readonly<Record<string, readonly TextPart[]>>;

/** A test in the words that forms have for it: Angular's error keys, an input's attributes. Never a verdict. */
export interface Limits {
  readonly required?: true;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly min?: number;
  readonly max?: number;
  /** As the user wrote it. */
  readonly pattern?: string;
  readonly email?: true;
}

/** The rest of what translated code needs. */
export type Statement =
  | { readonly kind: "declare"; readonly name: string; readonly value: Expression; readonly mutable: boolean }
  | { readonly kind: "assign"; readonly target: Expression; readonly value: Expression }
  | { readonly kind: "run"; readonly effect: Expression }
  | { readonly kind: "loop"; readonly item: string; readonly items: Expression; readonly steps: Steps }
  | { readonly kind: "while"; readonly test: Expression; readonly steps: Steps }
  /** A scope for variables, which a `break` with its label leaves. */
  | { readonly kind: "block"; readonly label?: string; readonly steps: Steps }
  /** Without a label, it leaves the innermost loop. */
  | { readonly kind: "break"; readonly label?: string }
  | { readonly kind: "continue" }
  | { readonly kind: "try"; readonly steps: Steps; readonly error: string; readonly handler: Steps }
  | { readonly kind: "return"; readonly value?: Expression };
