/** Turns nodes into what observables hold, and what the application puts into an observable back into nodes. */
import ko from "knockout";
import {
  buildNode,
  type CollectionNode,
  type FormNode,
  type GroupNode,
  hasMembers,
  itemsGiven,
  type Limits,
  type Shape,
  ValueNode,
  valueForView,
} from "../../js/runtime/forms/index.js";
import { FieldView, viewOf } from "./field.js";
import { isDestroyed, partsOf } from "./parts.js";

/** Makes the view model for a node inside a field. */
export type Wrapper = (node: GroupNode) => object;

/** Fills an observable from a node, and from then on keeps the node in step with it. */
export function connect(observable: ko.Observable, start: FormNode, wrap?: Wrapper, limits?: Limits): FieldView {
  let node = start;
  observable(contentOf(node, wrap));
  const view = new FieldView(observable, () => node, limits);
  const read = (content: unknown): void => {
    if (node.kind === "collection") readItems(content, node, wrap);
    else if (node.shape.kind === "model" && node.field) node = readModel(content, node);
    else if (node.kind === "value") readValue(content, node, observable);
    if (viewOf(node) !== view) view.claim();
    // A collection shows the errors of its plain items, and so loses them with the items.
    node.publish(new Set(node.kind === "collection" ? [node] : []));
  };
  // Unlike a change, this is told at once under deferred updates, and before the application's own subscribers.
  view.subscriptions.push(observable.subscribe(read, null, "spectate"));
  return view;
}

function contentOf(node: FormNode, wrap: Wrapper | undefined): unknown {
  if (node.kind === "value") return node.shape.kind === "list" ? [node.input ?? []].flat() : valueForView(node);
  if (node.kind === "group") return wrap?.(node);
  const items = [...node.children].map(([key, item]) => [key, itemFor(item, wrap)] as const);
  return node.shape.kind === "list" ? items.map(([, item]) => item) : Object.fromEntries(items);
}

/** A row is a view model; anything else is an observable, so that an input can be bound to it. */
function itemFor(node: FormNode, wrap: Wrapper | undefined): unknown {
  if (node.kind === "group") return contentOf(node, wrap);
  const observable = node.shape.kind === "list" ? ko.observableArray() : ko.observable();
  connect(observable, node, wrap);
  return node.kind === "collection" ? withAdd(observable, node, wrap) : observable;
}

/** Gives a list `add(initial)`, and a dictionary `add(key, initial)` and `remove(key)`. */
export function withAdd(
  observable: ko.Observable,
  { shape }: CollectionNode,
  wrap: Wrapper | undefined,
): ko.Observable {
  const put = (initial: unknown, withItem: (item: unknown) => unknown): unknown => {
    const node = buildNode(shape.item, initial);
    ko.ignoreDependencies(() => node.settle());
    const item = itemFor(node, wrap);
    observable(withItem(item));
    return item;
  };
  if (shape.kind === "list") {
    const add = (initial: unknown): unknown => put(initial, (item) => [...(observable.peek() ?? []), item]);
    return Object.assign(observable, { add });
  }
  return Object.assign(observable, {
    add: (key: string, initial: unknown) => put(initial, (item) => ({ ...observable.peek(), [key]: item })),
    remove: (key: string) =>
      observable(Object.fromEntries(Object.entries(observable.peek() ?? {}).filter(([each]) => each !== key))),
  });
}

/** A record's value that no element could show is replaced by one that it can. */
function readValue(content: unknown, node: ValueNode, observable: ko.Observable): void {
  // An element gives an empty string, so anything else is the application's doing.
  if (content !== "") node.setUnreadable(false);
  node.set(content);
  const shown = valueForView(node);
  if (!Object.is(shown, content)) observable(shown);
}

function readModel(content: unknown, before: FormNode): FormNode {
  const { field, owner, shape } = before;
  const node = (hasMembers(content) && partsOf.get(content)?.group) || new ValueNode(shape, field, ko.toJS(content));
  if (node === before || !field) return before;
  // To be put in is to be wanted, however blank.
  if (node.kind === "group") node.setPresence(node.isFilled ? undefined : true);
  owner?.setChild(field, node);
  return node;
}

function readItems(content: unknown, collection: CollectionNode, wrap: Wrapper | undefined): void {
  const items = itemsGiven(content, collection.shape);
  collection.setPresence(items ? undefined : false);
  const kept = (items ?? []).filter(([, item]) => !isDestroyed(item));
  const isList = collection.shape.kind === "list";
  collection.setItems(
    kept.map(([key, item], index) => [isList ? index : key, nodeFor(item, collection.shape.item, wrap)]),
  );
}

/** A plain value that the application has put in counts as one input, whose errors the collection shows. */
function nodeFor(item: unknown, shape: Shape, wrap: Wrapper | undefined): FormNode {
  if (!ko.isObservable(item))
    return (hasMembers(item) && partsOf.get(item)?.group) || new ValueNode(shape, undefined, ko.toJS(item));
  return (viewOf(item) ?? connect(item, buildNode(shape, item.peek() ?? null), wrap)).node();
}
