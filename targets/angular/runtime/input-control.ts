import { FormControl, type FormControlState, type ValidatorFn } from "@angular/forms";
import {
  type DateLike,
  rejectOverflowingDays,
  takesEmptyText,
  textForPicker,
  type ValueNode,
  valueForView,
} from "../../js/runtime/forms/index.js";
import { forgetServerErrors, linkOf, type UpdateOptions } from "./link.js";
import { hasUnreadText, readsDates } from "./pickers.js";
import { updateControl } from "./read-controls.js";
import { isTypedTextUnreadable, watchTyping } from "./typing.js";

type SetOptions = Parameters<FormControl["setValue"]>[1];

type DateValue = string | DateLike | null;

/** The control of a date or a time. It takes a `Date`, and the values of Moment, Luxon and Day.js. */
export interface DateControl extends FormControl<string | null> {
  setValue(value: DateValue, options?: SetOptions): void;
  patchValue(value: DateValue, options?: SetOptions): void;
  reset(state?: DateValue | FormControlState<DateValue>, options?: UpdateOptions): void;
}

/** The control of one input. It turns a record's value into what its view can show. */
export class InputControl extends FormControl {
  readonly readsItself = true;
  readonly #node: ValueNode;
  /** Angular sets a view's validator just before it attaches the view, and tells a control no more about it. */
  #newValidator: ValidatorFn | undefined;
  #viewValidator: ValidatorFn | undefined;
  #needsSeconds = false;
  #pickerHasUnreadText = false;

  constructor(node: ValueNode) {
    // The box keeps Angular from taking a value that looks like one apart.
    super({ value: valueForView(node), disabled: false }, { nonNullable: true });
    this.#node = node;
    // A reset loads the record's own value again, of which the view may show only a part.
    Object.assign(this, { defaultValue: node.input });
  }

  override setValue(value: unknown, options: SetOptions = {}): void {
    const node = this.#node;
    const isFromView = options.emitModelToViewChange === false;
    node.setUnreadable(false);
    node.set(value);
    if (isFromView && isTypedTextUnreadable()) node.setUnreadable(true);
    super.setValue(isFromView ? value : this.#valueToShow(), options);
  }

  override reset(value: unknown = this.defaultValue, options?: UpdateOptions): void {
    const node = this.#node;
    const { owner, field } = node;
    forgetServerErrors(this);
    node.load(value, value === "" && owner !== undefined && field !== undefined && takesEmptyText(owner.schema, field));
    super.reset(value, options);
  }

  override updateValueAndValidity(options: UpdateOptions = {}): void {
    // Angular's constructor calls this before the control has its members.
    if (linkOf(this)) {
      this.#newValidator = undefined;
      if (this.#viewValidator) this.#notePickerText(hasUnreadText(this.#viewValidator));
    }
    updateControl(this, options, super.updateValueAndValidity);
  }

  override setValidators(validators: ValidatorFn | ValidatorFn[] | null): void {
    super.setValidators(validators);
    this.#newValidator = Array.isArray(validators) ? validators.at(-1) : undefined;
  }

  override addValidators(validators: ValidatorFn | ValidatorFn[]): void {
    super.addValidators(validators);
    this.#newValidator = undefined;
  }

  override removeValidators(validators: ValidatorFn | ValidatorFn[]): void {
    super.removeValidators(validators);
    this.#newValidator = undefined;
  }

  /** Angular calls this when it attaches a view. */
  override registerOnChange(writeToView: (value: unknown, emitsEvent: boolean) => void): void {
    super.registerOnChange(writeToView);
    const { shape } = this.#node;
    const isDate = shape.kind === "text" && shape.codec !== undefined;
    if (isDate || shape.kind === "integer" || shape.kind === "number") watchTyping();
    if (!isDate) return;
    this.#viewValidator = this.#newValidator;
    this.#needsSeconds = this.#viewValidator !== undefined && readsDates(this.#viewValidator);
    if (!this.#needsSeconds) return;
    rejectOverflowingDays();
    Object.assign(this, { value: this.#valueToShow() });
    writeToView(this.value, false);
  }

  #notePickerText(isUnreadable: boolean): void {
    if (!isUnreadable && !this.#pickerHasUnreadText) return;
    this.#pickerHasUnreadText = isUnreadable;
    this.#node.setUnreadable(isUnreadable);
  }

  #valueToShow(): unknown {
    const value = valueForView(this.#node);
    return this.#needsSeconds && typeof value === "string" ? textForPicker(value) : value;
  }
}
