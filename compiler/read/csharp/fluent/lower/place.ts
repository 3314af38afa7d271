/** Where in a body, and in which validator, lowering stands. */
import type { Explanation, Expression, Rule, Steps, TextPart } from "../../../../model/index.js";
import type { Site } from "../../../dotnet/checks/custom.js";
import type { ClosedType } from "../../../dotnet/types/member-type.js";
import type { Scope } from "../../symbols/symbols.js";
import type { Datum, Translator } from "../../translate/index.js";
import type { Used } from "../leftovers.js";
import type { Instance } from "../plan.js";
import type { Features } from "../versions.js";

/** What it takes to evaluate C#. */
export interface Reading {
  readonly site: Site;
  readonly translator: Translator;
}

/** What all of one model's rules share. */
export interface Lowering extends Reading {
  /** The model itself. */
  readonly root: Spot;
  readonly used: Used;
  /** That of the validator's class. */
  readonly scope: Scope;
  /** Of the default messages, by their keys. */
  readonly translations: () => ReadonlyMap<string, string>;
  readonly features: Features;
  /** Whether a validator may be kept from one request to the next. */
  readonly areLongLived: boolean;
  /** The validator that a container gives for a type. */
  validatorOf(model: ClosedType): Instance | undefined;
  /** What the checker of a model does, if that is just what the validator would do at `place`. */
  checkerFor(validator: Instance, model: ClosedType, place: Place): Pick<Lowered, "withheld"> | undefined;
  /** Set once a message has told where its value lies, which a model's checker cannot know. */
  tellsPlace: boolean;
  /** How many validators have been written out, each as often as it is used. */
  validatorsLowered: number;
}

/** A value that rules judge. */
export interface Spot {
  readonly value: Datum;
  /** JSON names and indices from the model, where its errors go. */
  readonly path: readonly TextPart[];
  /** The same as the server spells it. */
  readonly key: readonly TextPart[];
}

export interface Place {
  readonly lowering: Lowering;
  /** The object that the validator in hand is for. */
  readonly instance: Spot;
  /** The validators that have led here, the one in hand last. */
  readonly validators: readonly Instance[];
  /** The rule sets that run, in lower case. */
  readonly ruleSets: readonly string[];
  /** The rule sets of a chain that names none: those of the chain that it depends on, or lies in. */
  readonly inheritedSets: readonly string[] | undefined;
  /** The variables of the loops around it. */
  readonly locals: readonly string[];
  /** `{CollectionIndex}`. */
  readonly index: Expression | undefined;
  /** Whether a chain can be a check of its own. */
  readonly isTop: boolean;
  /** Why every rule from here on stays on the server. */
  readonly doubt: Explanation | undefined;
}

export interface Lowered {
  readonly steps: Steps;
  readonly rules: readonly Rule[];
  /** The first rule that may fail without the client's knowing. */
  readonly withheld: Rule | undefined;
}

/** A part of a validator that can be a check. Its steps have the field as their subject, or else the model. */
export interface Piece extends Lowered {
  readonly field: string | undefined;
}

export function together(parts: readonly Lowered[], steps: Steps): Lowered {
  return {
    steps,
    rules: parts.flatMap(({ rules }) => rules),
    withheld: parts.find(({ withheld }) => withheld)?.withheld,
  };
}

/** Whether a chain in the given rule sets runs. One that is in none is in the default set. */
export function isSelected(sets: readonly string[] | undefined, { ruleSets }: Place): boolean {
  return ["*", ...(sets ?? ["default"])].some((name) => ruleSets.includes(name.toLowerCase()));
}

/** The first reason stands. */
export function withDoubt(place: Place, doubt: Explanation | undefined): Place {
  return { ...place, doubt: place.doubt ?? doubt };
}
