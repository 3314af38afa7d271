import type { JsonObject } from "../../json.js";
import type { PathSegment } from "../../path.js";
import type { Shape } from "../../schema.js";
import { BranchNode } from "./branch.js";
import type { FormNode } from "./node.js";

export type CollectionShape = Extract<Shape, { readonly item: Shape }>;

/** A list, whose keys are its indices, or a dictionary. */
export class CollectionNode extends BranchNode {
  readonly kind = "collection";
  declare readonly shape: CollectionShape;
  #items: unknown[] | JsonObject | undefined;
  #wasSet = false;

  /** One that the user has emptied is sent empty: left out, it would tell many a server to change nothing. */
  protected get isInUse(): boolean {
    return this.#wasSet;
  }

  get isFilled(): boolean {
    return this.entries.size > 0;
  }

  setItems(items: readonly (readonly [PathSegment, FormNode])[]): void {
    const before = [...this.entries];
    const isKept = ([key, item]: (typeof items)[number], index: number): boolean =>
      before[index]?.[0] === key && before[index]?.[1] === item;
    if (this.#wasSet && items.length === before.length && items.every(isKept)) return;

    this.entries = new Map(items);
    const kept = new Set(this.entries.values());
    for (const [, item] of before) if (!kept.has(item)) this.release(item);
    for (const [key, item] of items) this.adopt(key, item);
    this.#items = undefined;
    this.#wasSet = true;
    this.markStale(true);
  }

  /** Like a group's, its JSON stays the same object while only the insides of its rows change. */
  protected gather(changed: readonly FormNode[]): unknown {
    const items = this.#items;
    if (items && changed.every(({ key, json }) => Reflect.get(items, key) === json)) return items;
    const entries = Array.from(this.entries, ([key, { json }]) => [key, json] as const);
    this.#items = this.shape.kind === "list" ? entries.map(([, json]) => json) : Object.fromEntries(entries);
    return this.#items;
  }
}
