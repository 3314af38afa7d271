/** Shows a verdict on one of AngularJS's two kinds of controller. */
import type angular from "angular";
import type { FormNode } from "../../js/runtime/forms/index.js";
import { adaptControl } from "./native-inputs.js";

/** The key in `$pending`. */
const pendingKey = "rulecast";

export interface Verdict {
  /** Those for `$error`. */
  readonly keys: readonly string[];
  readonly isPending: boolean;
}

export type View = ControlView | FormView;

/** A control has a validator for each key that it has had an error under, and an asynchronous one while it waits. */
export class ControlView {
  readonly controller: angular.INgModelController;
  readonly #attributes: angular.IAttributes;
  readonly #watchedKeys = new Set<string>();
  #keys: readonly string[] = [];

  constructor(ngModel: angular.INgModelController, element: JQLite, attributes: angular.IAttributes) {
    this.controller = ngModel;
    this.#attributes = attributes;
    adaptControl(ngModel, element[0] as Element, attributes);
  }

  /** A checkbox has no blank state. */
  get input(): unknown {
    const value: unknown = this.controller.$modelValue;
    return value === undefined && this.#isCheckbox ? false : value;
  }

  get #isCheckbox(): boolean {
    return this.#attributes["type"] === "checkbox";
  }

  describe({ field, isRequired }: FormNode): void {
    // On a checkbox, being required would mean having to be ticked.
    this.#attributes.$set("ariaRequired", isRequired && !this.#isCheckbox ? "true" : null);
    if (field?.readOnly) this.#attributes.$set("readonly", true);
  }

  show({ keys, isPending }: Verdict): void {
    const { controller } = this;
    this.#keys = keys;
    for (const key of keys) this.#watch(key);
    // AngularJS drops this promise when the answer comes and the control is validated again.
    if (isPending) controller.$asyncValidators[pendingKey] = () => new Promise(() => {}) as angular.IPromise<never>;
    else {
      delete controller.$asyncValidators[pendingKey];
      setValidity(controller, pendingKey, null);
    }
    controller.$validate();
  }

  /** A validator of the application's own under the same key still has its say. */
  #watch(key: string): void {
    if (this.#watchedKeys.has(key)) return;
    this.#watchedKeys.add(key);
    const theirs = this.controller.$validators[key];
    this.controller.$validators[key] = (...values) => !this.#keys.includes(key) && (!theirs || theirs(...values));
  }
}

/** A form has no validators. It lists itself under a key, as it would a control of its own. */
export class FormView {
  readonly controller: angular.IFormController;
  #keys: readonly string[] = [];

  constructor(form: angular.IFormController) {
    this.controller = form;
  }

  show({ keys, isPending }: Verdict): void {
    for (const key of this.#keys) setValidity(this.controller, key, null);
    for (const key of keys) setValidity(this.controller, key, false);
    setValidity(this.controller, pendingKey, isPending ? undefined : null);
    this.#keys = keys;
  }
}

/** AngularJS also takes undefined for pending and null for no verdict, which its type declarations leave out. */
function setValidity(controller: View["controller"], key: string, state: false | null | undefined): void {
  Reflect.apply(controller.$setValidity, controller, [key, state, controller]);
}
