import { useEffect, useReducer, useRef } from "react";
import type { FieldPath, FieldValues } from "react-hook-form";
import { type FieldInfo, fieldInfoOf, isSameJson } from "../../js/runtime/forms/index.js";
import { messagesIn } from "./errors.js";
import { type FormLink, linkOf } from "./link.js";
import type { HasControl } from "./types.js";

export interface FieldState extends Pick<FieldInfo, "label" | "hint" | "placeholder" | "options"> {
  /** Those that the form shows, which its `mode` decides. */
  readonly messages: readonly string[];
  /** Whether a blank would be rejected, as the rest of the form stands. */
  readonly isRequired: boolean;
  /** Whether it, or a part of it, waits for the answer to an asynchronous rule. */
  readonly isPending: boolean;
}

/**
 * The state of a field, an object or a list; without a name, of the form as a whole. The component that calls it is
 * rendered again only when that state changes.
 */
export function useField<Values extends FieldValues, T>(
  form: HasControl<Values, T>,
  name?: FieldPath<Values>,
): FieldState {
  const link = linkOf(form, "useField");
  const state = fieldStateOf(link, name);
  const drawn = useRef(state);
  // `useSyncExternalStore` would render a removed row before its list, and its inputs would register it again.
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    drawn.current = state;
    // The form may have changed since this render.
    if (!isSameJson(fieldStateOf(link, name), state)) redraw();
  });
  useEffect(() => {
    function compare(): void {
      const current = fieldStateOf(link, name);
      if (isSameJson(current, drawn.current)) return;
      drawn.current = current;
      redraw();
    }
    const subscription = link.form.control._subjects.state.subscribe({ next: (news) => "errors" in news && compare() });
    const unsubscribe = link.store.subscribe(compare);
    return () => {
      subscription.unsubscribe();
      unsubscribe();
    };
  }, [link, name]);
  return state;
}

function fieldStateOf({ store, form }: FormLink, name: string | undefined): FieldState {
  const path = name?.split(".") ?? [];
  const field = store.fieldAt(path, form.control._formValues);
  const info = field && fieldInfoOf(field);
  const snapshot = store.snapshotAt(path);
  return {
    label: info?.label ?? "",
    hint: info?.hint,
    placeholder: info?.placeholder,
    // A label is read now, so that another language makes another state.
    options: info?.options?.map(({ value, label }) => ({ value, label })),
    messages: messagesIn(form.control._formState.errors, name),
    isRequired: snapshot?.isRequired ?? false,
    isPending: snapshot?.isPending ?? false,
  };
}
