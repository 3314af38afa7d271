import type { Shape } from "../../schema.js";
import { unreadableInput } from "../inputs/to-json.js";
import type { NativePost } from "./native-post.js";

export type InputElement = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export function inputsOf(form: HTMLFormElement): InputElement[] {
  // An input named `elements` would hide the form's own member.
  const elements: HTMLFormControlsCollection = Reflect.get(HTMLFormElement.prototype, "elements", form);
  return [...elements].filter(isInput);
}

function isInput(element: Element): element is InputElement {
  return element.matches("input[name]:not([type=submit], [type=button], [type=reset]), select[name], textarea[name]");
}

/** What the inputs of one name hold. As on the server, a single value is the first that would be posted. */
export function readInputs(elements: readonly InputElement[], shape: Shape, post?: NativePost): unknown {
  const checkbox = elements.find(({ type }) => type === "checkbox") as HTMLInputElement | undefined;
  // Razor adds a hidden `false` of the same name, which is what an unticked box posts.
  if (checkbox && shape.kind === "boolean") return checkbox.checked;
  const values = elements.flatMap((element) =>
    valuesOf(element).map((value) => (post ? post.asPosted(value, element, shape) : value)),
  );
  if (shape.kind !== "list") return values[0];
  return elements.some(({ type }) => type === "checkbox" || type === "select-multiple")
    ? values.filter((value) => value !== "")
    : values;
}

function valuesOf(element: InputElement): unknown[] {
  if (element instanceof HTMLSelectElement) return Array.from(element.selectedOptions, ({ value }) => value);
  if (element instanceof HTMLTextAreaElement) return [element.value];
  if (element.type === "checkbox" || element.type === "radio") return element.checked ? [element.value] : [];
  if (element.files) return [...element.files];
  return [element.validity.badInput ? unreadableInput : element.value];
}
