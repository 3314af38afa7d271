/** What `rulecast verify` has found. `--json` prints this, with files relative to the working folder. */
import type { Diagnostic } from "../diagnostics/index.js";
import type { EndpointBinding, SourcePosition } from "../model/index.js";
import type { Answer, PathError } from "./answer.js";
import type { FindingKind } from "./findings.js";
import type { ConfigLine } from "./settle.js";
import type { Unchecked } from "./unchecked.js";

export interface Verification {
  readonly endpoints: readonly EndpointResult[];
  readonly disagreements: readonly Disagreement[];
  /** Only errors. `generate` reports the rest. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface EndpointResult {
  readonly method: string;
  readonly route: string;
  readonly binding: EndpointBinding;
  readonly model: string;
  readonly status: "agrees" | "disagrees" | "unchecked";
  /** How many the two sides were compared on. */
  readonly bodies: number;
  /** Also set where an endpoint disagrees, but could not be checked in full. */
  readonly unchecked?: Unchecked | undefined;
}

export interface Disagreement {
  readonly kind: FindingKind;
  readonly summary: string;
  /** Of the rule, or else of the field, the model or the endpoint. */
  readonly source?: SourcePosition | undefined;
  /** Each as `POST /api/orders`. The example is from the first. */
  readonly endpoints: readonly string[];
  /** How many show it. */
  readonly bodies: number;
  readonly example?: Example | undefined;
  /** What to add to the config to settle it. */
  readonly config?: ConfigLine | undefined;
}

export interface Example {
  readonly body: unknown;
  readonly server: Answer;
  readonly client: readonly PathError[];
}

export function hasPassed({ endpoints, disagreements, diagnostics }: Verification): boolean {
  return diagnostics.length === 0 && disagreements.length === 0 && endpoints.some(({ status }) => status === "agrees");
}
