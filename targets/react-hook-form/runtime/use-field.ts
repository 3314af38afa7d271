import { useCallback, useRef, useSyncExternalStore } from "react";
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
  const subscribe = useCallback(
    (listener: () => void) => {
      const subscription = link.form.control._subjects.state.subscribe({
        next: (state) => "errors" in state && listener(),
      });
      const unsubscribe = link.store.subscribe(listener);
      return () => {
        subscription.unsubscribe();
        unsubscribe();
      };
    },
    [link],
  );
  const last = useRef<FieldState | undefined>(undefined);
  function read(): FieldState {
    const state = fieldStateOf(link, name);
    if (!last.current || !isSameJson(state, last.current)) last.current = state;
    return last.current;
  }
  return useSyncExternalStore(subscribe, read, read);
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
