/** Writes messages into a page, with the elements and class names that ASP.NET's tag helpers render. */

import type { Place } from "./read-form.js";
import type { InputElement } from "./read-input.js";

export function visibleInputs({ inputs }: Place): InputElement[] {
  return inputs.filter(({ type }) => type !== "hidden");
}

export function markInputs(place: Place, isInvalid: boolean): void {
  for (const input of visibleInputs(place)) {
    input.classList.toggle("input-validation-error", isInvalid);
    setFlag(input, "aria-invalid", isInvalid);
    setFlag(input, "aria-busy", place.node.isPending);
    // On a checkbox, being required would mean having to be ticked; a radio button takes no such attribute.
    if (input.type !== "checkbox" && input.type !== "radio") setFlag(input, "aria-required", place.node.isRequired);
  }
}

function setFlag(element: Element, name: string, isSet: boolean): void {
  if (isSet) element.setAttribute(name, "true");
  else element.removeAttribute(name);
}

/** For markup that has no element for an input's messages. */
export function insertLabel(input: InputElement): HTMLElement {
  const label = input.ownerDocument.createElement("span");
  // Inside the input's caption, the message would become part of its name; before it, it would part the two.
  const caption = [...(input.labels ?? [])].find((each) => each.contains(input) || each === input.nextElementSibling);
  (caption ?? input).after(label);
  return label;
}

export function writeLabel(label: HTMLElement, place: Place, messages: readonly string[]): void {
  const isInvalid = messages.length > 0;
  label.classList.toggle("field-validation-error", isInvalid);
  label.classList.toggle("field-validation-valid", !isInvalid);
  if (!label.hasAttribute("aria-live")) label.setAttribute("aria-live", "polite");
  // Like the server, it shows the first message. The summary has them all.
  const text = messages[0] ?? "";
  if (label.getAttribute("data-valmsg-replace") !== "false" && label.textContent !== text) label.textContent = text;

  for (const input of visibleInputs(place)) {
    if (isInvalid) label.id ||= unusedId(`${input.name.replace(/[^\w-]/g, "_")}-error`, label.ownerDocument);
    const others = (input.getAttribute("aria-describedby") ?? "").split(/\s+/).filter((id) => id && id !== label.id);
    const ids = isInvalid ? [...others, label.id] : others;
    if (ids.length > 0) input.setAttribute("aria-describedby", ids.join(" "));
    else input.removeAttribute("aria-describedby");
  }
}

function unusedId(wanted: string, document: Document): string {
  let id = wanted;
  for (let number = 2; document.getElementById(id); number++) id = `${wanted}-${number}`;
  return id;
}
