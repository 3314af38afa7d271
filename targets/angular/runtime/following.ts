import { untracked } from "@angular/core";
import type { AbstractControl, ValidatorFn } from "@angular/forms";
import { keepCurrent, languageObservers, type OpenForm } from "../../js/runtime/forms/index.js";
import type { ControlError } from "./errors.js";
import { languageSignal } from "./language.js";
import { hasFindings, reportErrors } from "./messages.js";
import { childrenOf } from "./names.js";

/** Validates a control of a form written by hand again when Angular would not: for a sibling, a language or a rule. */
export class Follower implements OpenForm {
  readonly #control: AbstractControl;
  readonly #followed = new WeakSet<AbstractControl>();

  constructor(control: AbstractControl) {
    this.#control = control;
    languageObservers.add(languageSignal);
  }

  /** The subscription lives and dies with the form. */
  follow(sibling: AbstractControl): void {
    if (sibling === this.#control || this.#followed.has(sibling)) return;
    this.#followed.add(sibling);
    sibling.valueChanges.subscribe(() => validateAgain(this.#control));
  }

  recheck(): void {
    recheckWithin(this.#control);
  }
}

/** A validator that any number of controls can share. */
export function followingValidator(
  find: (control: AbstractControl, follower: Follower) => ControlError[],
): ValidatorFn {
  const followers = new WeakMap<AbstractControl, Follower>();
  const validator: ValidatorFn = (control) => {
    const follower = followers.get(control) ?? keepCurrent(new Follower(control));
    followers.set(control, follower);
    const errors = untracked(() => find(control, follower));
    return reportErrors(control, validator, errors);
  };
  return validator;
}

/** Inner ones first, since a group's validator leaves out what they show. */
function recheckWithin(control: AbstractControl): void {
  for (const [, child] of childrenOf(control)) recheckWithin(child);
  validateAgain(control);
}

function validateAgain(control: AbstractControl): void {
  // An update would wipe errors that the application has set, and have its asynchronous validators ask again.
  if (!hasFindings(control)) control.validator?.(control);
  if (!hasFindings(control)) return;
  const before = control.status;
  control.updateValueAndValidity({ onlySelf: true, emitEvent: false });
  if (control.status !== before) control.setErrors(control.errors);
}
