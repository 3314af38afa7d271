import { bindForm, bindRows, fillRoute, orderSchema, toFormData, withAntiforgeryToken } from "../generated/js/index.js";

const element = document.getElementById("order-form");
const statusLine = element.querySelector(".status");
let editing = { parameters: Object.fromEntries(new URLSearchParams(location.search)) };

bindRows(element);
const form = bindForm(element, orderSchema, { onSubmit: submit });
element.addEventListener("input", () => statusLine.replaceChildren());

/** Fills the form from a record. `parameters` has the values for the endpoint's route that the record lacks. */
export function edit(record, parameters = {}) {
  editing = { record, parameters };
  form.load(record);
  statusLine.replaceChildren();
}

async function submit() {
  statusLine.replaceChildren();
  const result = await form.submit(save);
  if (result.status === "saved") statusLine.textContent = "Saved.";
}

function save(payload) {
  const request = requestFor(payload, editing);
  return fetch(request.url, request);
}

function requestFor(payload, { record, parameters }) {
  if (record) {
    // OrdersController.Change
    return withAntiforgeryToken({
      method: "PUT",
      url: fillRoute("/api/orders/{id}", parameters, record, payload),
      body: toFormData(orderSchema, payload),
    });
  }
  // OrdersController.Place
  return withAntiforgeryToken({ method: "POST", url: "/api/orders", body: toFormData(orderSchema, payload) });
}

/** It assumes that the server gives a record at the address at which it takes one. */
async function load(parameters) {
  element.inert = true;
  try {
    const response = await fetch(fillRoute("/api/orders/{id}", parameters));
    if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
    edit(await response.json(), parameters);
    element.inert = false;
  } catch (error) {
    element.replaceWith("The record could not be loaded.");
    console.error(error);
  }
}

// The page's own query names the record to edit.
if ("id" in editing.parameters) load(editing.parameters);
