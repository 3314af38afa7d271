import { computed, signal, untracked } from "@angular/core";
import type { FieldState } from "@angular/forms/signals";
import {
  Assigner,
  entriesOf,
  FormCore,
  type FormNode,
  type FormOptions,
  GroupNode,
  type Inputs,
  isSameShape,
  languageObservers,
  loaderOf,
  type ModelSchema,
  type PathSegment,
  type Shape,
} from "../../js/runtime/forms/index.js";
import { languageSignal } from "./language.js";

/** A field tree, whatever it holds. */
export type AnyField = () => Pick<
  FieldState<unknown>,
  "disabled" | "errors" | "hidden" | "invalid" | "markAsTouched" | "pending" | "metadata" | "readonly"
> & { readonly value: () => unknown };

export function fieldAt(field: AnyField | undefined, key: PathSegment): AnyField | undefined {
  return field && Reflect.get(field, key);
}

/** A field's value as it was last read. */
interface Reading {
  readonly value: unknown;
  readonly shape: Shape;
  readonly parts: ReadonlyMap<PathSegment, Reading> | undefined;
  readonly inputs: Inputs;
}

/** Keeps a tree of nodes in step with a tree of fields, whenever a signal asks for a verdict. */
export class LiveForm {
  readonly root: GroupNode;
  readonly core: FormCore;
  readonly #field: AnyField;
  readonly #assigner = new Assigner();
  readonly #readings = new WeakMap<AnyField, Reading>();
  /** Counts what changes without an edit: answers, server errors and rechecks. */
  readonly #news = signal(0);

  /** Is another object each time that the form has changed. */
  readonly #revision = computed(() => {
    this.#news();
    this.#field().value();
    untracked(() => this.#update("changed"));
    return {};
  });

  constructor(field: AnyField, schema: ModelSchema, options: FormOptions | undefined) {
    this.root = new GroupNode(schema);
    this.#field = field;
    languageObservers.add(languageSignal);
    this.core = new FormCore(this.root, options, untracked);
    this.core.subscribe(() => this.#news.update((count) => count + 1));
    this.core.open();
  }

  /** The settled node of a field, if it has one. A signal that calls this follows the whole form. */
  nodeOf(field: AnyField): FormNode | undefined {
    this.#revision();
    if (field === this.#field) return this.root;
    // A value that went and came back between two readings has other fields.
    if (!this.#readings.has(field)) untracked(() => this.#update("all"));
    return this.#readings.get(field)?.inputs.node;
  }

  #update(which: "changed" | "all"): void {
    const { inputs } = this.#read(this.#field, this.#field().value(), this.root.shape, which);
    if ("parts" in inputs) this.#assigner.assign(this.root, inputs.parts, inputs.load);
    else this.#assigner.assign(this.root, new Map());
    this.root.settle();
  }

  /** As in Angular's own fields, a part that is the same object as before has not changed. */
  #read(field: AnyField | undefined, value: unknown, shape: Shape, which: "changed" | "all"): Reading {
    const last = field && which === "changed" ? this.#readings.get(field)?.parts : undefined;
    const entries = entriesOf(value, shape)?.map(([key, part, inner]): [PathSegment, Reading] => {
      const before = last?.get(key);
      const isKept = before && Object.is(before.value, part) && isSameShape(before.shape, inner);
      return [key, isKept ? before : this.#read(fieldAt(field, key), part, inner, which)];
    });
    // Angular keeps a row's field while the row moves, which makes the field its `id`.
    const inputs = entries
      ? { parts: new Map(entries.map(([key, part]) => [key, part.inputs])), id: field, shape, load: loaderOf(value) }
      : { input: value, id: field };
    const reading = { value, shape, parts: entries && new Map(entries), inputs };
    if (field) this.#readings.set(field, reading);
    return reading;
  }
}
