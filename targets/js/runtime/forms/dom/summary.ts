/** Razor marks a summary of all errors. One for the model's errors alone has no mark, and is absent while empty. */
const ofAll = "[data-valmsg-summary=true]";
const ofModel = ".validation-summary-errors, .validation-summary-valid";

function summaryOf(form: HTMLFormElement): Element | null {
  return form.querySelector(ofAll) ?? form.querySelector(ofModel);
}

/** What the server wrote into the summary of a page that it sent back. */
export function messagesInSummary(form: HTMLFormElement): string[] {
  const summary = summaryOf(form);
  const items = summary?.matches(".validation-summary-errors") ? [...summary.querySelectorAll("li")] : [];
  return items.flatMap(({ textContent }) => textContent || []);
}

/** `placeless` are the messages that no field shows. If the form has no summary for them, it gets one. */
export function writeSummary(
  form: HTMLFormElement,
  all: readonly string[],
  placeless: readonly string[],
): Element | undefined {
  const summary = summaryOf(form) ?? (placeless.length > 0 ? prepended(form, "div") : undefined);
  if (!summary) return undefined;
  const messages = summary.matches(ofAll) ? all : placeless;
  summary.classList.toggle("validation-summary-errors", messages.length > 0);
  summary.classList.toggle("validation-summary-valid", messages.length === 0);
  if (!summary.hasAttribute("role")) summary.setAttribute("role", "alert");

  const list = summary.querySelector("ul") ?? summary.appendChild(form.ownerDocument.createElement("ul"));
  const shown = Array.from(list.children, ({ textContent }) => textContent);
  // Written again unchanged, it would be read out again.
  if (shown.length !== messages.length || shown.some((text, index) => text !== messages[index])) {
    list.replaceChildren(
      ...messages.map((textContent) => Object.assign(form.ownerDocument.createElement("li"), { textContent })),
    );
  }
  return summary;
}

function prepended(form: HTMLFormElement, tag: string): Element {
  const element = form.ownerDocument.createElement(tag);
  form.prepend(element);
  return element;
}
