import { inputsOf } from "./read-input.js";

/** The attributes in which a row's template may hold its placeholder. */
const numbered = ["name", "id", "for", "aria-describedby", "data-valmsg-for"];

/**
 * Makes a form's buttons add and remove rows. One with `data-add-row` copies the `<template data-index="{i}">` beside
 * it, with a number in place of `{i}`; one with `data-remove-row` removes its parent. No number is used twice, which
 * `bindForm` does not mind: it takes rows in the order of the page.
 */
export function bindRows(form: HTMLFormElement): void {
  let next = 0;
  form.addEventListener("click", ({ target }) => {
    const button = target instanceof Element ? target.closest("[data-add-row], [data-remove-row]") : null;
    const isRemoval = button?.hasAttribute("data-remove-row");
    const list = isRemoval ? button?.parentElement?.parentElement : button?.parentElement;
    const template = list?.querySelector<HTMLTemplateElement>(":scope > template[data-index]");
    if (!list || !template) return;

    const placeholder = template.getAttribute("data-index") ?? "";
    if (isRemoval) {
      button?.parentElement?.remove();
      list.querySelector<HTMLElement>(":scope > [data-add-row]")?.focus();
    } else {
      const row = form.ownerDocument.importNode(template.content, true);
      next = Math.max(next, firstFreeNumber(form));
      fillIn(row, placeholder, String(next++));
      const first = row.querySelector<HTMLElement>("input:not([type=hidden]), select, textarea, button");
      template.before(row);
      first?.focus();
    }
    showPositions(list, placeholder);
  });
}

/** The page may come with rows of its own. */
function firstFreeNumber(form: HTMLFormElement): number {
  const numbers = inputsOf(form).flatMap(({ name }) => [...name.matchAll(/\[(\d{1,9})\]/g)]);
  return numbers.reduce((free, [, number]) => Math.max(free, Number(number) + 1), 0);
}

function fillIn(content: DocumentFragment, placeholder: string, index: string): void {
  for (const element of content.querySelectorAll("*")) {
    for (const attribute of element.attributes) {
      if (numbered.includes(attribute.name)) attribute.value = attribute.value.split(placeholder).join(index);
    }
    if (element instanceof HTMLTemplateElement) fillIn(element.content, placeholder, index);
  }
}

/** An element with `data-position="{i}"` shows its row's place in the list, from 1. */
function showPositions(list: Element, placeholder: string): void {
  const rows = [...list.children].filter((child) => child.querySelector(":scope > [data-remove-row]"));
  for (const [index, row] of rows.entries()) {
    for (const element of row.querySelectorAll("[data-position]")) {
      if (element.getAttribute("data-position") === placeholder) element.textContent = String(index + 1);
    }
  }
}
