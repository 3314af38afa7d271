import { untracked } from "@angular/core";
import {
  type FormNode,
  type GroupNode,
  nodesBelow,
  payloadOf,
  type Send,
  type SubmitResult,
  showServerErrors,
  submitWith,
} from "../../js/runtime/forms/index.js";
import type { InputsFor } from "./inputs.js";
import { nodeOf } from "./live-field.js";
import { type AnyField, fieldAt } from "./live-form.js";

/** What to send: inputs as their JSON types, hidden and disabled ones included. A signal can depend on it. */
export function toPayload<T>(form: AnyField & (() => { readonly value: () => InputsFor<T> })): T {
  return payloadOf(groupOf(form, "toPayload")) as T;
}

/**
 * Shows the messages of a server's error body, each on its field and the rest on the form, in place of earlier
 * ones. A message stays until its field's value changes.
 */
export function applyServerErrors(form: AnyField, body: unknown): void {
  untracked(() => {
    const group = groupOf(form, "applyServerErrors");
    markAsTouched(showServerErrors(group, body), group, form);
  });
}

/**
 * Shows every message, waits for asynchronous rules, calls `send` with the payload if the form is valid, and shows the
 * server's errors if that fails.
 */
export function submitForm<T, Answer>(
  form: AnyField & (() => { readonly value: () => InputsFor<T> }),
  send: Send<T, Answer>,
): Promise<SubmitResult<Answer>> {
  return untracked(() => {
    const group = groupOf(form, "submitForm");
    if (!group.form) throw new TypeError("submitForm takes a whole form, not a field of one.");
    const showMessages = (): void => markAsTouched(nodesBelow(group), group, form);
    async function passesOwnRules(): Promise<boolean> {
      // A signal can be watched only by an effect, which needs an injector.
      while (form().pending() && !form().invalid()) await new Promise((resolve) => setTimeout(resolve, 20));
      return !form().invalid();
    }
    return submitWith(group.form, { showMessages, passesOwnRules }, send);
  });
}

function markAsTouched(nodes: readonly FormNode[], group: GroupNode, form: AnyField): void {
  for (const { path } of nodes) {
    const field = path.slice(group.path.length).reduce<AnyField | undefined>(fieldAt, form);
    field?.().markAsTouched();
  }
}

/** Puts a nested object or a list into the payload or keeps it out. Undefined lets its inputs decide again. */
export function setPresent(field: AnyField, isPresent: boolean | undefined): void {
  untracked(() => {
    const node = nodeOf(field);
    if (!node || node.kind === "value") throw new TypeError("setPresent takes the field of an object or a list.");
    node.setPresence(isPresent);
    node.publish();
  });
}

function groupOf(form: AnyField, caller: string): GroupNode {
  const node = nodeOf(form);
  if (node?.kind === "group") return node;
  throw new TypeError(`${caller} takes a form with a generated schema, as in form(model, orderFormSchema).`);
}
