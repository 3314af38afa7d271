import type { FieldPath, FieldValues, FormState } from "react-hook-form";
import { type Send, type SubmitResult, showServerErrors, submitWith } from "../../js/runtime/forms/index.js";
import { messagesIn } from "./errors.js";
import { type FormLink, linkOf } from "./link.js";
import type { AnyForm, HasControl } from "./types.js";

/** What to send, whether or not it is valid: inputs as their JSON types, disabled ones included. */
export function toPayload<Values extends FieldValues, T>(form: HasControl<Values, T>): T {
  return linkOf(form, "toPayload").currentPayload() as T;
}

/** The messages that the form shows for a field, an object or a list; without a name, for the form as a whole. */
export function messagesOf<Values extends FieldValues>(
  form: { readonly formState: FormState<Values> },
  name?: FieldPath<Values>,
): string[] {
  return messagesIn(form.formState.errors, name);
}

/**
 * Shows the messages of a server's error body, each on its field and the rest on the form, in place of earlier
 * ones. A message stays until its field's value changes, or the form is submitted again.
 */
export function applyServerErrors<Values extends FieldValues, T>(form: HasControl<Values, T>, body: unknown): void {
  const link = linkOf(form, "applyServerErrors");
  link.readValues();
  showServerErrors(link.store.root, body);
  link.showErrors();
}

/** Puts a nested object or a list into the payload or keeps it out. Undefined lets its inputs decide again. */
export function setPresent<Values extends FieldValues, T>(
  form: HasControl<Values, T>,
  name: FieldPath<Values>,
  isPresent: boolean | undefined,
): void {
  const link = linkOf(form, "setPresent");
  link.readValues();
  link.store.setPresent(name.split("."), isPresent);
}

/**
 * Shows every message, waits for asynchronous rules, calls `send` with the payload if the form is valid, and shows the
 * server's errors if that fails. It goes through `handleSubmit`, so `formState` follows it.
 */
export function submitForm<Values extends FieldValues, T, Answer>(
  form: HasControl<Values, T>,
  send: Send<T, Answer>,
): Promise<SubmitResult<Answer>> {
  const link = linkOf(form, "submitForm");
  link.submission ??= handleAndSend(link, send).finally(() => {
    link.submission = undefined;
  });
  return link.submission as Promise<SubmitResult<Answer>>;
}

async function handleAndSend<T, Answer>(link: FormLink, send: Send<T, Answer>): Promise<SubmitResult<Answer>> {
  let result: SubmitResult<Answer> = { status: "invalid" };
  await link.form.handleSubmit(async () => {
    result = await submitWith(link.store, { showMessages: () => link.readValues() }, send);
    link.showErrors();
    if (result.status === "failed") focusFirstError(link.form);
  })();
  return result;
}

function focusFirstError({ control, getFieldState, setFocus }: AnyForm): void {
  const name = [...control._names.mount].find((each) => getFieldState(each).error?.message !== undefined);
  if (name !== undefined && control._options.shouldFocusError !== false) setFocus(name);
}
