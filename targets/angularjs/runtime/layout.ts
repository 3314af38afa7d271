import { type FormNode, nodesBelow } from "../../js/runtime/forms/index.js";
import type { FieldController } from "./field.js";
import type { PlaceController } from "./place.js";

/** Which elements show which nodes. It holds until a row, an object or an element comes, goes or moves. */
export class Layout {
  readonly #form: PlaceController;
  readonly #fieldsByNode: ReadonlyMap<FormNode, readonly FieldController[]>;
  readonly #nodesByPlace = new Map<PlaceController, FormNode[]>();

  constructor(form: PlaceController, root: FormNode, fieldsByNode: ReadonlyMap<FormNode, readonly FieldController[]>) {
    this.#form = form;
    this.#fieldsByNode = fieldsByNode;
    for (const node of nodesBelow(root)) {
      for (const place of this.placesShowing(node)) {
        const nodes = this.#nodesByPlace.get(place) ?? [];
        nodes.push(node);
        this.#nodesByPlace.set(place, nodes);
      }
    }
  }

  /** Its own controls or form, else the nearest above it. */
  placesShowing(node: FormNode): readonly PlaceController[] {
    if (!node.parent) return [this.#form];
    const own = this.#fieldsByNode.get(node)?.filter(({ view }) => view) ?? [];
    return own.length > 0 ? own : this.placesShowing(node.parent);
  }

  /** Shows these nodes afresh, and these places even if they have none. Gives whether anything has changed. */
  show(nodes: Iterable<FormNode>, others: Iterable<PlaceController> = []): boolean {
    const places = new Set(others);
    let hasChanged = false;
    for (const node of nodes) {
      for (const field of this.#fieldsByNode.get(node) ?? []) if (field.standFor(node)) hasChanged = true;
      for (const place of this.placesShowing(node)) places.add(place);
    }
    for (const place of places) if (place.show(this.#nodesByPlace.get(place) ?? [])) hasChanged = true;
    return hasChanged;
  }
}
