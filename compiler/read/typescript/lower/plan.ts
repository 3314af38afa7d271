/** Gathers what the metadata of a class says of each property, under one pipe. */
import { ts } from "ts-morph";
import { serverOnly } from "../../../diagnostics/index.js";
import type { Explanation, Named, SourcePosition } from "../../../model/index.js";
import { cached } from "../cached.js";
import { type ClassValue, Instance, optionOf, settled, Unknown, type Value } from "../evaluate/values.js";
import { blankInstanceOf } from "../metadata/mapped-class.js";
import type { Property } from "../metadata/metadata.js";
import {
  isValidation,
  type OfKind,
  ofKind,
  type Registration,
  type Validation,
  type Written,
} from "../metadata/registration.js";
import { type Pipe, selects } from "../pipes/options.js";
import { positionOf } from "../project/syntax.js";
import type { Reading } from "../reading.js";
import { words } from "../words.js";
import { type Cast, castOf } from "./casts.js";

/** Something that is not understood, and that other rules may depend on. */
export interface Doubt {
  readonly why: Explanation;
  /** What to call it: a decorator, or such as "the initial value". */
  readonly cause: string;
  readonly written?: Written;
}

export interface FieldPlan {
  /** As declared. */
  readonly name: string;
  readonly jsonName: string;
  readonly source: SourcePosition;
  /** Absent where only a decorator of the class names the field. */
  readonly property: Property | undefined;
  /** Those that some pipe selects, in the server's order. */
  readonly validations: readonly Registration<Validation>[];
  readonly transforms: readonly OfKind<"transform">[];
  readonly cast: Cast;
  readonly initial: Value;
  /** An exposed field is read even when it is missing, an excluded one never. */
  readonly reading: "sent" | "exposed" | "excluded";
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

const understoodOptions = words(
  "enableCircularCheck enableImplicitConversion excludeExtraneousValues exposeDefaultValues exposeUnsetFields groups",
);

/** NestJS strips these from a body. */
const strippedNames = words("constructor prototype __proto__");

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
    ...{ type, named, pipe, order, takesUndeclared, doubt },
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
  const exposure = ofKind(registrations, "expose").at(-1);
  const alias = optionOf(exposure?.options, "name");
  const reading = readingOf(name, registrations, context);
  const isImplicit = Boolean(pipe.transformOptions.enableImplicitConversion);
  const cast = settled(() => castOf(type, property?.recorded, isImplicit, context.reading));
  const unknown = [cast, ...registrations.flatMap(transformerOptionsOf)].find((each) => each instanceof Unknown);
  const isSetWhenMissing = reading === "exposed" && pipe.transformOptions.exposeUnsetFields !== false;
  return {
    ...{ name, property, reading },
    jsonName: typeof alias === "string" && alias !== "" ? alias : name,
    source: property ? positionOf(property.node.name ?? property.node) : context.named.source,
    validations: registrations.filter(isValidation),
    transforms: reading === "excluded" ? [] : ofKind(registrations, "transform"),
    cast: cast instanceof Unknown ? "Object" : cast,
    initial: instance.has(name) ? instance.get(name) : undefined,
    isAlwaysThere: instance.has(name) || isSetWhenMissing,
    doubt:
      context.doubt ??
      opaqueDoubt(ofKind(registrations, "opaque")[0]) ??
      accessorDoubt(property) ??
      (unknown && { why: unknown.why, cause: `the conversion of ${name}` }),
  };
}

function readingOf(
  name: string,
  registrations: readonly Registration[],
  { pipe, takesUndeclared }: FieldContext,
): FieldPlan["reading"] {
  const exposures = ofKind(registrations, "expose");
  const last = exposures.at(-1);
  if (strippedNames.has(name) || ofKind(registrations, "exclude").some(isForInput)) return "excluded";
  if (last && !isInGroups(last.options, pipe)) return "excluded";
  if (exposures.some(isForInput)) return "exposed";
  return takesUndeclared ? "sent" : "excluded";
}

function transformerOptionsOf(registration: Registration): Value[] {
  const [own] = ofKind([registration], "transform", "expose", "exclude");
  return own ? ["name", "groups", "toClassOnly", "toPlainOnly"].flatMap((name) => optionOf(own.options, name)) : [];
}

function isForInput({ options }: { readonly options: Value }): boolean {
  return optionOf(options, "toClassOnly") === true || optionOf(options, "toPlainOnly") !== true;
}

function isInGroups(options: Value, { transformOptions: { groups: selected = [] } }: Pipe): boolean {
  const groups = optionOf(options, "groups");
  if (!Array.isArray(groups) || groups.some((group) => group instanceof Unknown)) return true;
  return selected.length > 0 ? selected.some((group) => groups.includes(group)) : groups.length === 0;
}

function appliesToClass(transform: OfKind<"transform">, pipe: Pipe): boolean {
  return isForInput(transform) && isInGroups(transform.options, pipe);
}

/** `@Exclude()` on the class itself. It is not inherited. */
function excludesAll(own: readonly Registration[]): boolean {
  const has = (kind: "expose" | "exclude"): boolean => ofKind(own, kind).some(({ property }) => property === undefined);
  return has("exclude") && !has("expose");
}

function opaqueDoubt(opaque: OfKind<"opaque"> | undefined): Doubt | undefined {
  return opaque && { why: opaque.why, cause: opaque.written.name, written: opaque.written };
}

function accessorDoubt(property: Property | undefined): Doubt | undefined {
  if (!property || ts.isPropertyDeclaration(property.node) || ts.isParameter(property.node)) return undefined;
  return { why: serverOnly("not-carried", { what: "an accessor or a method" }), cause: property.name };
}

function modelDoubt(opaque: readonly OfKind<"opaque">[], blank: Instance | Unknown, pipe: Pipe): Doubt | undefined {
  const option = Object.keys(pipe.transformOptions).find((name) => !understoodOptions.has(name));
  if (option) return { why: serverOnly("not-carried", { what: `the option ${option}` }), cause: "transformOptions" };
  const onClass = opaqueDoubt(opaque.find(({ property }) => property === undefined));
  return onClass ?? (blank instanceof Unknown ? { why: blank.why, cause: "the constructor" } : undefined);
}

/** Why a rule that depends on the doubtful thing stays on the server. */
export function spread({ why, cause }: Doubt): Explanation {
  return serverOnly("doubtful-neighbour", { cause, reason: why.message, remedy: why.remedy });
}
