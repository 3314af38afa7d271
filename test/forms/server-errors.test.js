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
  ["JSON as text", '{ "Shipping": ["a"] }', ["shipping: a"]],
  ["Kendo, without errors", { Data: [{ Value: "a" }], Total: 1, Errors: null }, []],
  ["FluentValidation, without errors", { isValid: true, errors: [], ruleSetsExecuted: ["default"] }, []],
  ["null", null, []],
  ["undefined", undefined, []],
  [
    "ABP",
    {
      error: {
        code: null,
        message: "Your request is not valid!",
        details: "The following errors were detected during validation.",
        validationErrors: [
          { message: "a", members: ["shipping", "lines[1].sku"] },
          { message: "b", members: [] },
        ],
      },
    },
    [": b", "shipping: a", "lines[1].sku: a"],
  ],
  [
    "FastEndpoints",
    {
      statusCode: 400,
      message: "One or more errors occurred!",
      errors: { "lines[0].Sku": ["a"], generalErrors: ["b"] },
    },
    [": b", "lines[0].sku: a"],
  ],
  [
    "FastEndpoints' problem details",
    { title: "Not valid.", status: 400, detail: "a", errors: [{ name: "lines[0].Sku", reason: "a", code: "c" }] },
    ["lines[0].sku: a"],
  ],
  [
    "RFC 9457",
    {
      errors: [
        { detail: "a", pointer: "#/lines/1/sku" },
        { detail: "b", pointer: "#/gifts/a%2Db/sku" },
        { detail: "c", pointer: "#" },
      ],
    },
    [": c", "lines[1].sku: a", 'gifts["a-b"].sku: b'],
  ],
  ["RFC 7807", { title: "Not valid.", "invalid-params": [{ name: "shipping", reason: "a" }] }, ["shipping: a"]],
  [
    "JSON:API",
    {
      errors: [
        { status: "422", title: "Invalid", detail: "a", source: { pointer: "/data/attributes/billing/street" } },
        { status: "422", title: "b", source: { pointer: "/data" } },
      ],
    },
    [": b", "billing.street: a"],
  ],
  [
    "FluentValidation's result",
    {
      isValid: false,
      errors: [{ propertyName: "Lines[0].Sku", errorMessage: "a", attemptedValue: "sent", severity: 0 }],
      ruleSetsExecuted: ["default"],
    },
    ["lines[0].sku: a"],
  ],
  [
    "the same in snake case",
    { is_valid: false, errors: [{ property_name: "Shipping", error_message: "a" }], rule_sets_executed: ["default"] },
    ["shipping: a"],
  ],
  [
    "a list of ValidationResult",
    [
      { MemberNames: ["Shipping", "Lines"], ErrorMessage: "a" },
      { MemberNames: [], ErrorMessage: "b" },
    ],
    [": b", "shipping: a", "lines: a"],
  ],
  ["a message that mentions a tag", { Shipping: ["<b> is not allowed."] }, ["shipping: <b> is not allowed."]],
  ["a wrong password", { status: 401, errors: { Shipping: ["a"] } }, ["shipping: a"]],
];

const failed = "The request failed. Please try again.";
const trace = "System.InvalidOperationException: No connection.\n   at Shop.Orders.Save() in /src/Orders.cs:line 12";

