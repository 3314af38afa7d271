import { bindForm, bindRows, orderSchema } from "../generated/js/index.js";

// Where the server takes this model.
const url = "/api/orders";

const element = document.getElementById("order-form");
const statusLine = element.querySelector(".status");
let isSending = false;

bindRows(element);
bindForm(element, orderSchema, {
  async onSubmit(payload, form) {
    if (isSending) return;
    isSending = true;
    const errors = await send(payload);
    isSending = false;
    statusLine.textContent = errors === undefined ? "Saved." : "";
    form.applyServerErrors(errors);
  },
});
element.addEventListener("input", () => statusLine.replaceChildren());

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
