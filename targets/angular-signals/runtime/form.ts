import { untracked } from "@angular/core";
import { showServerErrors } from "../../js/runtime/forms/server/server-errors.js";
import { payloadOf } from "../../js/runtime/forms/tree/build.js";
import type { GroupNode } from "../../js/runtime/forms/tree/group.js";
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
    for (const { path } of showServerErrors(group, body)) {
      const below = path.slice(group.path.length);
      below
        .reduce<AnyField | undefined>((field, key) => field && fieldAt(field, key), form)?.()
        .markAsTouched();
    }
  });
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
