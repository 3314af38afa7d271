import type angular from "angular";
import {
  Assigner,
  type Changes,
  FormCore,
  type FormNode,
  type FormOptions,
  GroupNode,
  loaderOf,
  type ModelSchema,
  nodesBelow,
  payloadOf,
  type Send,
  type SubmitResult,
  showServerErrors,
  submitWith,
} from "../../js/runtime/forms/index.js";
import type { FieldController, FieldOwner } from "./field.js";
import { Layout } from "./layout.js";
import { Part } from "./parts.js";
import { PlaceController } from "./place.js";
import { ControlView, type FormView } from "./views.js";

/** A form with `rc-model`. It reads its data and its controls in each digest, since AngularJS tells of no change. */
export class ModelController<T = unknown> extends PlaceController implements FieldOwner {
  readonly #root: GroupNode;
  readonly #core: FormCore;
  readonly #form: angular.IFormController;
  readonly #data: () => unknown;
  readonly #assigner = new Assigner();
  readonly #fields = new Set<FieldController>();
  /** Absent while it has to be made afresh. */
  #whole: Part | undefined;
  #layout: Layout | undefined;
  /** Counts the updates that had something to show, so that the digest goes round again after one. */
  #revision = 0;

  constructor(
    scope: angular.IScope,
    view: FormView,
    schema: ModelSchema<T>,
    data: string | undefined,
    options: FormOptions,
  ) {
    super(view);
    this.#root = new GroupNode(schema);
    this.#form = view.controller;
    this.#data = () => (data === undefined ? undefined : scope.$eval(data));
    const showNews = (changes: Changes): void => {
      // Otherwise the layout may have elements that have gone, and the digest shows all in any case.
      if (this.#whole) this.#show(changes);
      scope.$evalAsync();
    };
    this.#core = new FormCore(this.#root, options);
    const unsubscribe = this.#core.subscribe(showNews);
    this.#core.open();
    scope.$watch(() => {
      this.update();
      return this.#revision;
    });
    scope.$on("$destroy", () => {
      unsubscribe();
      this.#core.close();
    });
  }

  /** What to send: inputs as their JSON types, disabled ones included. */
  toPayload(): T {
    this.update();
    return payloadOf(this.#root) as T;
  }

  /** Shows the messages of a server's error body in place of earlier ones, each until its field changes. */
  applyServerErrors(body: unknown): void {
    this.update();
    for (const node of showServerErrors(this.#root, body)) {
      const places = this.#layout?.placesShowing(node) ?? [];
      for (const { view } of places) if (view instanceof ControlView) view.controller.$setTouched();
    }
  }

  /**
   * Marks the form as submitted, waits for asynchronous rules, calls `send` with the payload if the form is valid, and
   * shows the server's errors if that fails.
   */
  submit<Answer>(send: Send<T, Answer>): Promise<SubmitResult<Answer>> {
    const showMessages = (): void => this.#form.$setSubmitted();
    this.update();
    return submitWith(this.#core, { showMessages, passesOwnRules: () => !this.#form.$invalid }, send);
  }

  add(field: FieldController): void {
    const { path } = field;
    if (path.length === 0 || !new Part(this.#root.shape).add(field, path)) {
      throw new Error(`rc-field: ${this.#root.schema.name} has no field "${path.join(".")}". Paths use JSON names.`);
    }
    this.#fields.add(field);
    this.#whole = undefined;
  }

  remove(field: FieldController): void {
    if (this.#fields.delete(field)) this.#whole = undefined;
  }

  update(): void {
    for (const field of this.#fields) if (field.readPath()) this.#whole = undefined;
    const data = this.#data();
    const edited: Changes = new Set();
    if (this.#whole?.follow(data, edited)) this.#show(this.#root.settle(edited));
    else this.#arrange(data);
  }

  #arrange(data: unknown): void {
    const whole = new Part(this.#root.shape, data);
    for (const field of this.#fields) whole.add(field, field.path);
    this.#assigner.assign(this.#root, whole.readParts(), loaderOf(data));
    this.#root.settle();
    this.#whole = whole;
    this.#layout = new Layout(this, this.#root, whole.fieldsByNode());
    this.#show(nodesBelow(this.#root), this.#fields);
  }

  #show(nodes: Iterable<FormNode>, places?: Iterable<PlaceController>): void {
    if (this.#layout?.show(nodes, places)) this.#revision++;
  }
}
