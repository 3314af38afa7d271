import ko from "knockout";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { loadForms } from "./support/load.js";

const { knockout } = await loadForms("Shop.cs");
const { AddressViewModel, LineViewModel, LoginViewModel, OrderViewModel, SignUpViewModel, messagesOf } = knockout;
const { knockout: nest } = await loadForms("booking.ts");

const order = { billing: { street: "High Street", floor: 0 }, lines: [{ sku: "ABC" }] };

describe.each([
  ["alone", () => {}],
  // Last, since the library changes Knockout for good.
  ["beside knockout.validation", () => import("knockout.validation")],
])("%s", (_, load) => {
  beforeAll(load);

  test("three spaces are no name, in the server's words", () => {
    const login = new LoginViewModel({ password: "secret" });
    expect([login.userName.isModified(), login.userName.limits]).toEqual([false, { required: true, minLength: 3 }]);
    login.userName("   ");
    expect([login.userName.error(), login.userName.isModified()]).toEqual(["The UserName field is required.", true]);
    login.userName("ann");
    expect([login.userName.error(), login.userName.isValid(), login.isValid()]).toEqual([null, true, true]);
  });

  test("rows are judged however they were added, and not once they are destroyed", () => {
    const viewModel = new OrderViewModel(order);
    const isValid = ko.computed(() => viewModel.isValid());
    const row = new LineViewModel();
    viewModel.lines.push(row);
    expect([row.sku.error(), isValid()]).toEqual(["The Sku field is required.", false]);
    viewModel.lines.destroy(row);
    expect([viewModel.toPayload().lines.length, isValid()]).toEqual([1, true]);
    viewModel.coupons.push("x");
    expect([viewModel.coupons.error(), isValid()]).toEqual(["The field Coupons must be a whole number.", false]);
    viewModel.coupons([ko.observable("1")]);
    viewModel.coupons.add()("2");
    expect([viewModel.toPayload().coupons, isValid()]).toEqual([[1, 2], true]);
  });

  test("what follows the verdict or the messages does not hear of an edit that changes neither", () => {
    const viewModel = new OrderViewModel(order);
    const read = vi.fn(() => [viewModel.isValid(), knockout.isValidating(viewModel), messagesOf(viewModel)]);
    const shown = ko.computed(read);
    viewModel.lines()[0].sku("ABD");
    expect(read).toHaveBeenCalledTimes(1);
    viewModel.gifts.add("first");
    expect(shown()).toEqual([false, false, ["The Sku field is required."]]);
  });

  test("the application's subscriber to a list gets the verdict with the row that it is told of", () => {
    const viewModel = new OrderViewModel(order);
    const told = [];
    viewModel.lines.subscribe(() => told.push(viewModel.isValid()));
    ko.computed(() => viewModel.isValid());
    viewModel.lines.remove(viewModel.lines.add());
    expect(told).toEqual([false, true]);
  });

  test("a nested object can be taken away and put back", () => {
    const viewModel = new OrderViewModel(order);
    const billing = viewModel.billing();
    viewModel.billing(null);
    billing.applyServerErrors("No such place.");
    expect(billing.$model.error()).toBe("No such place.");
    expect(messagesOf(viewModel)).toEqual(["The Billing field is required."]);
    viewModel.billing(new AddressViewModel(order.billing));
    expect(viewModel.isValid()).toBe(true);
    viewModel.delivery(new AddressViewModel());
    expect(messagesOf(viewModel)).toEqual(["The Street field is required.", "The Floor field is required."]);
  });

  test("the required marker follows a condition", () => {
    const booking = new nest.BookingViewModel();
    const markers = ko.computed(() => [booking.vatNumber.isRequired(), booking.contact().name.isRequired()]);
    expect(markers()).toEqual([false, false]);
    booking.isCompany(true);
    expect(markers()).toEqual([true, true]);
  });

  test("a server's error shows at once, and goes with its value", () => {
    const viewModel = new OrderViewModel(order);
    const { sku } = viewModel.lines()[0];
    viewModel.applyServerErrors({ errors: { "Lines[0].Sku": ["Unknown {0}."], "": ["Try again."] } });
    expect([sku.error(), sku.isModified(), viewModel.$model.error()]).toEqual(["Unknown {0}.", true, "Try again."]);
    sku("ABD");
    expect(viewModel.isValid()).toBe(true);
  });

  test("a remote rule keeps it from being valid until it is answered; disposing abandons the question", async () => {
    const request = vi.fn(async () => false);
    const signUp = new SignUpViewModel(
      { userName: "ann", password: "a", confirm: "a", terms: true },
      { request, debounce: 0 },
    );
    expect([signUp.userName.isValidating(), signUp.isValid()]).toEqual([true, false]);
    await vi.waitUntil(() => !knockout.isValidating(signUp));
    expect(signUp.userName.error()).toBe("That name is taken.");
    signUp.userName("bob");
    signUp.dispose();
    signUp.userName("eve");
    await new Promise((resolve) => setTimeout(resolve, 5));
    expect([request.mock.calls.length, signUp.toPayload().userName]).toEqual([1, "bob"]);
  });

  test("under deferred updates, the payload is current at once", () => {
    ko.options.deferUpdates = true;
    onTestFinished(() => Object.assign(ko.options, { deferUpdates: false }));
    const login = new LoginViewModel({ userName: "ann" });
    login.password("secret");
    expect([login.toPayload().password, login.isValid()]).toEqual(["secret", true]);
    const viewModel = new OrderViewModel(order);
    ko.computed(() => viewModel.isValid());
    viewModel.lines.add();
    expect(viewModel.isValid()).toBe(false);
  });

  test("a field named like a method gets a trailing underscore, and keeps its name in the payload", () => {
    const given = JSON.parse('{ "isValid": "a", "errors": "b", "constructor": "c", "default": "d", "__proto__": "e" }');
    const awkward = new knockout.AwkwardViewModel(given);
    expect([awkward.isValid_(), awkward.errors(), awkward.constructor(), awkward.isValid()]).toEqual([
      "a",
      "b",
      "c",
      true,
    ]);
    expect(JSON.stringify(awkward.toPayload())).toBe(JSON.stringify(given));
  });
});

describe("knockout.validation", () => {
  test("groups see every error once, at any depth and in rows added later", () => {
    const viewModel = new OrderViewModel({ ...order, lines: [] });
    const errors = ko.validation.group(viewModel, { deep: true, live: true });
    expect(errors()).toEqual([viewModel.lines.error()]);
    const row = viewModel.lines.add();
    errors.showAllMessages();
    expect([errors(), row.sku.isModified()]).toEqual([["The Sku field is required."], true]);
  });

  test("its own rules are untouched, and can be added to a field", () => {
    ko.validation.registerExtenders();
    expect(ko.observable("").extend({ required: true }).error()).toBe("This field is required.");
    const login = new LoginViewModel({ userName: "annabel", password: "secret" });
    login.userName.extend({ maxLength: 4 });
    expect([messagesOf(login), login.isValid()]).toEqual([["Please enter no more than 4 characters."], false]);
  });
});

test("of two models that claim one name, the one that has it keeps it", () => {
  expect(Object.keys(new knockout.ProfileViewModel())).toEqual(["$model", "b"]);
  expect(Object.keys(new knockout.ProfileViewModel2())).toEqual(["$model", "a"]);
});
