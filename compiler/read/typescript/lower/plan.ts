/** Gathers what the metadata of a class says of each property, under one pipe. */

import { dirname } from "node:path";
import { ts } from "ts-morph";
import type { Lookup } from "../../../memory/index.js";
import type { Named, SourcePosition } from "../../../model/index.js";
import { cached } from "../../cached.js";
import { type ClassValue, Instance, settled, Unknown, type Value } from "../evaluate/values.js";
import { type Release, releaseAt } from "../libraries/releases.js";
import { blankInstanceOf } from "../metadata/mapped-class.js";
import { membersOf, type Property } from "../metadata/metadata.js";
import { isValidation, type OfKind, ofKind, type Registration, type Validation } from "../metadata/registration.js";
import { anyMember, type Chain, isSelectedBy, type Pipe } from "../pipes/options.js";
import { positionOf } from "../project/syntax.js";
import type { Reading } from "../reading.js";
import { type Cast, castOf } from "./casts.js";
import {
  assignedDoubt,
  contestedName,
  type Doubt,
  methodDoubt,
  modelDoubt,
  opaqueDoubt,
  setterDoubt,
} from "./doubt.js";
import {
  aliasesIn,
  appliesToClass,
  appliesToPlain,
  type Exposure,
  excludesAll,
  exposureOf,
  type JsonNames,
  jsonNamesOf,
  transformerOptionsOf,
} from "./exposure.js";
import { inspectsOwnValue, withEffectsOfCode } from "./inspection.js";

export interface FieldPlan extends JsonNames {
  /** As declared. */
  readonly name: string;

  readonly source: SourcePosition;
  /** Absent for an accessor, and where only a decorator of the class names the field. */
  readonly property: Property | undefined;
  /** Those that some pipe selects, in the server's order. */
  readonly validations: readonly Registration<Validation>[];
  readonly transforms: readonly OfKind<"transform">[];
  readonly cast: Cast;
  readonly initial: Value;
  readonly exposure: Exposure;
  /** Whether every instance has it as a key, with a value or without. */
  readonly isAlwaysThere: boolean;
  /** Whether code other than a nested model's rules looks inside the value, and so sees each of its keys. */
  readonly isInspected: boolean;
  /** Whether the server's code gives it a value before it validates. */
  readonly isAssigned: boolean;
  /** Set where the value that rules would see is not known. */
  readonly doubt: Doubt | undefined;
}

export interface ModelPlan {
  readonly type: ClassValue;
  readonly named: Named;
  readonly chain: Chain;
  /** The first of the chain. */
  readonly pipe: Pipe;
  readonly release: Release;
  /** By declared name, inherited ones first. */
  readonly fields: ReadonlyMap<string, FieldPlan>;
  /** The declared names of the fields that have rules, in the order in which the server checks them. */
  readonly order: readonly string[];
  /** Those of all its fields. */
  readonly conditions: readonly OfKind<"condition">[];
  readonly methods: readonly string[];
  readonly takesUndeclared: boolean;
  /** The fields that class-transformer may change, rename or leave out when it makes plain data of an instance. */
  readonly changedOnOutput: ReadonlySet<string | undefined>;
  /** All that the user wrote and the model has to account for, whether a pipe selects it or not. */
  readonly rules: readonly Registration[];
  readonly doubt: Doubt | undefined;
}

