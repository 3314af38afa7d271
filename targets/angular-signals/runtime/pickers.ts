import { effect, type Injector } from "@angular/core";
import type { FieldState } from "@angular/forms/signals";
import { rejectOverflowingDays, textForPicker } from "../../js/runtime/forms/index.js";

/** Spells a field's date as Angular Material reads it rightly, for as long as one of its pickers shows the field. */
export function adaptToPickers(
  state: Pick<FieldState<unknown>, "formFieldBindings" | "value">,
  injector: Injector,
): void {
  const adapt = (): void => {
    const hasPicker = state.formFieldBindings().some(({ element }) => element.matches(".mat-datepicker-input"));
    if (hasPicker) rejectOverflowingDays();
    const value = hasPicker ? state.value() : undefined;
    if (typeof value === "string" && textForPicker(value) !== value) state.value.set(textForPicker(value));
  };
  effect(adapt, { injector });
}
