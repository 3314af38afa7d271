// What a server says of its models. Bodies are derived from this and never from rulecast's own reading, in which a
// lost field would go untested.

/**
 * @typedef {object} Model
 * @property {string} name
 * @property {Type} type
 * @property {Record<string, Field[]>} objects The fields of every object type that the model reaches.
 *
 * @typedef {object} Field
 * @property {string} name As it is sent.
 * @property {string} declaredName
 * @property {Type} type
 * @property {{ name: string, args: (string | number | boolean)[] }[]} rules
 *
 * @typedef {object} Type
 * @property {string} kind `object`, `list`, `dictionary`, `enum`, `any`, or a key of `scalars` in scalars.js.
 * @property {string} [name] Of an object: its key in `objects`.
 * @property {{ name: string, discriminator: string, value: string | number }[]} [variants] Of a polymorphic object.
 * @property {Type} [key] Of a dictionary.
 * @property {Type} [item] Of a list or a dictionary.
 * @property {{ name: string, value: number }[]} [members] Of an enum.
 * @property {[string, string]} [limits] Of an integer.
 *
 * @typedef {object} Place Somewhere in a body that a value can be put.
 * @property {(string | number)[]} path
 * @property {Type} type
 * @property {Field} field The field that it is, or is an item of.
 * @property {number} depth How many objects lie between it and the root.
 * @property {string[]} within The object types on the way to it.
 */

import { scalars } from "./scalars.js";

const deepest = 3;

/** A model in which each polymorphic object is one of its subtypes: the `variant`th, counting round. */
export class Shape {
  constructor(model, variant) {
    this.model = model;
    this.variant = variant;
  }

  static allOf(model) {
    const types = [model.type, ...Object.values(model.objects).flatMap((fields) => fields.map(({ type }) => type))];
    const count = Math.max(1, ...types.map((type) => (type.item ?? type).variants?.length ?? 0));
    return Array.from({ length: count }, (_, variant) => new Shape(model, variant));
  }

  /** Every place below the root, parents first, with one item in each collection. */
  places(type = this.model.type, parent = { path: [], within: [] }) {
    if (!this.#opens(type, parent.within)) return [];
    const within = type.kind === "object" ? [...parent.within, type.name] : parent.within;
    const children =
      type.kind === "object"
        ? this.fieldsOf(type).map((field) => [field.name, field.type, field])
        : [[keyOf(type, 0), type.item, parent.field]];
    return children.flatMap(([segment, childType, field]) => {
      const place = { path: [...parent.path, segment], type: childType, field, depth: within.length - 1, within };
      return [place, ...this.places(childType, place)];
    });
  }

  /** A value that the type can be bound from, with everything filled in. */
  sample(type = this.model.type, within = []) {
    if (type.kind === "enum") return type.members.at(-1)?.value ?? 0;
    if (!type.item && type.kind !== "object") return (scalars[type.kind] ?? scalars.string)[0];
    const opens = this.#opens(type, within);
    if (type.kind === "list") return opens ? [this.sample(type.item, within)] : [];
    if (type.kind === "dictionary") return opens ? { [keyOf(type, 0)]: this.sample(type.item, within) } : {};
    if (!opens) return null;
    const variant = this.#variantOf(type);
    const members = this.fieldsOf(type).map((field) => [field.name, this.sample(field.type, [...within, type.name])]);
    const tag = variant ? [[variant.discriminator, variant.value]] : [];
    return Object.fromEntries([...tag, ...members]);
  }

  /** A discriminator counts as a field only in `sample`, since any other value would change the shape. */
  fieldsOf(type) {
    const variant = this.#variantOf(type);
    return this.model.objects[variant?.name ?? type.name].filter(({ name }) => name !== variant?.discriminator);
  }

  #variantOf({ variants = [] }) {
    return variants[this.variant % variants.length];
  }

  /** A recursive type is entered twice, which is enough to show that its rules recur. */
  #opens(type, within) {
    if (type.item) return type.item.kind !== "object" || this.#opens(type.item, within);
    return type.kind === "object" && within.length <= deepest && within.filter((name) => name === type.name).length < 2;
  }
}

/** The key of a collection's `position`th item. Keys of a dictionary are not in sorted order. */
export function keyOf({ kind, key }, position) {
  if (kind === "list") return position;
  if (key.kind === "enum") return key.members[position]?.name ?? String(100 + position);
  if (key.kind === "guid") return scalars.guid[0].slice(0, -3) + String(999 - position);
  if (key.kind !== "string") return String(position + 1);
  return ["one", "a.b", "7", "Two words"][position] ?? `key${position}`;
}
