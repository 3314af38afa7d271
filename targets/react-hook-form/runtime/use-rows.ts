import { useReducer } from "react";
import { type FieldPath, type FieldValues, useWatch } from "react-hook-form";
import { linkOf } from "./link.js";
import { canBeRegistered } from "./names.js";
import type { HasControl } from "./types.js";
import { valueForRegister } from "./values.js";

export interface RowsState {
  /**
   * `id` is for React's `key`, and `key` is a dictionary's. An entry whose key cannot be registered has no row, and is
   * sent as it came.
   */
  readonly rows: readonly { readonly id: string; readonly key: string }[];
  /** Adds a blank item, in a dictionary under a key. Gives false if that is taken, or cannot be registered. */
  add(key?: string): boolean;
  remove(index: number): void;
}

/** The rows of a dictionary or of a list of plain values, neither of which `useFieldArray` takes. */
export function useRows<Values extends FieldValues, T>(
  form: HasControl<Values, T>,
  name: FieldPath<Values>,
): RowsState {
  const link = linkOf(form, "useRows");
  const { control, getValues, setValue, unregister } = link.form;
  const path: string = name;
  const items: object | undefined = useWatch({ control, name: path });
  const [removals, countRemoval] = useReducer((count: number) => count + 1, 0);
  const keys = Object.keys(items ?? {}).filter(canBeRegistered);

  function add(key = ""): boolean {
    const current: object = getValues(path) ?? {};
    const place = Array.isArray(current) ? String(current.length) : key;
    if (!canBeRegistered(place) || Object.hasOwn(current, place)) return false;
    link.readValues();
    const item = link.store.emptyItemAt(path.split("."), valueForRegister);
    setValue(`${path}.${place}`, item, { shouldDirty: true });
    return true;
  }

  function remove(index: number): void {
    const current: object = getValues(path) ?? {};
    const rest = Object.entries(current).filter(([key]) => key !== keys[index]);
    // The inputs are made anew, since each is registered under its place.
    unregister(path, { keepValue: true, keepDefaultValue: true });
    const remaining = Array.isArray(current) ? rest.map(([, item]) => item) : Object.fromEntries(rest);
    setValue(path, remaining, { shouldDirty: true });
    countRemoval();
  }

  return { rows: keys.map((key) => ({ id: `${removals} ${key}`, key })), add, remove };
}
