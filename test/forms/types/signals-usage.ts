// Compiled, never run: how an application uses signal forms, and what its compiler must refuse.
import { signal } from "@angular/core";
import { apply, form, required } from "@angular/forms/signals";
import { emptyLine, emptyOrder, messagesOf, orderFormSchema, toPayload } from "./generated/angular-signals/index.js";
import type { Line, Order } from "./generated/js/index.js";

const order = form(signal(emptyOrder({ lines: [{ sku: "ABC" }] })), (path) => {
  apply(path, orderFormSchema);
  required(path.delivery.street);
});
order.lines().value.update((lines) => [...lines, emptyLine()]);
export const floor: number | null = order.billing.floor().value();
export const messages: string[] = messagesOf(order.lines[0]?.sku);
export const sent: Order = toPayload(order);
export const rows: Line[] = Array.from(order.lines, (line) => toPayload(line));
// @ts-expect-error The payload is an order.
export const count: number = toPayload(order);
// @ts-expect-error A text input holds no null.
order.billing.street().value.set(null);
// @ts-expect-error The schema is for another model.
form(signal(emptyLine()), orderFormSchema);
