import { computed, signal, untracked } from "@angular/core";
import { createMetadataKey, type FieldState } from "@angular/forms/signals";
import { openForm } from "../../js/runtime/forms/open-forms.js";
import type { FormOptions } from "../../js/runtime/forms/settings.js";
import { Assigner, type Inputs } from "../../js/runtime/forms/tree/assign.js";
import { entriesOf } from "../../js/runtime/forms/tree/data.js";
import { GroupNode } from "../../js/runtime/forms/tree/group.js";
import type { FormNode } from "../../js/runtime/forms/tree/node.js";
import { languageObservers } from "../../js/runtime/languages/observers.js";
import type { PathSegment } from "../../js/runtime/path.js";
import type { ModelSchema, Shape } from "../../js/runtime/schema.js";
import { languageSignal } from "./language.js";

/** A field tree, whatever it holds. */
export type AnyField = () => Pick<
  FieldState<unknown>,
  "disabled" | "errors" | "hidden" | "markAsTouched" | "metadata" | "readonly"
> & { readonly value: () => unknown };

/** Leads from each field to the form that judges it. */
export const liveFormKey = /* @__PURE__ */ createMetadataKey<LiveForm | undefined>();

/** Keeps a tree of nodes in step with a tree of fields, whenever a signal asks for a verdict. */
export class LiveForm {
  readonly root: GroupNode;
  readonly #field: AnyField;
  readonly #assigner = new Assigner();
  /** Counts what changes without an edit: answers, server errors and rechecks. */
  readonly #news = signal(0);

  readonly #nodes = computed(() => {
    const parts = partsOf(this.#field, this.#field().value(), this.root.shape) ?? new Map();
    untracked(() => {
      this.#assigner.assign(this.root, parts);
      this.root.settle();
    });
    return pair(this.#field, this.root, new Map());
  });

  constructor(field: AnyField, schema: ModelSchema, options: FormOptions | undefined) {
    this.root = new GroupNode(schema);
    this.#field = field;
    languageObservers.add(languageSignal);
    openForm(this.root, () => untracked(() => this.#news.update((count) => count + 1)), options);
  }

  /** The settled node of a field, if it has one. A signal that calls this follows the whole form. */
  nodeOf(field: AnyField): FormNode | undefined {
    this.#news();
    return this.#nodes().get(field);
  }
}

export function nodeOf(field: AnyField): FormNode | undefined {
  return field().metadata(liveFormKey)?.()?.nodeOf(field);
}

export function fieldAt(field: AnyField | undefined, key: PathSegment): AnyField | undefined {
  return field && Reflect.get(field, key);
}

/** Angular keeps a row's field while the row moves, which makes the field its `id`. */
function partsOf(field: AnyField | undefined, value: unknown, shape: Shape): Map<PathSegment, Inputs> | undefined {
  const entries = entriesOf(value, shape)?.map(([key, input, inner]): [PathSegment, Inputs] => {
    const id = fieldAt(field, key);
    const parts = partsOf(id, input, inner);
    return [key, parts ? { parts, id, shape: inner } : { input, id }];
  });
  return entries && new Map(entries);
}

function pair(field: AnyField | undefined, node: FormNode, nodes: Map<AnyField, FormNode>): Map<AnyField, FormNode> {
  if (!field) return nodes;
  for (const [key, child] of node.children) pair(fieldAt(field, key), child, nodes);
  return nodes.set(field, node);
}
