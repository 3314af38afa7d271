import { isObject } from "../../bodies/edits.js";

/**
 * A body as an HTML form would post it: null is a blank input, and what is missing has no input. A line break is CR LF.
 * Gives undefined for a body that no form could send, such as one with a list in place of a number.
 */
export function encodeForm({ type, objects }, body, culture) {
  const point = new Intl.NumberFormat(culture).format(0.5)[1];
  const form = new URLSearchParams();

  function add(name, type, value) {
    if (type.kind === "object") {
      return value === null || (isObject(value) && Object.entries(value).every((entry) => addField(name, type, entry)));
    }
    if (type.kind === "list" || type.kind === "dictionary") {
      if (value === null) return true;
      if (type.kind === "list" ? !Array.isArray(value) : !isObject(value)) return false;
      return Object.entries(value).every(([key, item]) => addItem(`${name}[${key}]`, type.item, item));
    }
    const text = typeof value === "number" ? String(value).replace(".", point) : String(value ?? "");
    form.append(name, text.replace(/\r\n?|\n/g, "\r\n"));
    return value === null || typeof value !== "object";
  }

  function addField(owner, type, [key, value]) {
    const field = objects[type.name].find(({ name }) => name.toLowerCase() === key.toLowerCase());
    return add(owner ? `${owner}.${key}` : key, field?.type ?? { kind: "any" }, value);
  }

  /** An item that has no input would cut its list short. */
  function addItem(name, type, value) {
    const before = form.size;
    return add(name, type, value) && form.size > before;
  }

  return body !== null && add("", type, body) ? form.toString() : undefined;
}
