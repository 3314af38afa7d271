import type angular from "angular";
import { closeForm, openForm } from "../../js/runtime/forms/open-forms.js";
import { showServerErrors } from "../../js/runtime/forms/server/server-errors.js";
import type { FormOptions } from "../../js/runtime/forms/settings.js";
import { Assigner } from "../../js/runtime/forms/tree/assign.js";
import { payloadOf } from "../../js/runtime/forms/tree/build.js";
import { GroupNode } from "../../js/runtime/forms/tree/group.js";
import { type FormNode, nodesBelow } from "../../js/runtime/forms/tree/node.js";
import type { ModelSchema } from "../../js/runtime/schema.js";
import type { FieldController, FieldOwner } from "./field.js";
import { Part } from "./parts.js";
import { PlaceController } from "./place.js";
import { ControlView, type FormView } from "./views.js";

/** A form with `rc-model`. It reads its data and its controls in each digest, since AngularJS tells of no change. */
export class ModelController<T = unknown> extends PlaceController implements FieldOwner {
  readonly #root: GroupNode;
  readonly #data: () => unknown;
  readonly #assigner = new Assigner();
  readonly #fields = new Set<FieldController>();
  #parts = new Map<FormNode, Part>();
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
    this.#data = () => (data === undefined ? undefined : scope.$eval(data));
    const showNews = (): void => {
      this.#show();
      scope.$evalAsync();
    };
    openForm(this.#root, showNews, options);
    scope.$watch(() => {
      this.update();
      return this.#revision;
    });
    scope.$on("$destroy", () => closeForm(this.#root));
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
      for (const { view } of this.#placesShowing(node)) if (view instanceof ControlView) view.controller.$setTouched();
    }
  }

  add(field: FieldController): void {
    const { path } = field;
    if (path.length === 0 || !new Part(this.#root.shape).add(field, path)) {
      throw new Error(`rc-field: ${this.#root.schema.name} has no field "${path.join(".")}". Paths use JSON names.`);
    }
    this.#fields.add(field);
  }

  remove(field: FieldController): void {
    this.#fields.delete(field);
  }

  update(): void {
    const whole = new Part(this.#root.shape, this.#data());
    for (const field of this.#fields) whole.add(field, field.path);
    this.#assigner.assign(this.#root, whole.partInputs);
    this.#root.settle();
    this.#parts = whole.pairWith(this.#root);
    this.#show();
  }

  #show(): void {
    const nodesByPlace = new Map([this, ...this.#fields].map((place): [PlaceController, FormNode[]] => [place, []]));
    for (const node of nodesBelow(this.#root)) {
      for (const field of this.#parts.get(node)?.fields ?? []) if (field.standFor(node)) this.#revision++;
      if (node.errors.length === 0 && !node.isPending) continue;
      for (const place of this.#placesShowing(node)) nodesByPlace.get(place)?.push(node);
    }
    for (const [place, nodes] of nodesByPlace) if (place.show(nodes)) this.#revision++;
  }

  /** Its own controls or form, else the nearest above it. */
  #placesShowing(node: FormNode): readonly PlaceController[] {
    if (!node.parent) return [this];
    const own = this.#parts.get(node)?.fields.filter(({ view }) => view) ?? [];
    return own.length > 0 ? own : this.#placesShowing(node.parent);
  }
}
