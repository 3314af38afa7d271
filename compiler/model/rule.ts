import type { SourcePosition } from "./source.js";

/**
 * The account of one rule that the user wrote. A rule may become several steps or none (`@IsOptional()` only
 * guards others), so summaries and reports are drawn from these entries, and none can get lost in lowering.
 */
export interface Rule {
  /** As written, without punctuation: `MinLength`, `IsEmail`, `Validate`. */
  readonly name: string;
  /** The JSON name of its field; absent for a rule on the model. */
  readonly field?: string;
  /** Where it is written. Models that inherit a rule share this position, and count it once. */
  readonly source: SourcePosition;
  /** Set where the server adds the rule unasked. Such a rule is not counted. */
  readonly implicit?: true;
  /** Why it cannot run in a browser; absent if it can. */
  readonly serverOnly?: Explanation;
  /** Set where a FluentValidation validator has it. */
  readonly isFluent?: true;
  /** Set on a server-only rule that a form asks the server about, by a dry run. */
  readonly asked?: true;
  /** Else an endpoint whose dry run would answer it, as the config's `dryRun` takes it. */
  readonly askableAt?: string;
  /** Set where the config says that the user knows where it runs. */
  readonly accepted?: true;
  /** The user's own function that runs in its place, as the config names it. */
  readonly standIn?: string;
}

/** A filled-in entry of the diagnostics catalogue. */
export interface Explanation {
  readonly code: string;
  readonly message: string;
  readonly remedy: string;
}
