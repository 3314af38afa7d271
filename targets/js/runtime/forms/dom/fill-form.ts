/** Writes a record into the inputs of a form element. */
import type { FormNode } from "../tree/node.js";
import { replaceRows } from "./bind-rows.js";
import type { InputNames } from "./names.js";
import { type InputElement, inputsOf } from "./read-input.js";

export function fillForm(form: HTMLFormElement, names: InputNames, root: FormNode): void {
  const nodeNamed = (name: string): FormNode | undefined => {
    const place = names.placeOf(name);
    return place?.path.reduce<FormNode | undefined>(partAt, root);
  };
  replaceRows(form, (listName) => nodeNamed(listName)?.children.size ?? 0);
  for (const input of inputsOf(form)) {
    const node = nodeNamed(input.name);
    if (names.placeOf(input.name)?.isKey) input.value = String(node?.key ?? "");
    else if (node?.kind === "value") writeInput(input, node.text ?? node.shown, form);
    else if (node?.kind === "collection")
      writeInput(
        input,
        Array.from(node.children.values(), ({ json }) => json),
        form,
      );
  }
}

/** The rows of a list are numbered, and so are the pairs of a dictionary. */
function partAt(node: FormNode | undefined, key: string): FormNode | undefined {
  return node && (node.children.get(key) ?? [...node.children.values()][Number(key)]);
}

function writeInput(input: InputElement, value: unknown, form: HTMLFormElement): void {
  const texts = [value ?? ""].flat().map(String);
  if (input instanceof HTMLSelectElement) {
    if (input.multiple) for (const option of input.options) option.selected = texts.includes(option.value);
    else input.value = texts[0] ?? "";
  } else if (input instanceof HTMLInputElement && (input.type === "checkbox" || input.type === "radio")) {
    input.checked = input.type === "checkbox" && typeof value === "boolean" ? value : texts.includes(input.value);
  } else if (input.type === "file") {
    input.value = "";
  } else if (!isTwinOfCheckbox(input, form)) {
    input.value = texts[0] ?? "";
  }
}

/** Razor adds a hidden `false` of the same name, which is what an unticked box posts. */
function isTwinOfCheckbox({ type, name }: InputElement, form: HTMLFormElement): boolean {
  return type === "hidden" && inputsOf(form).some((other) => other.type === "checkbox" && other.name === name);
}
