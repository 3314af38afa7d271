import { toRaw } from "vue";
import {
  type FormValues,
  nodesBelow,
  type PathSegment,
  type Send,
  type SubmitResult,
  showServerErrors,
  submitWith,
} from "../../js/runtime/forms/index.js";
import type { FieldName, ModelForm } from "./types.js";
import { liveFormOf } from "./use-form.js";

/** What to send, whether or not it is valid: inputs as their JSON types. It is a copy, and not reactive. */
export function toPayload<T>(form: ModelForm<T>): T {
  const live = liveFormOf(form, "toPayload");
  void live.revision.value;
  return live.store.payload as T;
}

/** The messages of a field, an object or a list, touched or not; without a name, those of the form as a whole. */
export function messagesOf<T, Name extends string>(
  form: ModelForm<T>,
  name?: FieldName<FormValues<T>, Name> | readonly PathSegment[],
): readonly string[] {
  return form.field<Name>(name ?? []).messages;
}

/**
 * Shows the messages of a server's error body, each on its field and the rest on the form, in place of earlier
 * ones. A message stays until its field's value changes, or the form is submitted again.
 */
export function applyServerErrors<T>(form: ModelForm<T>, body: unknown): void {
  const live = liveFormOf(form, "applyServerErrors");
  live.touch(showServerErrors(live.current.root, body));
}

/** Puts a nested object or a list into the payload or keeps it out. Undefined lets its inputs decide again. */
export function setPresent<T, Name extends string>(
  form: ModelForm<T>,
  name: FieldName<FormValues<T>, Name> | readonly PathSegment[],
  isPresent: boolean | undefined,
): void {
  const path = Array.isArray(name) ? name : String(name).split(".");
  liveFormOf(form, "setPresent").current.setPresent(path, isPresent);
}

/**
 * Shows every message, waits for asynchronous rules, calls `send` with the payload if the form is valid, and shows the
 * server's errors if that fails.
 */
export async function submitForm<T, Answer>(form: ModelForm<T>, send: Send<T, Answer>): Promise<SubmitResult<Answer>> {
  const live = liveFormOf(form, "submitForm");
  const showMessages = (): void => live.touch(nodesBelow(live.current.root));
  // An input with unreadable text may have left the page.
  live.reread();
  live.isSubmitting.value = true;
  try {
    const result = await submitWith(live.current, { showMessages }, send);
    if (result.status !== "saved") showMessages();
    return result;
  } finally {
    live.isSubmitting.value = false;
  }
}

const rowKeys = /* @__PURE__ */ new WeakMap<object, symbol>();

/** For `:key`. It stays with a row's object when rows come, go or move. */
export function rowKey(row: object): symbol {
  const key = rowKeys.get(toRaw(row)) ?? Symbol();
  rowKeys.set(toRaw(row), key);
  return key;
}
