/** Gathers what the metadata of a class says of each property, under one pipe. */

import type { Named, SourcePosition } from "../../../model/index.js";
import { cached } from "../cached.js";
import { type ClassValue, Instance, optionOf, settled, Unknown, type Value } from "../evaluate/values.js";
import { blankInstanceOf } from "../metadata/mapped-class.js";
import type { Property } from "../metadata/metadata.js";
import { isValidation, type OfKind, ofKind, type Registration, type Validation } from "../metadata/registration.js";
import { type Pipe, selects } from "../pipes/options.js";
import { positionOf } from "../project/syntax.js";
import type { Reading } from "../reading.js";
import { type Cast, castOf } from "./casts.js";
import { type Doubt, methodDoubt, modelDoubt, opaqueDoubt } from "./doubt.js";
import { appliesToClass, type Exposure, excludesAll, exposureOf, transformerOptionsOf } from "./exposure.js";

export interface FieldPlan {
  /** As declared. */
  readonly name: string;
  readonly jsonName: string;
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
  /** Set where the value that rules would see is not known. */
  readonly doubt: Doubt | undefined;
}

export interface ModelPlan {
  readonly type: ClassValue;
  readonly named: Named;
  readonly pipe: Pipe;
  /** By declared name, inherited ones first. */
  readonly fields: ReadonlyMap<string, FieldPlan>;
  /** The declared names of the fields that have rules, in the order in which the server checks them. */
  readonly order: readonly string[];
  readonly methods: readonly string[];
  readonly takesUndeclared: boolean;
  /** All that the user wrote and the model has to account for, whether a pipe selects it or not. */
  readonly rules: readonly Registration[];
  readonly doubt: Doubt | undefined;
}

export function planModel(type: ClassValue, pipe: Pipe, reading: Reading): ModelPlan {
  const { metadata, registry } = reading;
  const named = registry.model(type);
  const registrations = metadata.all(type);
  const opaque = ofKind(registrations, "opaque");
  const validations = metadata.validations(type, (validation) =>
    pipe.selections.some((each) => selects(each, validation)),
  );
  const transforms = metadata.transforms(type).filter((each) => appliesToClass(each, pipe));
  const blank = settled(() => blankInstanceOf(type));
  const instance = blank instanceof Instance ? blank : new Instance();
  const takesUndeclared = !pipe.transformOptions.excludeExtraneousValues && !excludesAll(metadata.own(type));
  const doubt = modelDoubt(opaque, blank, pipe);
  const order = [...new Set(validations.flatMap(({ property }) => property ?? []))];

  const byProperty = new Map<string | undefined, Registration[]>();
  const others = registrations.filter((each) => !isValidation(each) && each.kind !== "transform");
  for (const each of [...validations, ...transforms, ...others]) cached(byProperty, each.property, () => []).push(each);
  const context = { pipe, instance, takesUndeclared, doubt, named, properties: metadata.properties(type), reading };
  const names = new Set([...context.properties.keys(), ...order]);
  return {
    type,
    named,
    pipe,
    order,
    takesUndeclared,
    doubt,
    fields: new Map(Array.from(names, (name) => [name, planField(name, byProperty.get(name) ?? [], context)])),
    methods: [...instance.inherited.keys()],
    rules: [...new Set([...metadata.validations(type), ...validations, ...transforms, ...opaque])],
  };
}

interface FieldContext extends Pick<ModelPlan, "pipe" | "takesUndeclared" | "doubt" | "named"> {
  readonly instance: Instance;
  readonly properties: ReadonlyMap<string, Property>;
  readonly reading: Reading;
}

function planField(name: string, registrations: readonly Registration[], context: FieldContext): FieldPlan {
  const { pipe, instance } = context;
  const property = context.properties.get(name);
  const type = ofKind(registrations, "type").at(-1);
  const alias = optionOf(ofKind(registrations, "expose").at(-1)?.options, "name");
  const exposure = exposureOf(name, registrations, pipe, context.takesUndeclared);
  const isImplicit = Boolean(pipe.transformOptions.enableImplicitConversion);
  const cast = settled(() => castOf(type, property?.recorded, isImplicit, context.reading));
  const unknown = [cast, ...registrations.flatMap(transformerOptionsOf)].find((each) => each instanceof Unknown);
  const isSetWhenMissing = exposure === "exposed" && pipe.transformOptions.exposeUnsetFields !== false;
  return {
    name,
    property,
    exposure,
    jsonName: typeof alias === "string" && alias !== "" ? alias : name,
    source: property ? positionOf(property.node.name) : context.named.source,
    validations: registrations.filter(isValidation),
    transforms: exposure === "excluded" ? [] : ofKind(registrations, "transform"),
    cast: cast instanceof Unknown ? "Object" : cast,
    initial: instance.has(name) ? instance.get(name) : undefined,
    isAlwaysThere: instance.has(name) || isSetWhenMissing,
    doubt:
      context.doubt ??
      opaqueDoubt(ofKind(registrations, "opaque")[0]) ??
      (instance.inherited.has(name) ? methodDoubt(context.named, name) : undefined) ??
      (unknown && { why: unknown.why, cause: `the conversion of ${name}` }),
  };
}
