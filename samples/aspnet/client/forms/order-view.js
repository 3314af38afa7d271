import ko from "knockout";
import { OrderViewModel, submitForm } from "../generated/knockout/index.js";
import { fillRoute, orderSchema, toFormData, withAntiforgeryToken } from "../generated/js/index.js";

const element = document.getElementById("order-view");
const statusLine = ko.observable("");
let editing = { parameters: Object.fromEntries(new URLSearchParams(location.search)) };
const viewModel = ko.observable(new OrderViewModel());

element.addEventListener("input", () => statusLine(""));
ko.applyBindings({ viewModel, status: statusLine, submit, remove, chooseFiles }, element);

/** Fills the form from a record. `parameters` has the values for the endpoint's route that the record lacks. */
export function edit(record, parameters = {}) {
  editing = { record, parameters };
  viewModel().dispose();
  viewModel(new OrderViewModel(record));
  statusLine("");
}

async function submit() {
  statusLine("");
  const result = await submitForm(viewModel(), save);
  if (result.status === "saved") statusLine("Saved.");
  else element.querySelector('[aria-invalid="true"]')?.focus();
}

/** The button goes with its row, so the focus moves to the one that adds a row. */
function remove(collection, row, button) {
  button.closest("fieldset").querySelector(":scope > .add").focus();
  collection.remove(row);
}

function chooseFiles(field, input) {
  field(input.multiple ? [...input.files] : (input.files[0] ?? null));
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
