import type {
  CollectionType,
  DescribedField,
  DescribedModel,
  DescribedType,
  ObjectType,
  Subtype,
} from "./description.js";
import type { Path } from "./edits.js";
import { sampleGuid, scalars } from "./scalars.js";

/** Somewhere in a body that a value can be put. */
export interface Slot {
  readonly path: Path;
  readonly type: DescribedType;
  /** The field that it is, or is an item of. */
  readonly field: DescribedField;
  /** How many objects lie between it and the root. */
  readonly depth: number;
}

const deepest = 3;

/** A model in which each polymorphic object is one of its subtypes: the `variant`th, counting round. */
export class Shape {
  constructor(
    readonly model: DescribedModel,
    readonly variant: number,
  ) {}

  static allOf(model: DescribedModel): Shape[] {
    const types = [model.type, ...Object.values(model.objects).flatMap((fields) => fields.map(({ type }) => type))];
    const held = types.map((type) => ("item" in type ? type.item : type));
    const count = Math.max(1, ...held.map((type) => (type.kind === "object" ? (type.variants?.length ?? 0) : 0)));
    return Array.from({ length: count }, (_, variant) => new Shape(model, variant));
  }

  /** Every slot below the root, parents first, with one item in each collection. */
  slots(): Slot[] {
    return this.#slotsIn(this.model.type, [], [], undefined);
  }

  /** A value that the type can be bound from, with everything filled in. `within` names the objects around it. */
  sample(type: DescribedType = this.model.type, within: readonly string[] = []): unknown {
    switch (type.kind) {
      case "enum":
        return type.members.at(-1)?.value ?? 0;
      case "list":
        return this.#opens(type, within) ? [this.sample(type.item, within)] : [];
      case "dictionary":
        return this.#opens(type, within) ? { [keyOf(type, 0)]: this.sample(type.item, within) } : {};
      case "object":
        return this.#opens(type, within) ? this.#sampleObject(type, [...within, type.name]) : null;
      case "any":
      case "file":
        return scalars.string[0];
      default:
        return scalars[type.kind][0];
    }
  }

  #sampleObject(type: ObjectType, within: readonly string[]): unknown {
    const subtype = this.#subtypeOf(type);
    const members = this.#fieldsOf(type).map((field) => [field.name, this.sample(field.type, within)]);
    const tag = subtype ? [[subtype.discriminator, subtype.value]] : [];
    return Object.fromEntries([...tag, ...members]);
  }

  #slotsIn(type: DescribedType, path: Path, within: readonly string[], owner: DescribedField | undefined): Slot[] {
    if (!this.#opens(type, within)) return [];
    const inner = type.kind === "object" ? [...within, type.name] : within;
    const slotsAt = (key: string | number, held: DescribedType, field: DescribedField | undefined): Slot[] => {
      const own = field ? [{ path: [...path, key], type: held, field, depth: inner.length - 1 }] : [];
      return [...own, ...this.#slotsIn(held, [...path, key], inner, field)];
    };
    if (type.kind === "object") return this.#fieldsOf(type).flatMap((field) => slotsAt(field.name, field.type, field));
    return "item" in type ? slotsAt(keyOf(type, 0), type.item, owner) : [];
  }

  /** A discriminator counts as a field only in `sample`, since any other value would change the shape. */
  #fieldsOf(type: ObjectType): DescribedField[] {
    const subtype = this.#subtypeOf(type);
    const fields = this.model.objects[subtype?.name ?? type.name] ?? [];
    return fields.filter(({ name }) => name !== subtype?.discriminator);
  }

  #subtypeOf({ variants = [] }: ObjectType): Subtype | undefined {
    return variants[this.variant % variants.length];
  }

  /** A recursive type is entered twice, which is enough to show that its rules recur. */
  #opens(type: DescribedType, within: readonly string[]): boolean {
    if ("item" in type) return type.item.kind !== "object" || this.#opens(type.item, within);
    return type.kind === "object" && within.length <= deepest && within.filter((name) => name === type.name).length < 2;
  }
}

/** The key of a collection's `position`th item. Keys of a dictionary are not in sorted order. */
export function keyOf(type: CollectionType, position: number): string | number {
  if (type.kind === "list") return position;
  const { key } = type;
  if (key.kind === "enum") return key.members[position]?.name ?? String(100 + position);
  if (key.kind === "guid") return sampleGuid.slice(0, -3) + String(999 - position);
  if (key.kind !== "string") return String(position + 1);
  return ["one", "a.b", "7", "Two words"][position] ?? `key${position}`;
}
