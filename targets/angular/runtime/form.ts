import { untracked } from "@angular/core";
import type { AbstractControl } from "@angular/forms";
import { inputAsJson } from "../../js/runtime/forms/inputs/to-json.js";
import { openForm } from "../../js/runtime/forms/open-forms.js";
import type { FormOptions } from "../../js/runtime/forms/settings.js";
import { buildGroup, payloadOf } from "../../js/runtime/forms/tree/build.js";
import { languageObservers } from "../../js/runtime/languages/observers.js";
import type { ModelSchema } from "../../js/runtime/schema.js";
import { controlFor } from "./controls.js";
import { languageSignal } from "./language.js";
import { linkOf, showChanges } from "./link.js";

export function createForm<TForm extends AbstractControl>(
  schema: ModelSchema,
  initial: unknown,
  options?: FormOptions,
): TForm {
  const root = buildGroup(schema, initial);
  languageObservers.add(languageSignal);
  openForm(root, { show: showChanges, options, untracked });
  return controlFor(root) as TForm;
}

/** What to send: inputs as their JSON types, disabled ones included. A form written by hand needs its schema. */
export function toPayload<T>(form: AbstractControl & { readonly schema: ModelSchema<T> }): T;
export function toPayload<T>(form: AbstractControl, schema: ModelSchema<T>): T;
export function toPayload(form: AbstractControl, schema?: ModelSchema): unknown {
  const node = linkOf(form)?.node;
  if (node?.kind === "group") return payloadOf(node);
  if (!schema)
    throw new TypeError("For a form written by hand, pass the model's schema: toPayload(form, orderSchema).");
  return inputAsJson(form.getRawValue(), { kind: "model", schema: () => schema });
}

/** Puts a nested object or a list into the payload or keeps it out. Undefined lets its inputs decide again. */
export function setPresent(control: AbstractControl, isPresent: boolean | undefined): void {
  const node = linkOf(control)?.node;
  if (!node || node.kind === "value") throw new TypeError("setPresent takes a group or an array of a generated form.");
  node.setPresence(isPresent);
  control.updateValueAndValidity();
}
