import { describe, expect, test } from "vitest";
import { angularJsDriver } from "./support/angularjs-driver.js";
import { angularDriver, knockoutDriver } from "./support/drivers.js";
import { loadForms, targets } from "./support/load.js";
import { messagesIn } from "./support/promise.js";
import { signalForm, signalsDriver } from "./support/signals.js";

const client = await loadForms("Checkout.cs", targets.slice(1));
const { angular, js, knockout, program, signals } = client;
const cash = { kind: 2, note: null };

describe.each([
  ["Angular", angularDriver],
  ["Signal forms", signalsDriver],
  ["AngularJS", angularJsDriver],
  ["Knockout", knockoutDriver],
])("%s", (_, driver) => {
  const open = (name, initial) =>
    driver(
      client,
      program.models.find((model) => model.name === name),
    )(initial);

  test("the form of a derived model sends its discriminator first", () => {
    const form = open("Card", { number: 4 });
    expect(JSON.stringify(form.payload())).toMatch(/^{"kind":"card",/);
    expect([form.isValid(), js.validatePayment(form.payload()).valid]).toEqual([true, true]);
  });

  test("no discriminator is sent for a model that would refuse it", () => {
    expect(open("Voucher").payload()).toEqual({ note: null });
  });

  test("the discriminator in the data chooses the fields", () => {
    const form = open("Checkout", { payment: { kind: 2 }, refunds: [{ kind: 2 }, { note: "a", kind: "card" }] });
    expect(messagesIn(form)).toEqual(["refunds[1].number: The Number field is required."]);
    expect(form.isValid()).toBe(false);
    form
      .parts()
      .find(({ path }) => path.at(-1) === "number")
      .set("4");
    expect(form.payload()).toEqual({ payment: cash, refunds: [cash, { kind: "card", note: "a", number: 4 }] });
    expect([form.isValid(), js.validateCheckout(form.payload()).valid]).toEqual([true, true]);
  });

  test("an abstract model is not valid", () => {
    expect(open("Checkout", { refunds: [{}] }).isValid()).toBe(false);
  });
});

describe("a card is exchanged for cash", () => {
  const initial = { payment: { kind: "card" } };
  const paid = [true, { payment: cash, refunds: [] }];

  test("Angular", () => {
    const form = angular.createCheckoutForm(initial);
    expect(form.valid).toBe(false);
    form.setControl("payment", angular.createCashForm());
    expect([form.valid, angular.toPayload(form)]).toEqual(paid);
  });

  test("Signal forms", () => {
    const form = signalForm(signals.emptyCheckout(initial), signals.checkoutFormSchema);
    expect(form().valid()).toBe(false);
    form.payment().value.set(signals.emptyCash());
    expect([form().valid(), signals.toPayload(form)]).toEqual(paid);
  });

  test("Knockout", () => {
    const checkout = new knockout.CheckoutViewModel(initial);
    expect(checkout.payment()).toBeInstanceOf(knockout.CardViewModel);
    checkout.payment(new knockout.CashViewModel());
    expect([checkout.isValid(), checkout.toPayload()]).toEqual(paid);
  });
});
