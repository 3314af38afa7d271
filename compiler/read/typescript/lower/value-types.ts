/** What a field looks like in JSON: its declared type, sharpened by what its rules say. */
import type { ValueType } from "../../../model/index.js";
import { type ClassValue, isPrimitive, type Value } from "../evaluate/values.js";
import { ofKind } from "../metadata/registration.js";
import type { Reading } from "../reading.js";
import { type DeclaredType, isNothing, literalOf, optionsOf, unionOf } from "../types/declared-type.js";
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

export function valueTypeOf(field: FieldPlan, models: readonly ClassValue[], reading: Reading): ValueType {
  const annotation = field.property?.node.type;
  const declared = annotation ? reading.types.resolve(annotation) : typeOfInitial(field.initial);
  return new Shaper(standardKeysOf(field), models, reading).shape(declared);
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
        return [{ kind: "text", format: "dateTime", nullable }];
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
