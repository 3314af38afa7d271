/** The answers to dry runs. docs/dry-run-protocol.md describes them. */
import type { DryRunPlan, EndpointBinding } from "../model/index.js";
import type { DescribedModel } from "./bodies/description.js";

export type Host = DryRunPlan["host"];

export interface Listing {
  readonly outcome: "listed";
  readonly host: Host;
  readonly endpoints: readonly ListedEndpoint[];
}

export interface ListedEndpoint {
  readonly method: string;
  readonly route: string;
  readonly binding: EndpointBinding;
  readonly prefix?: string;
  /** Why it cannot be dry-run. */
  readonly unchecked?: string;
  /** Why its dry run leaves some rules out. */
  readonly partial?: string;
  readonly model: DescribedModel;
}

export interface Verdict {
  readonly outcome: "accepted" | "rejected" | "unbound";
  readonly errors?: Readonly<Record<string, readonly string[]>>;
  readonly unconverted?: readonly string[];
}

export interface NoVerdict {
  readonly outcome: "unchecked";
  readonly reason: "not-allowed" | "not-found" | "not-checkable" | "stopped" | "threw";
  readonly detail: string;
  readonly status?: number;
}

export type Reply = Verdict | NoVerdict;

/** The real request that a dry run stands for. */
export interface RealRequest {
  readonly method: string;
  /** From the application's root. */
  readonly path: string;
  readonly query?: string;
  readonly content?: { readonly type: string; readonly text: string } | undefined;
}