export function planModel(type: ClassValue, chain: Chain, reading: Reading): ModelPlan {
  const { metadata, registry } = reading;
  const [pipe] = chain.pipes;
  const validations = metadata.validations(type, (validation) => isSelectedBy(pipe, validation));
  const transforms = metadata.transforms(type).filter((each) => appliesToClass(each, pipe) && !pipe.skipsTransformer);
  const all = ofKind(metadata.all(type), "type", "expose", "exclude", "opaque");
  const others = pipe.skipsTransformer ? ofKind(all, "opaque") : all;
  const outputRules = ofKind(metadata.all(type), "transform", "expose", "exclude");
  const opaque = ofKind(others, "opaque");
  const blank = settled(() => blankInstanceOf(type));
  const instance = blank instanceof Instance ? blank : new Instance();
  const model = {
    type,
    chain,
    pipe,
    named: registry.model(type),
    release: releaseAt(dirname(registry.model(type).source.file), reading.versions),
    order: [...new Set(validations.flatMap(({ property }) => property ?? []))],
    conditions: ofKind(validations, "condition"),
    methods: [...instance.inherited.keys()],
    takesUndeclared:
      pipe.skipsTransformer || (!pipe.transformOptions.excludeExtraneousValues && !excludesAll(metadata.own(type))),
    changedOnOutput: new Set(outputRules.filter(appliesToPlain).map(({ property }) => property)),
    rules: [...new Set([...metadata.validations(type), ...validations, ...transforms, ...opaque])],
    doubt: modelDoubt(opaque, blank, pipe),
  };

  const names = new Set([...metadata.properties(type).keys(), ...model.order]);
  const setters = instance.inherited.size > 0 ? membersOf(type).filter(ts.isSetAccessorDeclaration) : [];
  const context = { ...model, instance, names, aliases: aliasesIn(others), setters, reading };
  const byProperty = new Map<string | undefined, Registration[]>();
  for (const each of [...validations, ...transforms, ...others]) cached(byProperty, each.property, () => []).push(each);
  const fields = Array.from(names, (name) => planField(name, byProperty.get(name) ?? [], context));
  return { ...model, fields: new Map(withEffectsOfCode(fields, reading).map((field) => [field.name, field])) };
}

interface FieldContext extends Omit<ModelPlan, "fields"> {
  readonly instance: Instance;
  readonly names: ReadonlySet<string>;
  readonly aliases: ReadonlyMap<string | undefined, string>;
  readonly setters: readonly ts.SetAccessorDeclaration[];
  readonly reading: Reading;
}

function planField(name: string, registrations: readonly Registration[], context: FieldContext): FieldPlan {
  const { pipe, instance, reading } = context;
  const property = reading.metadata.properties(context.type).get(name);
  const type = ofKind(registrations, "type").at(-1);
  const exposure = exposureOf(name, registrations, pipe, context.takesUndeclared);
  const { jsonName, otherName, isContested } = jsonNamesOf(name, exposure, context.aliases, context.names);
  const isImplicit = Boolean(pipe.transformOptions.enableImplicitConversion);
  const cast = settled(() => castOf(type, property?.recorded, isImplicit, reading));
  const unknown = [cast, ...registrations.flatMap(transformerOptionsOf)].find((each) => each instanceof Unknown);
  const isSetWhenMissing = exposure === "exposed" && pipe.transformOptions.exposeUnsetFields !== false;
  const isAssigned = pipe.assigned.includes(name) || pipe.assigned.includes(anyMember);
  return {
    name,
    property,
    exposure,
    jsonName,
    otherName,
    isContested,
    source: property ? positionOf(property.node.name) : context.named.source,
    validations: registrations.filter(isValidation),
    transforms: exposure === "excluded" ? [] : ofKind(registrations, "transform"),
    cast: cast instanceof Unknown ? "Object" : cast,
    initial: instance.has(name) ? instance.get(name) : undefined,
    isAlwaysThere: instance.has(name) || isSetWhenMissing,
    isInspected: inspectsOwnValue(registrations),
    isAssigned,
    doubt:
      context.doubt ??
      (isAssigned ? assignedDoubt(name) : undefined) ??
      opaqueDoubt(ofKind(registrations, "opaque")[0]) ??
      (instance.inherited.has(name) ? methodDoubt(context.named, name) : undefined) ??
      setterDoubt(context.setters, name) ??
      (isContested ? contestedName(name) : undefined) ??
      (unknown && { why: unknown.why, cause: `the conversion of ${name}` }),
  };
}

export type Plans = Lookup<ClassValue, ModelPlan>;

/** The keys that every instance has, unless those are all its fields. */
export function definedKeysOf({ fields }: ModelPlan): string[] | undefined {
  const defined = [...fields.values()].filter(({ isAlwaysThere }) => isAlwaysThere);
  return defined.length < fields.size ? defined.map(({ name }) => name) : undefined;
}
