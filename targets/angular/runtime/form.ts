import { untracked } from "@angular/core";
import type { AbstractControl } from "@angular/forms";
import { filter, firstValueFrom } from "rxjs";
import {
  buildGroup,
  FormCore,
  type FormOptions,
  inputAsJson,
  languageObservers,
  type ModelSchema,
  payloadOf,
  type Send,
  type SubmitResult,
  submitWith,
} from "../../js/runtime/forms/index.js";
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
  const core = new FormCore(root, options, untracked);
  core.subscribe(showChanges);
  core.open();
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

/**
 * Shows every message, waits for asynchronous rules, calls `send` with the payload if the form is valid, and shows the
 * server's errors if that fails.
 */
export function submitForm<T, Answer>(
  form: AbstractControl & { readonly schema: ModelSchema<T> },
  send: Send<T, Answer>,
): Promise<SubmitResult<Answer>> {
  const core = linkOf(form)?.node.form;
  if (!core) throw new TypeError("submitForm takes a whole generated form, as in submitForm(createOrderForm(), send).");
  async function passesOwnRules(): Promise<boolean> {
    const isWaiting = form.pending && !core?.hasErrors;
    if (isWaiting) await firstValueFrom(form.statusChanges.pipe(filter(() => !form.pending)));
    return !form.invalid;
  }
  return submitWith(core, { showMessages: () => form.markAllAsTouched(), passesOwnRules }, send);
}

/** Puts a nested object or a list into the payload or keeps it out. Undefined lets its inputs decide again. */
export function setPresent(control: AbstractControl, isPresent: boolean | undefined): void {
  const node = linkOf(control)?.node;
  if (!node || node.kind === "value") throw new TypeError("setPresent takes a group or an array of a generated form.");
  node.setPresence(isPresent);
  control.updateValueAndValidity();
}
