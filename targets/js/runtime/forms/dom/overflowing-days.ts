/** Angular Material's native adapter reads text with `Date.parse`, which takes 31 February for a day in March. */
import { unreadableInput } from "../inputs/to-json.js";

/** Makes the page's pickers reject a day that its month does not have. Calling it again adds no listener. */
export function rejectOverflowingDays(): void {
  if (typeof document !== "undefined") document.addEventListener("input", hideOverflowingDay, true);
}

/** For this one event the picker reads text that is no date. What the user has typed stays in the input. */
function hideOverflowingDay(event: Event): void {
  const input = event.composedPath()[0];
  if (!(input instanceof HTMLInputElement) || !input.matches(".mat-datepicker-input")) return;
  if (!overflowsItsMonth(input.value)) return;
  Object.defineProperty(input, "value", { value: unreadableInput, writable: true, configurable: true });
  input.addEventListener("input", () => Reflect.deleteProperty(input, "value"), { once: true });
}

/** With 28 in its place, a day that has overflowed gives another month. An hour or a year does not. */
export function overflowsItsMonth(text: string): boolean {
  const date = new Date(text);
  if (Number.isNaN(date.getTime())) return false;
  return Array.from(text.matchAll(/(?<!\d)(?:29|30|31)(?!\d)/g)).some(({ index = 0 }) => {
    const earlier = new Date(`${text.slice(0, index)}28${text.slice(index + 2)}`);
    const isDay = date.getTime() - earlier.getTime() < 4 * 86_400_000;
    // A bare ISO day is read as UTC, and any other text as local time.
    const monthOf = (each: Date): number => (/^\d{4}-\d\d-\d\d$/.test(text) ? each.getUTCMonth() : each.getMonth());
    return isDay && monthOf(earlier) !== monthOf(date);
  });
}
