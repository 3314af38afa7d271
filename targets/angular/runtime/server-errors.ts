import type { AbstractControl, ValidatorFn } from "@angular/forms";
import { take } from "rxjs";
import { copyOfJson, isSameJson, placeServerErrors, showServerErrors } from "../../js/runtime/forms/index.js";
import { linkOf } from "./link.js";
import { reportErrors, reportNotice } from "./messages.js";
import { childrenOf } from "./names.js";

/**
 * Shows the messages of a server's error body, each on its control and the rest on the form, in place of earlier
 * ones. A message stays until its control's value changes.
 */
export function applyServerErrors(form: AbstractControl, body: unknown): void {
  const node = linkOf(form)?.node;
  const controls = node ? showServerErrors(node, body).map((each) => linkOf(each)?.control) : applyByHand(form, body);
  for (const control of controls) control?.markAsTouched();
}

interface Rejection {
  readonly value: unknown;
  readonly messages: readonly string[];
}

/** For forms written by hand. Any recheck wipes `setErrors`, so a validator holds the messages. */
const rejections = /* @__PURE__ */ new WeakMap<AbstractControl, Rejection>();

const validateRejection: ValidatorFn = (control) => {
  const rejection = rejections.get(control);
  if (rejection && !isSameJson(copyOfJson(control.getRawValue()), rejection.value)) rejections.delete(control);
  const errors = rejections.get(control)?.messages.map((message) => ({ key: "server", value: { message }, message }));
  return reportErrors(control, validateRejection, errors ?? []);
};

function applyByHand(form: AbstractControl, body: unknown): AbstractControl[] {
  const enabledParts = (control: AbstractControl): [string[], AbstractControl][] =>
    childrenOf(control).flatMap(([name, child]) =>
      child.enabled ? [[[name], child] as [string[], AbstractControl]] : [],
    );
  const { placed, notice } = placeServerErrors(body, form, enabledParts);
  const apply = (control: AbstractControl): void => {
    for (const [, child] of childrenOf(control)) apply(child);
    const messages = placed.get(control);
    if (!rejections.delete(control) && !messages) return;
    if (messages) rejections.set(control, { value: copyOfJson(control.getRawValue()), messages });
    control.addValidators(validateRejection);
    control.setErrors(control.validator?.(control) ?? null);
  };
  apply(form);
  reportNotice(form, notice);
  if (notice === undefined) return [...placed.keys()];
  form.valueChanges.pipe(take(1)).subscribe(() => reportNotice(form, undefined));
  return [form, ...placed.keys()];
}
