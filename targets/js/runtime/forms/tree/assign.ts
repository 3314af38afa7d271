import type { PathSegment } from "../../path.js";
import type { FieldSchema, Shape } from "../../schema.js";
import { CollectionNode } from "./collection.js";
import { GroupNode } from "./group.js";
import type { FormNode } from "./node.js";
import { ValueNode } from "./value.js";

/**
 * Inputs as an adapter finds them. `id` tells an item from its neighbours, so that it keeps its node, and with that
 * its server errors, when they come and go. `shape` goes before the declared one, as that of a derived model does.
 */
export type Inputs = (
  | { readonly input: unknown }
  | { readonly parts: ReadonlyMap<PathSegment, Inputs>; readonly shape?: Shape }
) & {
  readonly id?: unknown;
  /** Set when they are assigned. Inputs that are given again in the same place are taken to be unchanged. */
  node?: FormNode;
};

/** For an adapter that reads all its inputs each time. Only those that differ from the last time are judged again. */
export class Assigner {
  readonly #ids = new WeakMap<FormNode, unknown>();

  /** A field that had inputs, and has none any more, is blank. One that never had any is not judged. */
  assign(group: GroupNode, parts: ReadonlyMap<PathSegment, Inputs>): void {
    for (const field of group.schema.fields) {
      const before = group.children.get(field.name);
      const gone: Inputs | undefined =
        before && (before.kind === "collection" ? { parts: new Map() } : { input: null });
      const inputs = parts.get(field.name) ?? gone;
      if (inputs) group.setChild(field, this.#nodeFor(inputs, before, field.shape, field));
    }
  }

  #nodeFor(inputs: Inputs, before: FormNode | undefined, declared: Shape, field?: FieldSchema): FormNode {
    if (!before || inputs.node !== before) inputs.node = this.#filled(inputs, before, declared, field);
    return inputs.node;
  }

  #filled(inputs: Inputs, before: FormNode | undefined, declared: Shape, field?: FieldSchema): FormNode {
    const shape = ("parts" in inputs && inputs.shape) || declared;
    if ("parts" in inputs && shape.kind === "model") {
      const schema = shape.schema();
      const group = before?.kind === "group" && before.schema === schema ? before : new GroupNode(schema, field);
      this.assign(group, inputs.parts);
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
    const byId = new Map(Array.from(collection.children.values(), (item) => [this.#ids.get(item), item]));
    const items = Array.from(parts, ([key, inputs], index): [PathSegment, FormNode] => {
      const id = inputs.id ?? key;
      const item = this.#nodeFor(inputs, byId.get(id), collection.shape.item);
      // The same object may be in a list twice.
      byId.delete(id);
      this.#ids.set(item, id);
      return [collection.shape.kind === "list" ? index : key, item];
    });
    collection.setItems(items);
  }
}

/** Like a list of rows, an optional one that a single input holds is absent until it has had an item. */
export function assignInput(node: ValueNode, input: unknown, before: FormNode = node): void {
  const isUnused = node.field?.mayBeAbsent && Array.isArray(input) && input.length === 0 && before.json === null;
  node.set(isUnused ? null : input);
}
