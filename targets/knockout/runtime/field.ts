import ko from "knockout";
import {
  type Changes,
  type DateLike,
  type FieldInfo,
  type FormNode,
  fieldInfoOf,
  type Initial,
  type Limits,
} from "../../js/runtime/forms/index.js";

/** The members that knockout.validation gives an observable, and a few more. */
export interface Validated {
  isValid: ko.PureComputed<boolean>;
  /** The first of `messages`, or null. */
  error: ko.PureComputed<string | null>;
  messages: ko.PureComputed<string[]>;
  /** Whether its messages are to be shown. An edit sets it. */
  isModified: ko.Observable<boolean>;
  /** Whether it waits for the answer to an asynchronous rule. */
  isValidating: ko.PureComputed<boolean>;
  /** Whether a blank would be refused, as the rest of the form stands. */
  isRequired: ko.PureComputed<boolean>;
  limits: Limits;
  /** Absent for an item of a collection, and for `$model`. */
  info: FieldInfo | undefined;
}

export type Field<T> = ko.Observable<T> & Validated;

/** A date or a time. It also takes a `Date`, and the values of Moment, Luxon and Day.js. */
export type DateField = Field<string | null> & ((value: DateLike) => unknown);

/** A list that one input holds, such as a multiple select. */
export type ChoicesField<Item> = ko.ObservableArray<Item> & Validated;

/** `add` makes a row with its rules, and gives it. */
export type ListField<Row, Item> = ChoicesField<Row> & { add(initial?: Initial<Item> | null): Row };

export type DictionaryField<Row, Item> = Field<{ readonly [key: string]: Row }> & {
  add(key: string, initial?: Initial<Item> | null): Row;
  remove(key: string): void;
};

/** An observable while it is being given its members, with those that knockout.validation may add. */
type Unfinished = ko.Observable & Validated & { rules?: unknown };

/** By node and by observable. A node knows no framework, and an observable may be the application's own. */
const views = /* @__PURE__ */ new WeakMap<FormNode | ko.Observable, FieldView>();

export function viewOf(key: FormNode | ko.Observable): FieldView | undefined {
  return views.get(key);
}

/** Shows the state of a node on an observable. */
export class FieldView {
  readonly field: Field<unknown>;
  readonly node: () => FormNode;
  readonly subscriptions: { dispose(): void }[] = [];
  /** Under deferred updates, knockout.validation's `isValid` is a tick behind our own messages. */
  readonly isValid: ko.PureComputed<boolean>;
  readonly #revision = ko.observable();
  #displaced: FieldView | undefined;

  constructor(observable: ko.Observable, node: () => FormNode, limits: Limits = {}) {
    const field = observable as Unfinished;
    this.field = field;
    this.node = node;
    views.set(field, this);

    const computed = <T>(read: () => T): ko.PureComputed<T> =>
      ko.pureComputed(() => {
        this.#revision();
        return read();
      });
    const ours = computed(() => this.#messages());
    const isPending = computed(() => node().isPending);
    if ("validatable" in ko.extenders) this.#joinValidation(field, ours);
    else this.#standAlone(field, ours);
    const notice = computed(() => node().notice);
    if (node().kind === "group") field.error = orElse(field.error, notice);
    field.messages = ko.pureComputed(() => [...new Set([field.error() ?? [], ours(), notice() ?? []].flat())]);
    field.isValidating = orWhile(isPending, field.isValidating);
    field.isRequired = computed(() => node().isRequired);
    this.isValid = ko.pureComputed(() => field.isValid() && ours().length === 0);
    field.limits = limits;
    const schema = node().field;
    field.info = schema && fieldInfoOf(schema);
    this.claim();
  }

  isValidating(): boolean {
    return this.field.isValidating();
  }

  /** Makes this the observable that shows its node's errors. A view model that has left it gets its own back. */
  claim(): void {
    const left = this.#displaced;
    if (left && views.get(left.node()) === this) {
      views.set(left.node(), left);
      left.update();
    }
    const node = this.node();
    this.#displaced = views.get(node);
    views.set(node, this);
    this.#displaced?.update();
    this.update();
  }

  /** Its rows, or its view model. A computed that calls this hears of other ones, but not of an input's edits. */
  items(): unknown[] {
    const { kind, shape } = this.node();
    if (kind === "value" && shape.kind !== "model") return [];
    this.#revision();
    const content: unknown = this.field.peek();
    return kind === "collection" ? Object.values(content ?? {}) : [content];
  }

  update(): void {
    this.#revision.valueHasMutated();
  }

  dispose(): void {
    for (const subscription of this.subscriptions.splice(0)) subscription.dispose();
  }

  /** Its node's, and those of the items that have no observable of their own. */
  #messages(): string[] {
    const node = this.node();
    if (views.get(node) !== this) return [];
    const plainItems = node.kind === "collection" ? [...node.children.values()].filter((item) => !views.has(item)) : [];
    return [...new Set([node, ...plainItems].flatMap(({ errors }) => errors.map(({ message }) => message)))];
  }

  #standAlone(field: Unfinished, messages: ko.PureComputed<string[]>): void {
    field.error = ko.pureComputed(() => messages()[0] ?? null);
    field.isValid = ko.pureComputed(() => messages().length === 0);
    field.isModified = ko.observable(false);
    // By this member, a knockout.validation that is loaded later knows that it need not replace the others.
    field.rules = ko.observableArray();
    this.subscriptions.push(field.subscribe(() => field.isModified(true)));
  }

  /** Ours become one of the library's rules, so that the application can add others as it always has. */
  #joinValidation(field: Unfinished, messages: ko.PureComputed<string[]>): void {
    // The library fills in `{0}` in a message that is text, but not in what a function gives.
    const rule = { validator: () => messages().length === 0, message: () => messages()[0] };
    field.extend({ validation: rule } as ko.ObservableExtenderOptions<unknown>);
    this.subscriptions.push({ dispose: () => (field.rules as ko.ObservableArray).removeAll() });
  }
}

/** A view shows `error`, so that is where a failed request is told of, although the field stays valid. */
function orElse(
  error: ko.PureComputed<string | null>,
  notice: ko.PureComputed<string | undefined>,
): ko.PureComputed<string | null> {
  // knockout.validation writes to it.
  return ko.pureComputed({ read: () => error() ?? notice() ?? null, write: error });
}

/** knockout.validation writes to `isValidating` for its own asynchronous rules. */
function orWhile(
  ours: ko.PureComputed<boolean>,
  theirs: ko.PureComputed<boolean> | undefined,
): ko.PureComputed<boolean> {
  return theirs ? ko.pureComputed({ read: () => ours() || theirs(), write: theirs }) : ours;
}

export function showChanges(changes: Changes): void {
  const nearestView = (node: FormNode | undefined): FieldView | undefined =>
    node && (views.get(node) ?? nearestView(node.parent));
  for (const view of new Set([...changes].map(nearestView))) view?.update();
}
