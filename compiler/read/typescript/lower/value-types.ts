/** What a field looks like in JSON: its declared type, sharpened by what its rules say. */

import type { ValueType } from "../../../model/index.js";
import { ClassValue, isPrimitive, type Value } from "../evaluate/values.js";
import { ofKind } from "../metadata/registration.js";
import type { Reading } from "../reading.js";
import { type DeclaredType, isNothing, literalOf, optionsOf, unionOf } from "../types/declared-type.js";
import { StructureReader } from "../types/structure-reader.js";
import { choiceOf, isUnknown, objectWith, structured, unionWith } from "../types/structures.js";
import { type Cast, isSubTypes } from "./casts.js";
import type { FieldPlan } from "./plan.js";

const nullable = false;
const any: ValueType = { kind: "any", nullable };

/** The types that rules imply, for a field whose declaration says nothing. */
const impliedTypes = new Map<string, DeclaredType>([
  ["isString", { kind: "string" }],
  ["isInt", { kind: "number" }],
  ["isNumber", { kind: "number" }],
  ["isBoolean", { kind: "boolean" }],
  ["isDate", { kind: "date" }],
]);

/** The constraints of the field's standard rules, by their keys. */
export function standardKeysOf({ validations }: FieldPlan): Map<string, Value> {
  const keys = new Map<string, Value>();
  for (const { validator, constraints } of ofKind(validations, "validator", "defined")) {
    if (validator.kind === "standard") keys.set(validator.key, constraints);
  }
  return keys;
}

/** The classes that an object in a field may be. */
export interface HeldClasses {
  /** Those that the client checks, for which a form has controls. */
  readonly checked: readonly ClassValue[];
  /** Those that it is cast to, checked or not. */
  readonly bound: readonly ClassValue[];
}

export function valueTypeOf(field: FieldPlan, { checked, bound }: HeldClasses, reading: Reading): ValueType {
  const annotation = field.property?.node.type;
  const declared = annotation ? reading.types.resolve(annotation) : typeOfInitial(field.initial);
  const shape = new Shaper(standardKeysOf(field), checked, reading).shape(declared);
  const tagged = taggedSubTypes(field.cast, bound, reading);
  if (tagged) return withTags(shape, tagged);
  if (!annotation || !isUnknown(innermost(shape))) return shape;
  return withDeclared(shape, new StructureReader(reading, bound).read(annotation));
}

function innermost(type: ValueType): ValueType {
  if (type.kind === "list") return innermost(type.item);
  return type.kind === "dictionary" ? innermost(type.value) : type;
}

/** Forms keep the shape that they can check. Only a plain value changes its input. */
function withDeclared(shape: ValueType, declared: ValueType): ValueType {
  if (isUnknown(declared)) return shape;
  if (shape.kind === "list" && declared.kind === "list")
    return { ...shape, item: withDeclared(shape.item, declared.item) };
  if (shape.kind === "dictionary" && declared.kind === "dictionary") {
    return { ...shape, value: withDeclared(shape.value, declared.value) };
  }
  const isPlain = declared.kind === "text" || declared.kind === "number" || declared.kind === "boolean";
  return isPlain ? declared : { ...shape, declared: { kind: "alias", type: declared } };
}

/** Each subtype of a discriminator, with the member that tells the server which one it is. */
function taggedSubTypes(cast: Cast, bound: readonly ClassValue[], { registry }: Reading): ValueType | undefined {
  if (!isSubTypes(cast) || cast.subTypes.length === 0) return undefined;
  const options: ValueType[] = [];
  for (const { name, cast: type } of cast.subTypes) {
    const isBound = type instanceof ClassValue && bound.includes(type);
    if (!isBound || name === undefined || typeof name === "object") return undefined;
    const tag = objectWith([{ name: cast.property, optional: false, type: choiceOf([name]) }]);
    const model: ValueType = { kind: "model", id: registry.model(type).id, nullable };
    options.push(structured({ kind: "intersection", parts: [model, tag] }));
  }
  return unionWith(options);
}

