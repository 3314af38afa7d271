// Compiled, never run: how an application uses the output, and what its compiler must refuse.

import { FormControl, FormGroup } from "@angular/forms";
import { of } from "rxjs";
import {
  addRule,
  createCashForm,
  createCategoryForm,
  createCheckoutForm,
  createLineForm,
  createOrderForm,
  createVisitForm,
  type LineForm,
  lineValidators,
  messagesOf,
  type SubmitResult,
  submitForm,
  toPayload,
} from "./generated/angular/index.js";
import { bindForm, type Line, lineSchema, type Order, orderSchema } from "./generated/js/index.js";
import {
  CashViewModel,
  CategoryViewModel,
  CheckoutViewModel,
  type LineViewModel,
  OrderViewModel,
  VisitViewModel,
} from "./generated/knockout/index.js";

const form = createOrderForm({ lines: [{ sku: "ABC", quantity: null }], delivery: null });
export const row: LineForm = form.controls.lines.add({ sku: "ABD" });
export const quantity: number | null = row.controls.quantity.value;
export const street: string | null | undefined = form.value.billing?.street;
export const sku: string | null | undefined = form.getRawValue().lines[0]?.sku;
export const messages: string[] = messagesOf(form.get("billing.street"));
export const order: Order = toPayload(form);
form.controls.lines.push(createLineForm());
form.controls.gifts.add("first").controls.sku.setValue("ABC");
// @ts-expect-error There is no such field.
createOrderForm({ lnes: [] });
// @ts-expect-error A quantity is a number.
row.controls.quantity.setValue("1");
// @ts-expect-error Only a control that leads back to its own model can be taken away.
form.removeControl("billing");

const category = createCategoryForm();
category.addControl("parent", createCategoryForm({ name: "Books" }));
export const parent: string | null | undefined = category.value.parent?.name;
category.controls.children.add().patchValue({ name: "Novels" });
category.removeControl("parent");

const byHand = new FormGroup({ sku: new FormControl("", lineValidators.sku) });
export const line: Line = toPayload(byHand, lineSchema);
// @ts-expect-error It needs the schema.
toPayload(byHand);

const viewModel = new OrderViewModel({ lines: [{ sku: "ABC" }] });
export const added: LineViewModel = viewModel.lines.add();
export const error: string | null = added.sku.error();
export const sent: Order = viewModel.toPayload();
export class Page extends CategoryViewModel {
  readonly title = this.parent()?.name();
}
// @ts-expect-error A quantity is a number.
added.quantity("1");

addRule(lineSchema, { name: "even", field: "quantity", check: (value) => ((value ?? 0) % 2 ? "Take pairs." : null) });
// @ts-expect-error There is no such field.
addRule(lineSchema, { name: "even", field: "count", check: () => null });

export function bind(element: HTMLFormElement): void {
  bindForm(element, orderSchema, { onSubmit: (payload) => payload.lines?.length });
}

const checkout = createCheckoutForm({ payment: { kind: "card", number: 4 } });
checkout.setControl("payment", createCashForm());
checkout.controls.refunds.add({ kind: 2 }).controls.note.setValue("paid");
// @ts-expect-error No model has this discriminator.
checkout.controls.refunds.add({ kind: "cheque" });
new CheckoutViewModel().payment(new CashViewModel());

const visit = createVisitForm({ born: new Date(), startsAt: "2030-05-06T16:00:00Z" });
visit.controls.born.setValue(new Date());
visit.patchValue({ joined: { toJSON: () => "2020-03-04T00:00:00.000Z" } });
export const born: string | null = visit.controls.born.value;
export const saving: Promise<SubmitResult<number>> = submitForm(visit, (payload) => of(payload.title.length));
new VisitViewModel().born(new Date());
export const day: string | null = new VisitViewModel().born();
// @ts-expect-error A number is no date.
visit.controls.born.setValue(1);
