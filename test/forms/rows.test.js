import { JSDOM } from "jsdom";
import { expect, onTestFinished, test, vi } from "vitest";
import { bindRows } from "../../dist/targets/js/runtime/forms/dom/bind-rows.js";

test("an added row gets a number that no row of the page has, or has had", () => {
  const row = (index) => `<div><input name="tags[${index}]"><button type="button" data-remove-row></button></div>`;
  const { window } = new JSDOM(`<form>${row(0)}${row(1)}
    <template data-index="{i}">${row("{i}")}</template><button type="button" data-add-row></button></form>`);
  for (const name of ["Element", "HTMLFormElement", "HTMLTemplateElement"]) vi.stubGlobal(name, window[name]);
  onTestFinished(() => vi.unstubAllGlobals());
  const form = window.document.forms[0];
  const press = (selector) => [...form.querySelectorAll(selector)].at(-1).click();
  bindRows(form);
  press("[data-add-row]");
  press("[data-remove-row]");
  press("[data-add-row]");
  expect(Array.from(form.querySelectorAll("input"), ({ name }) => name)).toEqual(["tags[0]", "tags[1]", "tags[3]"]);
});
