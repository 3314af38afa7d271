import ko from "knockout";
import {
  buildGroup,
  FormCore,
  type FormOptions,
  GroupNode,
  type Limits,
  languageObservers,
  type ModelSchema,
  payloadOf,
  type Send,
  type Shape,
  type SubmitResult,
  showServerErrors,
  submitWith,
} from "../../js/runtime/forms/index.js";
import { registerBindings } from "./bindings.js";
import { connect, type Wrapper, withAdd } from "./contents.js";
import { type Field, FieldView, showChanges, viewOf } from "./field.js";
import { languageObservable } from "./language.js";
import { Parts, partsOf } from "./parts.js";

type ViewModelClass = new (node: GroupNode) => object;

/** What the `rulecast` extender takes. */
interface FieldOptions extends Limits {
  readonly of: ViewModel<unknown>;
  readonly field: string;
  readonly viewModel?: ViewModelClass;
  /** In the order of the schema's derived models. */
  readonly derived?: readonly ViewModelClass[];
}

export class ViewModel<T> {
  /** Holds the errors that belong to no field. For a view model inside a field, that field holds them. */
  readonly $model: Field<undefined>;
  readonly #parts: Parts;
  readonly #core: FormCore;

  constructor(schema: ModelSchema<T>, initial: unknown, options?: FormOptions) {
    // Done here, not on loading: the output is marked as free of side effects.
    Object.assign(ko.extenders, { rulecast: extendField });
    registerBindings();

    const group = initial instanceof GroupNode ? initial : buildGroup(schema, initial);
    // One inside another is opened too, since it goes on working once it is taken out.
    this.#core = new FormCore(group, options ?? group.root.form?.options, ko.ignoreDependencies);
    this.#core.subscribe(showChanges);
    this.#core.open();
    languageObservers.add(languageObservable);
    ko.ignoreDependencies(() => group.settle());
    this.$model = new FieldView(ko.observable(), () => group).field as Field<undefined>;
    this.#parts = new Parts(group);
    this.#parts.fields.push(this.$model as Field<unknown>);
    partsOf.set(this, this.#parts);
  }

  /** Whether the server would accept the payload, and no answer is awaited. A computed can depend on it. */
  isValid(): boolean {
    return !this.#parts.isValidating() && this.#parts.isValid();
  }

  /** What to send: inputs as their JSON types. A computed can depend on it. */
  toPayload(): T {
    for (const field of fieldsIn(this)) field();
    return payloadOf(this.#parts.group) as T;
  }

  /** Shows the messages of a server's error body in place of earlier ones, each until its field changes. */
  applyServerErrors(body: unknown): void {
    for (const node of showServerErrors(this.#parts.group, body)) {
      (viewOf(node) ?? (node.parent && viewOf(node.parent)))?.field.isModified(true);
    }
  }

  /** Ends its subscriptions and abandons its questions, with those of the view models inside it. */
  dispose(): void {
    for (const field of fieldsIn(this)) viewOf(field)?.dispose();
    this.#core.close();
  }
}

function extendField(observable: ko.Observable, options: FieldOptions): ko.Observable {
  const { of, field, viewModel, derived = [], ...limits } = options;
  const model = partsOf.get(of);
  const node = model?.group.children.get(field);
  if (!model || !node) throw new Error(`The view model has no field "${field}".`);
  const wrap = viewModel && wrapperFor(node.field?.shape ?? node.shape, viewModel, derived);
  model.fields.push(connect(observable, node, wrap, limits).field);
  return node.kind === "collection" ? withAdd(observable, node, wrap) : observable;
}

function wrapperFor(shape: Shape, declared: ViewModelClass, derived: readonly ViewModelClass[]): Wrapper {
  if ("item" in shape) return wrapperFor(shape.item, declared, derived);
  const schemas = (shape.kind === "model" && shape.schema().derived?.()) || [];
  return (node) => new (derived[schemas.indexOf(node.schema)] ?? declared)(node);
}

function fieldsIn(viewModel: ViewModel<unknown>): Field<unknown>[] {
  return partsOf.get(viewModel)?.allFields ?? [];
}

/** Every message of a view model, at any depth. */
export function messagesOf(viewModel: ViewModel<unknown>): string[] {
  return fieldsIn(viewModel).flatMap((field) => field.messages());
}

/** Whether any field waits for the answer to an asynchronous rule. */
export function isValidating(viewModel: ViewModel<unknown>): boolean {
  return partsOf.get(viewModel)?.isValidating() ?? false;
}

/**
 * Shows every message, waits for asynchronous rules, calls `send` with the payload if the view model is valid, and
 * shows the server's errors if that fails.
 */
export function submitForm<T, Answer>(viewModel: ViewModel<T>, send: Send<T, Answer>): Promise<SubmitResult<Answer>> {
  const core = partsOf.get(viewModel)?.group.form;
  if (!core) throw new TypeError("submitForm takes a generated view model.");
  async function passesOwnRules(): Promise<boolean> {
    if (!core?.hasErrors) await new Promise((resolve) => ko.when(() => !isValidating(viewModel), resolve));
    return viewModel.isValid();
  }
  return submitWith(core, { showMessages: () => showAllMessages(viewModel), passesOwnRules }, send);
}

/** Marks every field as modified, as a form does when it is submitted. */
export function showAllMessages(viewModel: ViewModel<unknown>, show = true): void {
  for (const field of fieldsIn(viewModel)) field.isModified(show);
}