function withTags(shape: ValueType, tagged: ValueType): ValueType {
  if (shape.kind === "list") return { ...shape, item: withTags(shape.item, tagged) };
  const options = shape.kind === "union" ? shape.options : [shape];
  const isObject = options.every(({ kind }) => kind === "model" || kind === "any");
  return isObject ? { ...shape, declared: { kind: "alias", type: tagged } } : shape;
}

export function typeOfInitial(initial: Value): DeclaredType {
  if (Array.isArray(initial)) return { kind: "list", item: { kind: "object" } };
  const kind = typeof initial;
  return { kind: kind === "string" || kind === "number" || kind === "boolean" ? kind : "object" };
}

class Shaper {
  constructor(
    private readonly keys: ReadonlyMap<string, Value>,
    /** What an object in the field may be. */
    private readonly models: readonly ClassValue[],
    private readonly reading: Reading,
  ) {}

  shape(type: DeclaredType): ValueType {
    const all = optionsOf(type);
    const options = all.filter((option) => !isNothing(option)).flatMap((option) => optionsOf(this.#sharpened(option)));
    const choices = options.flatMap((option) => (option.kind === "literal" ? option.value : []));
    const shapes = options.flatMap((option) => (option.kind === "literal" ? [] : this.#shapesOf(option)));
    if (choices.length > 0) shapes.push({ kind: "choice", choices: [...new Set(choices)], nullable });
    const distinct =
      shapes.length > 1 ? [...new Map(shapes.map((shape) => [JSON.stringify(shape), shape])).values()] : shapes;
    const [first = any] = distinct;
    const isUnion = distinct.length > 1 && !distinct.includes(any);
    const shape: ValueType = isUnion
      ? { kind: "union", options: distinct, nullable }
      : distinct.length > 1
        ? any
        : first;
    return { ...shape, nullable: all.some(({ kind }) => kind === "null") };
  }

  #sharpened(type: DeclaredType): DeclaredType {
    const isVague = type.kind === "object" || type.kind === "unresolved";
    if (!isVague && type.kind !== "string" && type.kind !== "number") return type;
    const choices = this.#choices();
    if (choices) return unionOf(choices.map(literalOf));
    return (isVague && [...impliedTypes].find(([key]) => this.keys.has(key))?.[1]) || type;
  }

  #choices(): Value[] | undefined {
    const [isIn, isEnum] = [this.keys.get("isIn"), this.keys.get("isEnum")];
    const choices = Array.isArray(isIn) ? isIn[0] : Array.isArray(isEnum) && isEnum[1];
    return Array.isArray(choices) && choices.length > 0 && choices.every(isPrimitive)
      ? choices.filter((each) => each !== null)
      : undefined;
  }

  #shapesOf(type: DeclaredType): ValueType[] {
    switch (type.kind) {
      case "string":
        return [{ kind: "text", nullable, ...(this.keys.has("isUuid") && { format: "uuid" }) }];
      case "date":
        return [{ kind: "text", format: "dateTime", isInstant: true, nullable }];
      case "number":
        return [{ kind: "number", integer: this.keys.has("isInt"), nullable }];
      case "boolean":
        return [{ kind: "boolean", nullable }];
      case "enum":
        return [{ kind: "enum", id: this.reading.registry.enum(type).id, nullable }];
      case "list":
      case "set":
        return [{ kind: "list", item: this.shape(type.item), nullable }];
      case "record":
      case "map":
        return [{ kind: "dictionary", value: type.item.kind === "class" ? any : this.shape(type.item), nullable }];
      default:
        return this.models.length > 0 ? this.models.map((model) => this.#model(model)) : [any];
    }
  }

  #model(type: ClassValue): ValueType {
    return { kind: "model", id: this.reading.registry.model(type).id, nullable };
  }
}
