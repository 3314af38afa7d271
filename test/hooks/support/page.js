// A simulated page. React DOM and Vue look for it while they load, so they must be imported after this.
import { JSDOM } from "jsdom";

export const { window } = new JSDOM("<!doctype html><body></body>", { url: "http://localhost/" });

globalThis.window = window;
const names = "document location Document Element Event File FileList HTMLElement Node SVGElement ShadowRoot";
for (const name of names.split(" ")) globalThis[name] = window[name];
globalThis.navigator ??= window.navigator;

export function newContainer() {
  return window.document.body.appendChild(window.document.createElement("div"));
}

export function fire(element, ...types) {
  for (const type of types) element.dispatchEvent(new window.Event(type, { bubbles: !/^(blur|focus)$/.test(type) }));
}

/** As the browser sets it, unseen by React, which watches the element's own property. */
function setValue(element, value) {
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(element), "value").set.call(element, value);
}

export function type(element, text) {
  delete element.validity;
  setValue(element, text);
  fire(element, element.tagName === "SELECT" ? "change" : "input");
}

export function leave(element) {
  fire(element, "blur", "focusout");
}

/** jsdom has no editor for dates. A browser sends `input` only if the value has changed, which a blank has not. */
export function typeUnreadable(element) {
  const wasBlank = element.value === "";
  setValue(element, "");
  Object.defineProperty(element, "validity", { configurable: true, value: { badInput: true } });
  fire(element, ...(wasBlank ? ["keyup"] : ["input", "keyup"]));
}

export function chooseFiles(element, ...names) {
  const files = names.map((name) => new window.File(["text"], name));
  const list = Object.create(window.FileList.prototype, { length: { value: files.length } });
  Object.assign(list, files);
  Object.defineProperty(list, Symbol.iterator, { value: () => files.values() });
  Object.defineProperty(element, "files", { configurable: true, value: list });
  fire(element, "change");
  return files;
}

export function pause(milliseconds = 0) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
