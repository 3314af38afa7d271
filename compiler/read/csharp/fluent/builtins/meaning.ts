import { serverOnly } from "../../../../diagnostics/index.js";
import type { Expression, Limits } from "../../../../model/index.js";
import { type Datum, type Frame, nameOf, refuse, refuseBecause, type Value } from "../../translate/index.js";
import type { Features } from "../versions.js";
import type { TemplateKey } from "./templates.table.js";

/** One call of a built-in validator. */
export interface Use {
  readonly value: Datum;
  /** A lambda among them has been applied to the object. */
  readonly arguments: readonly Value[];
  /** What messages call the member that the first argument reads, if it reads one. */
  readonly otherLabel: string;
  readonly features: Features;
  readonly frame: Frame;
}

export interface Meaning {
  readonly failsWhen: Expression;
  readonly template: TemplateKey;
  readonly placeholders?: Readonly<Record<string, Value>>;
  readonly limits?: Limits;
}

export interface BuiltinRule {
  /** Otherwise null passes, and `meaning` is given a value that is not null. */
  readonly seesNull?: true;
  meaning(use: Use): Meaning;
}

export function argumentAt({ arguments: given }: Use, index: number): Value {
  return given[index] ?? refuse("a call that lacks an argument");
}

export function refuseType({ type }: Datum): never {
  return refuseBecause(type.kind === "opaque" ? type.reason : serverOnly("type-not-supported", { type: nameOf(type) }));
}
