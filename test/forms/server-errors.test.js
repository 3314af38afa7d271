import { describe, expect, test } from "vitest";
import { angularDriver, knockoutDriver } from "./support/drivers.js";
import { loadForms } from "./support/load.js";
import { messagesIn } from "./support/promise.js";

const client = await loadForms("Shop.cs");
const model = client.program.models.find(({ name }) => name === "Order");
const line = { sku: "ABC" };
const order = {
  billing: { street: "High Street", floor: 0 },
  lines: [line, line],
  gifts: { "a-b": line, first: line },
};

const bodies = [
  [
    "ASP.NET Core",
    {
      title: "One or more validation errors occurred.",
      status: 400,
      errors: { "Lines[1].Sku": ["a", "b"], "billing.street": ["c"], "": ["d"] },
    },
    [": d", "billing.street: c", "lines[1].sku: a", "lines[1].sku: b"],
  ],
  [
    "a conversion failure",
    { errors: { order: ["a"], "$.lines[0].quantity": ["b"], "$.gifts['a-b'].sku": ["c"], $: ["d"] } },
    [": a", ": d", "lines[0].quantity: b", 'gifts["a-b"].sku: c'],
  ],
  [
    "a dictionary's pairs",
    { "Gifts[1].Value.Sku": ["a"], "Gifts[a-b].Sku": ["b"] },
    ['gifts["a-b"].sku: b', "gifts.first.sku: a"],
  ],
  [
    "places that the form lacks",
    { "Lines[9].Sku": ["a"], "Delivery.Street": ["b"], Unknown: ["c"] },
    [": c", "delivery: b", "lines: a"],
  ],
  [
    "Web API 2",
    {
      Message: "The request is invalid.",
      ModelState: { "billing.Shipping": ["a"], "model.Billing.Street": ["b"], model: ["c"] },
    },
    [": c", "shipping: a", "billing.street: b"],
  ],
  [
    "classic MVC",
    {
      Errors: [
        { Key: "Shipping", Message: "a" },
        { Key: "", Message: "b" },
      ],
    },
    [": b", "shipping: a"],
  ],
  ["Kendo", { Data: [], Total: 0, Errors: { Shipping: { errors: ["a"] } } }, ["shipping: a"]],
  [
    "NestJS",
    {
      statusCode: 400,
      error: "Bad Request",
      message: [
        "lines.1.sku must be a string",
        "each value in lines must be unique",
        "billing.No such place.",
        "Sold out.",
      ],
    },
    [
      ": Sold out.",
      "billing: No such place.",
      "lines: each value in lines must be unique",
      "lines[1].sku: sku must be a string",
    ],
  ],
  ["NestJS, grouped", { statusCode: 400, message: { "lines.0.sku": ["a"], "...": ["b"] } }, [": b", "lines[0].sku: a"]],
  ["NestJS, from a schema", { statusCode: 400, message: ["lines.0.sku: a: b"] }, ["lines[0].sku: a: b"]],
  [
    "class-validator's errors as they are",
    {
      message: [
        { property: "shipping", value: "sent", constraints: { isIn: "a", isInt: "b" }, children: [] },
        { property: "lines", children: [{ property: "1", children: [{ property: "sku", constraints: { x: "c" } }] }] },
      ],
    },
    ["shipping: a", "shipping: b", "lines[1].sku: c"],
  ],
  [
    "nested dictionaries",
    { status: 422, errors: { billing: { street: "a" }, lines: { 0: { sku: ["b"] } } } },
    ["billing.street: a", "lines[0].sku: b"],
  ],
  ["a model state as it is", { Shipping: { rawValue: "sent", errors: [] }, Lines: ["a"] }, ["lines: a"]],
  ["paths as lists", { errors: [{ path: ["lines", 1, "sku"], message: "a" }] }, ["lines[1].sku: a"]],
  ["ASP.NET Core Identity", [{ code: "DuplicateUserName", description: "a" }], [": a"]],
  ["an exception", { statusCode: 409, error: "Conflict", message: "a" }, [": a"]],
  ["problem details", { title: "Conflict", detail: "a", status: 409, traceId: "0" }, [": a"]],
  ["text", "a", [": a"]],
  ["JSON as text", '{ "Shipping": ["a"] }', ["shipping: a"]],
  ["Kendo, without errors", { Data: [{ Value: "a" }], Total: 1, Errors: null }, []],
  ["nothing", null, []],
];

describe.each([
  ["Angular", angularDriver],
  ["Knockout", knockoutDriver],
])("%s", (_, driver) => {
  test.each(bodies)("%s", (_, body, expected) => {
    const form = driver(client, model)(order);
    form.applyServerErrors({ Shipping: ["An earlier answer."] });
    form.applyServerErrors(body);
    const isAboutValues = expected.length > 0 && !["an exception", "problem details", "text"].includes(_);
    expect([messagesIn(form), form.isValid()]).toEqual([expected, !isAboutValues]);
  });
});

test("a field named errors is no envelope", () => {
  const awkward = new client.knockout.AwkwardViewModel({ errors: "x" });
  awkward.applyServerErrors({ Errors: ["a"] });
  expect(awkward.errors.messages()).toEqual(["a"]);
});
