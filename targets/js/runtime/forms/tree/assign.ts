import type { PathSegment } from "../../path.js";
import type { FieldSchema, Shape } from "../../schema.js";
import { isSameJson } from "../inputs/values.js";
import { CollectionNode } from "./collection.js";
import type { Loader } from "./data.js";
import { GroupNode } from "./group.js";
import type { FormNode } from "./node.js";
import { ValueNode } from "./value.js";

/**
 * Inputs as an adapter finds them. `id` tells an item from its neighbours, so that it keeps its node, and with that
 * its server errors, when they come and go. `shape` goes before the declared one, as that of a derived model does.
 * `load` fills a model's nodes from the record that its inputs were made of.
 */
export type Inputs = (
  | { readonly input: unknown }
  | { readonly parts: ReadonlyMap<PathSegment, Inputs>; readonly shape?: Shape; readonly load?: Loader | undefined }
) & {
  readonly id?: unknown;
  /** Set when they are assigned. Inputs that are given again in the same place are taken to be unchanged. */
  node?: FormNode;
};

/** For an adapter that reads all its inputs each time. Only those that differ from the last time are judged again. */
export class Assigner {
  readonly #ids = new WeakMap<FormNode, unknown>();
  readonly #loaders = new WeakMap<GroupNode, Loader>();
  readonly #assigned = new WeakSet<FormNode>();

  /** A field that had inputs, and has none any more, is blank. One that never had any is left as it is. */
  assign(group: GroupNode, parts: ReadonlyMap<PathSegment, Inputs>, load?: Loader): void {
    if (load && load !== this.#loaders.get(group)) {
      this.#loaders.set(group, load);
      load(group);
    }
    for (const field of group.schema.fields) {
      const before = group.children.get(field.name);
      const inputs = parts.get(field.name) ?? (before && this.#assigned.has(before) ? blankInputs(before) : undefined);
      if (inputs) group.setChild(field, this.#nodeFor(inputs, before, field.shape, field));
    }
  }

  #nodeFor(inputs: Inputs, before: FormNode | undefined, declared: Shape, field?: FieldSchema): FormNode {
    if (!before || inputs.node !== before) inputs.node = this.#filled(inputs, before, declared, field);
    this.#assigned.add(inputs.node);
    return inputs.node;
  }

  #filled(inputs: Inputs, before: FormNode | undefined, declared: Shape, field?: FieldSchema): FormNode {
    const shape = ("parts" in inputs && inputs.shape) || declared;
    if ("parts" in inputs && shape.kind === "model") {
      const schema = shape.schema();
      const group = before?.kind === "group" && before.schema === schema ? before : new GroupNode(schema, field);
      this.assign(group, inputs.parts, inputs.load);
      return group;
    }
    if ("parts" in inputs && "item" in shape) {
      const collection = before?.kind === "collection" ? before : new CollectionNode(shape, field);
      this.#assignItems(collection, inputs.parts);
      return collection;
    }
    const node = before?.kind === "value" ? before : new ValueNode(shape, field, null);
    assignInput(node, "input" in inputs ? inputs.input : null, before);
    return node;
  }

  #assignItems(collection: CollectionNode, parts: ReadonlyMap<PathSegment, Inputs>): void {
    if (parts.size === 0 && collection.children.size === 0) return;
    const isList = collection.shape.kind === "list";
    const matches = this.#matchItems(collection, parts);
    const items = Array.from(parts, ([key, inputs], index): [PathSegment, FormNode] => {
      const item = this.#nodeFor(inputs, matches[index], collection.shape.item);
      if (inputs.id !== undefined) this.#ids.set(item, inputs.id);
      return [isList ? index : key, item];
    });
    collection.setItems(items);
  }

  /** The node that each item had before: the one with its id, else one with the same inputs, else the one in its place. */
  #matchItems(collection: CollectionNode, parts: ReadonlyMap<PathSegment, Inputs>): (FormNode | undefined)[] {
    const byId = new Map<unknown, FormNode>();
    const withoutId = new Set<FormNode>();
    for (const item of collection.children.values()) {
      if (this.#ids.has(item)) byId.set(this.#ids.get(item), item);
      else withoutId.add(item);
    }
    const isList = collection.shape.kind === "list";
    const wanted = Array.from(parts, ([key, inputs], index) => {
      const match = byId.get(inputs.id);
      // The same object may be in a list twice.
      byId.delete(inputs.id);
      return { inputs, match, inPlace: collection.children.get(isList ? index : key) };
    });
    const pair = (choose: (item: (typeof wanted)[number]) => FormNode | undefined): void => {
      for (const item of wanted) {
        const node = item.match || withoutId.size === 0 ? undefined : choose(item);
        if (node && withoutId.delete(node)) item.match = node;
      }
    };
    pair(({ inputs, inPlace }) => (inPlace && holdsInputs(inPlace, inputs) ? inPlace : undefined));
    if (isList) pair(({ inputs }) => [...withoutId].find((node) => holdsInputs(node, inputs)));
    pair(({ inPlace }) => inPlace);
    return wanted.map(({ match }) => match);
  }
}

function blankInputs(node: FormNode): Inputs {
  return node.kind === "collection" ? { parts: new Map() } : { input: null };
}

function holdsInputs(node: FormNode, inputs: Inputs): boolean {
  if ("input" in inputs) return node.kind === "value" && isSameJson(node.input, inputs.input);
  if (node.children.size !== inputs.parts.size) return false;
  for (const [key, part] of inputs.parts) {
    const child = node.children.get(key);
    if (!child || !holdsInputs(child, part)) return false;
  }
  return true;
}

/** Like a list of rows, an optional one that a single input holds is absent until it has had an item. */
export function assignInput(node: ValueNode, input: unknown, before: FormNode = node): void {
  const isUnused = node.field?.mayBeAbsent && Array.isArray(input) && input.length === 0 && before.json === null;
  node.set(isUnused ? null : input);
}
