/** Finds what lies inside a view model. A computed that does so follows rows that come and go, but no typing. */
import ko from "knockout";
import { type GroupNode, hasMembers } from "../../js/runtime/forms/index.js";
import { type Field, type FieldView, viewOf } from "./field.js";

/** What is behind a view model. Each sums up its own fields, so that an edit in one row does not visit the others. */
export class Parts {
  readonly group: GroupNode;
  readonly fields: Field<unknown>[] = [];

  readonly isValid: ko.PureComputed<boolean> = ko.pureComputed(() => !this.#hasAny((part) => !part.isValid()));
  readonly isValidating: ko.PureComputed<boolean> = ko.pureComputed(() => this.#hasAny((part) => part.isValidating()));

  constructor(group: GroupNode) {
    this.group = group;
  }

  /** At any depth. */
  get allFields(): Field<unknown>[] {
    return partsIn(this.fields).flatMap((part) => (part instanceof Parts ? part.allFields : [part.field]));
  }

  /** It asks them all: Knockout would put to sleep those that it passed over, only to wake them at the next edit. */
  #hasAny(test: (part: Part) => boolean): boolean {
    return partsIn(this.fields).filter(test).length > 0;
  }
}

type Part = FieldView | Parts;

/** By view model. They are kept apart from it, since any member could clash with a field. */
export const partsOf = /* @__PURE__ */ new WeakMap<object, Parts>();

/** An observable array's `destroy` leaves a row in place, and `foreach` may hide it. */
export function isDestroyed(item: unknown): boolean {
  return hasMembers(item) && item["_destroy"] === true;
}

/** The fields among these items and inside them, as far as the next view models. */
function partsIn(items: readonly unknown[], found: Part[] = []): Part[] {
  for (const item of items) {
    const view = ko.isObservable(item) ? viewOf(item) : undefined;
    const parts = hasMembers(item) && !isDestroyed(item) ? partsOf.get(item) : undefined;
    if (parts) found.push(parts);
    if (!view) continue;
    found.push(view);
    partsIn(view.items(), found);
  }
  return found;
}
