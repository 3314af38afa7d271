import { signal, untracked, type WritableSignal } from "@angular/core";
import { type AbstractControl, FormControl, type ValidationErrors, type ValidatorFn } from "@angular/forms";
import { type ControlError, validationErrorsOf } from "./errors.js";

/** The messages that our validators have found on a control, and a signal that tells when they may have changed. */
class Messages {
  readonly #control: AbstractControl;
  readonly #found = new Map<ValidatorFn, readonly ControlError[]>();
  /** Holds the latest errors, whoever found them. It is made once something shows the messages. */
  #news: WritableSignal<unknown> | undefined;
  #notice: string | undefined;

  constructor(control: AbstractControl) {
    this.#control = control;
  }

  get hasFindings(): boolean {
    return [...this.#found.values()].some((errors) => errors.length > 0);
  }

  keep(validator: ValidatorFn, errors: readonly ControlError[]): void {
    if (errors.length === 0 && !this.#found.get(validator)?.length) return;
    this.#found.set(validator, errors);
    this.#tell(errors);
  }

  keepNotice(notice: string | undefined): void {
    if (notice === this.#notice) return;
    this.#notice = notice;
    this.#tell({ notice });
  }

  read(): string[] {
    this.#news ??= this.#follow();
    this.#news();
    const errors = this.#control.errors ?? {};
    const ours = [...this.#found.values()].flat().filter(({ key }) => Object.hasOwn(errors, key));
    const others = Object.values(errors)
      .map((value: unknown) => (value as { message?: unknown } | null)?.message ?? value)
      .filter((value): value is string => typeof value === "string");
    return [...new Set([...ours.map(({ message }) => message), ...others, ...(this.#notice ? [this.#notice] : [])])];
  }

  /** No validator of ours hears of the application's errors, or of being disabled. The listeners die with the control. */
  #follow(): WritableSignal<unknown> {
    const control = this.#control;
    const tell = (): void => this.#tell(control.errors);
    control.statusChanges.subscribe(tell);
    if (control instanceof FormControl) control.registerOnDisabledChange(tell);
    return signal<unknown>(control.errors);
  }

  #tell(errors: unknown): void {
    const news = this.#news;
    // A validator may run while a view is drawn, where a signal cannot otherwise be written.
    if (news) untracked(() => news.set(errors));
  }
}

/** Any control can have messages, also one of the application's own, on which we put no member. */
const messagesByControl = /* @__PURE__ */ new WeakMap<AbstractControl, Messages>();

function messagesFor(control: AbstractControl): Messages {
  const known = messagesByControl.get(control);
  if (known) return known;
  const messages = new Messages(control);
  messagesByControl.set(control, messages);
  return messages;
}

/** Whether a validator of ours found fault with it the last time that it ran. */
export function hasFindings(control: AbstractControl): boolean {
  return messagesByControl.get(control)?.hasFindings ?? false;
}

/** Keeps the messages of what a validator has found, and gives what it is to return. */
export function reportErrors(
  control: AbstractControl,
  validator: ValidatorFn,
  errors: readonly ControlError[],
): ValidationErrors | null {
  (errors.length > 0 ? messagesFor(control) : messagesByControl.get(control))?.keep(validator, errors);
  return validationErrorsOf(errors);
}

/** Keeps what is said of a request that has failed. It is no error, which would block the retry. */
export function reportNotice(control: AbstractControl, notice: string | undefined): void {
  (notice === undefined ? messagesByControl.get(control) : messagesFor(control))?.keepNotice(notice);
}

/**
 * The messages of a control's own errors, each once. An error from the application's own validator is among them if
 * its value is text, or has a `message`. A signal that calls this follows them, and so does an OnPush view.
 */
export function messagesOf(control: AbstractControl | null | undefined): string[] {
  return control ? messagesFor(control).read() : [];
}
