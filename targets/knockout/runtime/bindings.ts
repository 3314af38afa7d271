import ko from "knockout";
import { watchUnreadable } from "../../js/runtime/forms/index.js";
import { type Field, viewOf } from "./field.js";

type Update = (element: HTMLElement, field: Field<unknown>) => void;

function shownError(field: Field<unknown>): string | null {
  return field.isModified() ? field.error() : null;
}

/** Shows a field's first message, as text, once the field is modified. */
const showMessage: Update = (element, field) => {
  const message = shownError(field);
  element.textContent = message;
  element.hidden = message === null;
};

/** Gives an input its field's limits and state. */
const describeInput: Update = (element, field) => {
  const { required, minLength, maxLength, min, max } = field.limits;
  // On a checkbox, being required would mean having to be ticked.
  const isRequired = field.isRequired() && element.getAttribute("type") !== "checkbox";
  const attributes = {
    required: required && isRequired && "",
    minlength: minLength,
    maxlength: maxLength,
    min,
    max,
    "aria-required": isRequired && "true",
    "aria-invalid": shownError(field) !== null && "true",
    "aria-busy": field.isValidating() && "true",
  };
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
};

/** The `value` and `textInput` bindings pass on only a blank for text that the browser cannot read. */
function reportUnreadableText(element: HTMLElement, field: () => Field<unknown>): void {
  watchUnreadable(element, ({ validity }) => {
    const node = viewOf(field())?.node();
    if (node?.kind !== "value") return;
    if (validity.badInput) node.set("");
    node.setUnreadable(validity.badInput);
    node.publish();
  });
}

export function registerBindings(): void {
  const handler = (update: Update): ko.BindingHandler => ({ update: (element, field) => update(element, field()) });
  ko.bindingHandlers["rulecastMessage"] ??= handler(showMessage);
  ko.bindingHandlers["rulecastInput"] ??= { ...handler(describeInput), init: reportUnreadableText };
}
