import ko from "knockout";
import { isValidating, OrderViewModel, showAllMessages } from "../generated/knockout/index.js";

// Where the server takes this model.
const url = "/api/orders";

const element = document.getElementById("order-view");
const form = new OrderViewModel();
const statusLine = ko.observable("");
let isSending = false;

async function submit() {
  if (isSending) return;
  isSending = true;
  // What the server refused before, it may accept this time.
  form.applyServerErrors(undefined);
  showAllMessages(form);
  await ko.when(() => !isValidating(form));
  if (form.isValid()) {
    const errors = await send(form.toPayload());
    statusLine(errors === undefined ? "Saved." : "");
    form.applyServerErrors(errors);
  }
  isSending = false;
  element.querySelector('[aria-invalid="true"]')?.focus();
}

/** The button goes with its row, so the focus moves to the one that adds a row. */
function remove(collection, row, button) {
  button.closest("fieldset").querySelector(":scope > .add").focus();
  collection.remove(row);
}

/** Gives the server's error body, or undefined if it has accepted the payload. */
async function send(payload) {
  const headers = { "Content-Type": "application/json" };
  try {
    const response = await fetch(url, { method: "POST", headers, body: JSON.stringify(payload) });
    if (response.ok) return undefined;
    const isJson = response.headers.get("Content-Type")?.includes("json");
    return isJson ? await response.json() : `The server answered with status ${response.status}.`;
  } catch {
    return "The server could not be reached. Try again.";
  }
}

element.addEventListener("input", () => statusLine(""));
ko.applyBindings({ form, status: statusLine, submit, remove }, element);
