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
      next = Math.max(next, firstFreeNumber(form));
      const row = rowFrom(template, next++);
      const first = row.querySelector<HTMLElement>("input:not([type=hidden]), select, textarea, button");
      template.before(row);
      first?.focus();
    }
    showPositions(list, placeholder);
  });
}

/** Gives each list in `parent` as many fresh rows as `countOf` says for its name, numbered from 0. */
export function replaceRows(parent: Element | DocumentFragment, countOf: (listName: string) => number): void {
  for (const template of parent.querySelectorAll<HTMLTemplateElement>("template[data-index]")) {
    const list = template.parentElement;
    const placeholder = template.getAttribute("data-index") ?? "";
    const name = firstNameIn(template) ?? "";
    const end = name.indexOf(`[${placeholder}]`);
    if (!list || end < 0) continue;
    for (const row of rowsOf(list)) row.remove();
    const count = countOf(name.slice(0, end));
    for (let index = 0; index < count; index++) {
      const row = rowFrom(template, index);
      replaceRows(row, countOf);
      template.before(row);
    }
    showPositions(list, placeholder);
  }
}

function firstNameIn({ content }: HTMLTemplateElement): string | undefined {
  const inner = content.querySelector("template");
  return content.querySelector("[name]")?.getAttribute("name") ?? (inner ? firstNameIn(inner) : undefined);
}

function rowFrom(template: HTMLTemplateElement, index: number): DocumentFragment {
  const row = template.ownerDocument.importNode(template.content, true);
  fillIn(row, template.getAttribute("data-index") ?? "", String(index));
  return row;
}

function rowsOf(list: Element): Element[] {
  return [...list.children].filter((child) => child.querySelector(":scope > [data-remove-row]"));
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
  for (const [index, row] of rowsOf(list).entries()) {
    for (const element of row.querySelectorAll("[data-position]")) {
      if (element.getAttribute("data-position") === placeholder) element.textContent = String(index + 1);
    }
  }
}
