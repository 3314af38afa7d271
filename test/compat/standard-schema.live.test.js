// The Standard Schema export in two libraries that take one.
import "reflect-metadata";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { StandardSchemaValidationPipe } from "@nestjs/common";
import { describe, expect, test } from "vitest";
import { loadForms } from "../forms/support/load.js";
import { projectUsing } from "./packages.js";

const { js, angular } = await loadForms("Shop.cs", ["angular"]);
const project = await projectUsing("react-hook-form", {
  "libraries.js": `export { createFormControl } from "react-hook-form";
export { standardSchemaResolver } from "@hookform/resolvers/standard-schema";`,
});
const { createFormControl, standardSchemaResolver } = await import(pathToFileURL(join(project, "libraries.js")).href);

const valid = { billing: { street: "High Street" }, lines: [{ sku: "ABC" }] };
const invalid = { billing: {}, lines: [{ sku: "ABC" }, { sku: "ABD", quantity: 0 }] };
const messages = ["The Street field is required.", "The field Quantity must be between 1 and 99."];

describe("react-hook-form", () => {
  function submit(defaultValues) {
    const { handleSubmit } = createFormControl({ defaultValues, resolver: standardSchemaResolver(js.orderSchema) });
    return new Promise((resolve) =>
      handleSubmit(
        (values) => resolve({ values }),
        (errors) => resolve({ errors }),
      )(),
    );
  }

  test("submits a valid value as it is", async () => {
    expect(await submit(valid)).toEqual({ values: valid });
  });

  test("puts each message on its field", async () => {
    const { errors } = await submit(invalid);
    expect([errors.billing.street.message, errors.lines[1].quantity.message]).toEqual(messages);
  });
});

describe("NestJS's StandardSchemaValidationPipe", () => {
  const receive = (body) =>
    new StandardSchemaValidationPipe().transform(body, { type: "body", schema: js.orderSchema });

  test("passes a valid body on as it is", async () => {
    expect(await receive(valid)).toEqual(valid);
  });

  test("refuses an invalid one with a body whose messages a form can place", async () => {
    const refusal = await receive(invalid).catch((exception) => exception);
    const form = angular.createOrderForm({ ...valid, lines: [{ sku: "ABC" }, { sku: "ABD" }] });
    angular.applyServerErrors(form, refusal.getResponse());
    const shown = ["billing.street", "lines.1.quantity"].flatMap((path) => angular.messagesOf(form.get(path)));
    expect([refusal.getStatus(), shown]).toEqual([400, messages]);
  });
});
