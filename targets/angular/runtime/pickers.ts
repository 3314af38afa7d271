/** What a control can learn of a date picker, such as Angular Material's, from the validator that the picker brings. */
import { FormControl, type ValidationErrors, type ValidatorFn } from "@angular/forms";

function errorsFor(value: unknown, validator: ValidatorFn): ValidationErrors | null {
  try {
    return validator(new FormControl(value));
  } catch {
    // A directive of the application's own may count on its real control.
    return null;
  }
}

/** Whether the view works with `Date` objects. A native input brings no validator that would look into one. */
export function readsDates(viewValidator: ValidatorFn): boolean {
  let isRead = false;
  const date = new Date(0);
  date.getTime = () => {
    isRead = true;
    return 0;
  };
  errorsFor(date, viewValidator);
  return isRead;
}

/** A picker gives null for text that it cannot read, and says so under a key such as `matDatepickerParse`. */
export function hasUnreadText(viewValidator: ValidatorFn): boolean {
  return Object.keys(errorsFor(null, viewValidator) ?? {}).some((key) => /pickerParse$/.test(key));
}
