import type { KeptDeclarations, NamedConstant } from "./constant.js";
import type { DryRun } from "./dry-run.js";
import type { Endpoint } from "./endpoint.js";
import type { Expression } from "./expression.js";
import type { Field } from "./field.js";
import type { Helper } from "./helper.js";
import type { Json } from "./json.js";
import type { Rule } from "./rule.js";
import type { Steps } from "./step.js";
import type { Enum, Named } from "./value-type.js";

/** All that readers know and targets need. It is closed: every id in it leads to something in it. */
export interface Program {
  readonly models: readonly Model[];
  readonly enums: readonly Enum[];
  readonly helpers: readonly Helper[];
  readonly endpoints?: readonly Endpoint[];
  /** By name, the server's versions of the packages that the output may import. */
  readonly lockedVersions?: Readonly<Record<string, string>>;
  /** Server-only rules whose model cannot be told, by the class that they are written in. They only count. */
  readonly strays?: readonly RuleOwner[];
  /** Those that were read for the models. The output need not hold them all. */
  readonly constants?: readonly NamedConstant[];
  /** Only for the pipeline's checks, which remove it. */
  readonly kept?: KeptDeclarations;
}

export type RuleOwner = Pick<Model, "name" | "rules">;

/**
 * A server judges a body in two phases, and so does a model. Binding turns JSON into the values that rules see;
 * if that fails anywhere in the body, no rule runs. Checking then runs the rules on those values.
 */
export interface Model extends Named {
  /** Inherited ones included. */
  readonly fields: readonly Field[];
  readonly binding: Binding;
  /** Set where it is bound from a form or a query. */
  readonly posted?: Posting;
  /** What its forms send first, so that the server knows it where a base model is declared. */
  readonly discriminator?: Discriminator;
  /** The ids of the models that may stand in its place. Each has a discriminator. */
  readonly derived?: readonly string[];
  /**
   * Each stage runs only if the stages before it filed no failure. Forms run every check regardless, each as soon
   * as the fields that it reads are valid.
   */
  readonly stages: readonly (readonly Check[])[];
  /** The stage with which a second validator begins. What the stages before it have filed stops nothing from here. */
  readonly restartsAt?: number;
  readonly asyncChecks?: readonly AsyncCheck[];
  /** Set where its form asks an endpoint about the rules that stay on the server, its own or those of what it holds. */
  readonly dryRun?: DryRun;
  readonly rules: readonly Rule[];
  readonly server: Server;
}

/** How the server reads the names and texts of inputs. */
export interface Posting {
  readonly decimalSeparator: string;
  /** The prefix that all its endpoints have. */
  readonly prefix?: string;
  /** Set where a member is named `address[city]`, and not `address.city`. */
  readonly brackets?: true;
}

export interface Discriminator {
  readonly name: string;
  readonly value: string | number;
}

export interface Binding {
  /** The runtime `Converter` for a whole request body of this model, which may be any JSON. */
  readonly body: Expression;
  /** The runtime `Checker` for what `body` gives, if the model's own will not do. */
  readonly bodyChecker?: Expression;
  /** The server refuses JSON that nests deeper. */
  readonly depthLimit?: number;
  /** The object to read fields from, in terms of the `subject` that was sent. */
  readonly prepare?: Expression;
  /** Whether a member whose JSON name is absent is looked for in another letter case. */
  readonly ignoresCase?: boolean;
  /** Whether the bound model also holds the members that no field declares. */
  readonly keepsUnknownMembers: boolean;
}

/** The unit that a form reruns when a value changes. */
export interface Check {
  /** The JSON name of the field that is the subject. Without it, the model is. */
  readonly field?: string;
  /** What to call a check that has no field. */
  readonly name?: string;
  readonly steps: Steps;
}

/** A question that only forms ask, since a validator cannot wait. */
export interface AsyncCheck {
  readonly rule: string;
  readonly field: string;
  /** An `AsyncClientRule` of the runtime. */
  readonly judge: Expression;
  /** The message if it says only `false`. */
  readonly refusal: Expression;
}

/** Which server the model was read for. It is shown to users; its meaning is already in the steps. */
export interface Server {
  readonly profile: string;
  readonly options: Readonly<Record<string, Json>>;
}
