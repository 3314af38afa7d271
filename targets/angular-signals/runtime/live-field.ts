import { computed, type Signal } from "@angular/core";
import { createMetadataKey } from "@angular/forms/signals";
import { type FiledError, type FormNode, holdsWithin, nodesBelow } from "../../js/runtime/forms/index.js";
import { type AnyField, fieldAt, type LiveForm } from "./live-form.js";

/** What a field shows. */
export interface Verdict {
  readonly errors: readonly FiledError[];
  readonly isRequired: boolean;
  readonly isPending: boolean;
  readonly notice?: string | undefined;
}

/** Ties a field to the form that judges it. */
export class LiveField {
  readonly form: LiveForm;
  /** Any edit has it worked out again. It stays the same object if it can, so that Angular's own signals need not be. */
  readonly verdict: Signal<Verdict>;

  constructor(form: LiveForm, field: AnyField) {
    this.form = form;
    this.verdict = computed(() => verdictOn(field, form.nodeOf(field)), { equal: isSameVerdict });
  }
}

export const liveFieldKey = /* @__PURE__ */ createMetadataKey<LiveField | undefined>();

export function liveFieldOf(field: AnyField): LiveField | undefined {
  return field().metadata(liveFieldKey)?.();
}

export function nodeOf(field: AnyField): FormNode | undefined {
  return liveFieldOf(field)?.form.nodeOf(field);
}

/** Angular passes over a field that is hidden, disabled or read-only. The server does not, so its errors move up. */
function verdictOn(field: AnyField, node: FormNode | undefined): Verdict {
  if (!node) return { errors: [], isRequired: false, isPending: false };
  const errors = errorsOf(node);
  for (const child of node.children.values()) {
    if (!holdsWithin(child, hasErrors) || isValidated(fieldAt(field, child.key))) continue;
    errors.push(...nodesBelow(child).flatMap(errorsOf));
  }
  return { errors, isRequired: node.isRequired, isPending: node.isPending, notice: node.notice };
}

function errorsOf(node: FormNode): FiledError[] {
  return node.errors.map((error) => [node, error]);
}

function hasErrors({ errors }: FormNode): boolean {
  return errors.length > 0;
}

function isValidated(field: AnyField | undefined): boolean {
  const state = field?.();
  return state !== undefined && !state.hidden() && !state.disabled() && !state.readonly();
}

/** An error is another object once its rule has run again, as it does for another value. */
function isSameVerdict(a: Verdict, b: Verdict): boolean {
  if (a.isRequired !== b.isRequired || a.isPending !== b.isPending || a.errors.length !== b.errors.length) return false;
  return a.notice === b.notice && a.errors.every(([, error], index) => error === b.errors[index]?.[1]);
}
