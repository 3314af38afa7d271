import type { FieldValues } from "react-hook-form";
import { FormStore, type ModelSchema, type ValueNode, valueForElement } from "../../js/runtime/forms/index.js";

export function emptyValues(schema: ModelSchema, initial: unknown): FieldValues {
  return loadValues(new FormStore(schema), initial);
}

export function loadValues(store: FormStore<unknown>, record: unknown): FieldValues {
  return store.load(record ?? undefined, valueForRegister) as FieldValues;
}

/** react-hook-form ticks a radio button, or an option of a multiple select, only for a value that is its very text. */
export function valueForRegister(node: ValueNode): unknown {
  const value = valueForElement(node);
  if (node.shape.kind === "choice") return String(value);
  const isChoices = node.shape.kind === "list" && node.shape.item.kind === "choice";
  return isChoices && Array.isArray(value) ? value.map(String) : value;
}
