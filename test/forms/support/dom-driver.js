// Drives bindForm on a simulated page, which it draws from the schema as a server's view would.
import { JSDOM } from "jsdom";
import { vi } from "vitest";
import { isOneInput } from "../../../dist/targets/js/runtime/forms/tree/build.js";
import { formatPath } from "../../../dist/targets/js/runtime/path.js";
import { stemsOf } from "./load.js";
import { segmentsOfPath } from "./promise.js";

const { window } = new JSDOM("<!doctype html>");
const { document } = window;
const globals = [
  "AbortController",
  "Element",
  "HTMLElement",
  "HTMLFormElement",
  "HTMLInputElement",
  "HTMLSelectElement",
  "HTMLTemplateElement",
  "HTMLTextAreaElement",
  "MutationObserver",
  "Node",
];

function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  (made.content ?? made).append(...children);
  return made;
}

function drawInput(shape, name) {
  if (shape.kind === "boolean" && !shape.nullable) return element("input", { name, type: "checkbox" });
  if (shape.kind !== "list") return element("textarea", { name });
  const options = shape.item.options.map(({ value }) => element("option", { value }));
  return element("select", { name, multiple: "" }, ...options);
}

/** Files, values of any type and models that hold themselves get no input. A record's values for them are kept. */
function draw(shape, name, outer) {
  if (["any", "file"].includes(shape.kind) || shape.item?.kind === "file") return [];
  const message = element("span", { "data-valmsg-for": name });
  if (isOneInput(shape)) return [drawInput(shape, name), message];
  if (shape.kind === "model") {
    const schema = shape.schema();
    if (outer.includes(schema) || schema.derived) return [];
    const nameOf = (field) => `${name}[${JSON.stringify(field.name)}]`;
    return [message, ...schema.fields.flatMap((field) => draw(field.shape, nameOf(field), [...outer, schema]))];
  }
  const placeholder = `{i${outer.length}}`;
  const row = `${name}[${placeholder}]`;
  const isList = shape.kind === "list";
  const item = draw(shape.item, isList ? row : `${row}.Value`, [...outer, shape]);
  if (!item.some((each) => each.matches("[name]") || each.querySelector("[name]"))) return [];
  const key = isList ? [] : [element("input", { name: `${row}.Key` })];
  const remove = element("button", { type: "button", "data-remove-row": "" });
  const template = element("template", { "data-index": placeholder }, element("div", {}, ...key, ...item, remove));
  return [element("fieldset", {}, message, template, element("button", { type: "button", "data-add-row": "" }))];
}

export function domDriver({ js, program }, model) {
  for (const name of globals) vi.stubGlobal(name, window[name]);
  const schema = js[`${stemsOf(program, model).camel}Schema`];

  return (initial) => {
    const fields = schema.fields.flatMap((field) => draw(field.shape, `[${JSON.stringify(field.name)}]`, [schema]));
    const form = element("form", {}, ...fields);
    const options = { initial: initial ?? {}, request: async () => true, onSubmit() {}, prefix: "" };
    js.bindRows(form);
    const bound = js.bindForm(form, schema, options);

    function partAt(shape, path, name, errors) {
      const messages = errors.filter((error) => error.path === formatPath(path)).map(({ message }) => message);
      const part = { path, messages: [...new Set(messages)] };
      const named = (selector, attribute) =>
        [...form.querySelectorAll(selector)].find((each) => each.getAttribute(attribute) === name);
      const input = named("[name]", "name");
      if (input) return { ...part, set: (value) => type(input, value) };
      const list = named("fieldset > span", "data-valmsg-for")?.parentElement;
      if (!list || !shape.item) return part;
      const rows = [...list.querySelectorAll(":scope > div")];
      const edits = { add: () => addRow(list), remove: () => rows[0]?.lastElementChild.click() };
      return { ...part, ...edits };
    }

    /** The page's names keep their numbers when rows go, so each place is found through its row's element. */
    function placesIn(shape, path, name, errors) {
      const own = [partAt(shape, path, name, errors)];
      if (shape.kind === "model" && (path.length === 0 || messageElement(form, name))) {
        const below = (field) =>
          placesIn(field.shape, [...path, field.name], `${name}[${JSON.stringify(field.name)}]`, errors);
        return [...own, ...shape.schema().fields.flatMap(below)];
      }
      if (!own[0].add) return own;
      const list = messageElement(form, name).parentElement;
      const rows = [...list.querySelectorAll(":scope > div")].flatMap((row, index) => {
        const number = /^\[(\d+)\]/.exec(row.querySelector("[name]").name.slice(name.length))[1];
        if (shape.kind === "list") return placesIn(shape.item, [...path, index], `${name}[${number}]`, errors);
        return placesIn(shape.item, [...path, row.firstElementChild.value], `${name}[${number}].Value`, errors);
      });
      return [...own, ...rows];
    }

    function parts() {
      const { errors } = bound.validate();
      const drawn = placesIn({ kind: "model", schema: () => schema }, [], "", errors);
      const paths = new Set(drawn.map(({ path }) => formatPath(path)));
      // The summary shows the errors inside what has no input.
      const others = errors.filter(({ path }) => !paths.has(path));
      return [...drawn, ...others.map(({ path, message }) => ({ path: segmentsOfPath(path), messages: [message] }))];
    }

    return {
      isValid: () => bound.validate().valid,
      payload: () => bound.toPayload(),
      parts,
      applyServerErrors: (body) => bound.applyServerErrors(body),
    };
  };
}

function messageElement(form, name) {
  return [...form.querySelectorAll("span")].find((each) => each.getAttribute("data-valmsg-for") === name);
}

function addRow(list) {
  const count = list.querySelectorAll(":scope > div").length;
  list.lastElementChild.click();
  const key = [...list.querySelectorAll(":scope > div")].at(-1).querySelector(":scope > input[name$='.Key']");
  if (key) type(key, `k${count}`);
}

function type(input, value) {
  if (input.type === "checkbox") input.checked = value === true;
  else input.value = String(value ?? "");
  input.dispatchEvent(new window.Event("input", { bubbles: true }));
}
