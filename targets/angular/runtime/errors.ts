import { signal, untracked, type WritableSignal } from "@angular/core";
import type { AbstractControl, ValidationErrors } from "@angular/forms";
import type { FormError } from "../../js/runtime/forms/tree/filing.js";
import { brokenLimit, lengthOfJson } from "../../js/runtime/forms/tree/limits.js";
import type { FormNode } from "../../js/runtime/forms/tree/node.js";

/** An error as Angular's own validators would give it, with the message for which they have no room. */
export interface ControlError {
  readonly key: string;
  readonly value: unknown;
  readonly message: string;
}

/** The errors that one validator of ours last found on a control. */
const found = /* @__PURE__ */ new WeakMap<AbstractControl, Map<unknown, readonly ControlError[]>>();

/** Lets a view that shows a control's messages hear of a change, under OnPush and without zones. */
const revisions = /* @__PURE__ */ new WeakMap<AbstractControl, WritableSignal<number>>();

export function controlErrorsOf(node: FormNode): ControlError[] {
  return node.errors.map((error) => {
    const [key, value] = angularErrorOf(error, node.kind === "value" ? node.input : node.json, node.json);
    return { key, value, message: error.message };
  });
}

function angularErrorOf(error: FormError, input: unknown, json: unknown): [string, unknown] {
  const name = brokenLimit(error, json);
  const limit = name && error.limits?.[name];
  switch (name) {
    case "required":
    case "email":
      return [name, true];
    case "pattern":
      return [name, { requiredPattern: limit, actualValue: input }];
    case "minLength":
    case "maxLength":
      return [name.toLowerCase(), { requiredLength: limit, actualLength: lengthOfJson(json) }];
    case "min":
    case "max":
      return [name, { [name]: limit, actual: input }];
    case undefined:
      return [error.rule, { message: error.message }];
  }
}

/** What a validator returns. Of two errors with one key, the first keeps it; `messagesOf` has both. */
export function reportErrors(
  control: AbstractControl,
  source: unknown,
  errors: readonly ControlError[],
): ValidationErrors | null {
  if (errors.length === 0 && !found.get(control)?.get(source)?.length) return null;
  found.set(control, (found.get(control) ?? new Map()).set(source, errors));
  const revision = revisions.get(control);
  // A validator may run while a view is drawn, where a signal cannot otherwise be written.
  if (revision) untracked(() => revision.update((count) => count + 1));
  const result: ValidationErrors = {};
  for (const { key, value } of errors) if (!Object.hasOwn(result, key)) result[key] = value;
  return errors.length === 0 ? null : result;
}

/**
 * The messages of a control's own errors, each once. An error from the application's own validator is among them if
 * its value is text, or has a `message`.
 */
export function messagesOf(control: AbstractControl | null | undefined): string[] {
  if (!control) return [];
  const revision = revisions.get(control) ?? signal(0);
  revisions.set(control, revision);
  revision();

  const errors = control.errors ?? {};
  const ours = [...(found.get(control)?.values() ?? [])].flat().filter(({ key }) => key in errors);
  const others = Object.values(errors).map(
    (value: unknown) => (value as { message?: unknown } | null)?.message ?? value,
  );
  return [
    ...new Set([
      ...ours.map(({ message }) => message),
      ...others.filter((value): value is string => typeof value === "string"),
    ]),
  ];
}