/** These say nothing of the values, so they leave the form valid. */
const notices = [
  ["text", "a", "a"],
  ["text in JSON", '"a"', "a"],
  ["ABP's business error", { error: { code: "Shop:1", message: "a", validationErrors: null } }, "a"],
  ["a busy server", { title: "Service Unavailable", status: 503 }, "Service Unavailable"],
  ["a rate limit", { statusCode: 429, errors: ["a"] }, "a"],
  ["a 500 that names a field", { status: 500, errors: { Shipping: ["a"] } }, "a"],
  ["JSON:API's 503", { errors: [{ status: "503", title: "a" }] }, "a"],
  ["an unknown shape", { outcome: 7, hints: ["x"] }, failed],
  ["a failure without errors", { success: false, errors: [] }, failed],
  ["an empty response", "", failed],
  ["a number", "502", failed],
  ["an event", new Event("error"), failed],
  ["a page", "<!DOCTYPE html><title>Bad Gateway</title>", failed],
  ["part of a page", "<h1>Bad Gateway</h1>", failed],
  ["a page in problem details", { status: 400, detail: "<html><body>No.</body></html>" }, failed],
  [".NET's stack trace", trace, failed],
  ["Node's stack trace", { message: "Error: no\n    at save (/app/orders.js:3:9)" }, failed],
  ["a stack trace in a list", { errors: [trace] }, failed],
  [
    "the page for developers",
    { title: "System.Exception", detail: "a", status: 500, exception: { details: trace } },
    failed,
  ],
  ["JSON that was cut short", '{"errors":{"Shipping":["a', failed],
  ["a huge text", "word ".repeat(5000), failed],
];

describe.each([
  ["Angular", angularDriver],
  ["Knockout", knockoutDriver],
])("%s", (_, driver) => {
  function shownFor(body) {
    const form = driver(client, model)(order);
    form.applyServerErrors({ Shipping: ["An earlier answer."] });
    form.applyServerErrors(body);
    return [messagesIn(form), form.isValid()];
  }

  test.each(bodies)("%s", (_, body, expected) => {
    expect(shownFor(body)).toEqual([expected, expected.length === 0]);
  });

  test.each(notices)("%s is a notice", (_, body, expected) => {
    expect(shownFor(body)).toEqual([[`: ${expected}`], true]);
  });
});

test.each([
  [503, { errors: { Shipping: ["a"] } }, [": a"], true],
  [500, { status: 400, title: "a" }, [": a"], true],
  [409, "a", [": a"], false],
  [400, "<html><body>No.</body></html>", [`: ${failed}`], true],
  [404, null, [`: ${failed}`], true],
])("the response's own status %i decides whether its body blocks", async (status, body, expected, isValid) => {
  const form = client.angular.createOrderForm(order);
  await client.angular.submitForm(form, () => Promise.reject({ status, error: body }));
  expect([client.angular.messagesOf(form).map((message) => `: ${message}`), form.valid]).toEqual([expected, isValid]);
});

describe("serverErrorsOf", () => {
  const { serverErrorsOf, orderSchema, signUpSchema } = client.js;
  const linesOf = (body) => serverErrorsOf(orderSchema, body).map(({ path, message }) => `${path}: ${message}`);
  const needValues = ["a dictionary's pairs", "places that the form lacks"];

  test.each(bodies.filter(([name]) => !needValues.includes(name)))("%s", (_, body, expected) => {
    expect(linesOf(body).sort()).toEqual([...expected].sort());
  });

  test.each(notices)("%s", (_, body, message) => {
    expect(serverErrorsOf(orderSchema, body)).toEqual([{ path: "", message }]);
  });

  test("a pair that is counted goes on its dictionary", () => {
    expect(linesOf({ "Gifts[1].Value.Sku": ["a"], "Gifts[a-b].Sku": ["b"] })).toEqual([
      "gifts: a",
      'gifts["a-b"].sku: b',
    ]);
  });

  test.each(["UserName", "user_name", "USER-NAME", "Input.UserName", "$.userName", "/userName"])("%s", (key) => {
    expect(serverErrorsOf(signUpSchema, { errors: { [key]: ["a", "a"] } })).toEqual([
      { path: "userName", message: "a" },
    ]);
  });
});

test("a field named errors is no envelope", () => {
  const awkward = new client.knockout.AwkwardViewModel({ errors: "x" });
  awkward.applyServerErrors({ Errors: ["a"] });
  expect(awkward.errors.messages()).toEqual(["a"]);
});
