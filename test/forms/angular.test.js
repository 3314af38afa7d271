import "@angular/compiler";
import { computed } from "@angular/core";
import { FormControl, FormGroup, Validators } from "@angular/forms";
import { describe, expect, test, vi } from "vitest";
import { loadForms } from "./support/load.js";

const { angular, js } = await loadForms("Shop.cs");
const { applyServerErrors, createLineForm, createOrderForm, messagesOf, toPayload } = angular;
const { angular: nest } = await loadForms("booking.ts");

const order = { billing: { street: "High Street", floor: 0 }, lines: [{ sku: "ABC" }] };

function emissionsOf(observable) {
  const emitted = [];
  observable.subscribe((value) => emitted.push(value));
  return emitted;
}

describe("errors", () => {
  test("three spaces are no name, in the server's words", () => {
    const form = angular.createLoginModelForm({ userName: "   ", password: "secret" });
    expect(form.controls.userName.errors).toEqual({ required: true });
    expect(messagesOf(form.controls.userName)).toEqual(["The UserName field is required."]);
    form.controls.userName.setValue("ann");
    expect(form.valid).toBe(true);
  });

  test.each([
    ["sku", "ABCDEFG", Validators.maxLength(6)],
    ["sku", "AB", Validators.minLength(3)],
    ["sku", "", Validators.required],
    ["quantity", 0, Validators.min(1)],
    ["quantity", "100", Validators.max(99)],
  ])("%s = %j has the error that Angular's own validator gives", (name, value, builtIn) => {
    const control = createLineForm({ [name]: value }).controls[name];
    expect(control.errors).toEqual(builtIn(control));
  });

  test("patterns and e-mail addresses have Angular's keys, and other rules their own names", () => {
    expect(createLineForm({ sku: "abc" }).controls.sku.errors).toEqual({
      pattern: { requiredPattern: "[A-Z]+", actualValue: "abc" },
    });
    const { email, confirm } = angular.createSignUpForm({ email: "x", password: "a", confirm: "b" }).controls;
    expect(email.errors).toEqual({ email: true });
    expect(confirm.errors).toEqual({ compare: { message: "'Password again' and 'Password' do not match." } });
  });

  test("a blank input is required before all else, and never too long", () => {
    const { name } = nest.createVenueForm().controls;
    expect(Object.keys(name.errors)).toEqual(["required", "isString"]);
    expect(nest.messagesOf(name)).toEqual([
      "name should not be empty",
      "name must be a string",
      "name must be shorter than or equal to 4 characters",
    ]);
    name.setValue("Albert Hall");
    expect(Object.keys(name.errors)).toEqual(["maxlength"]);
  });

  test("two errors under one key both keep their messages", () => {
    const { sku } = createLineForm({ sku: "A" }).controls;
    expect(Object.keys(sku.errors)).toEqual(["minlength"]);
    expect(messagesOf(sku)).toEqual(js.validateLine({ sku: "A" }).errors.map(({ message }) => message));
    expect(messagesOf(sku)).toHaveLength(2);
  });

  test("the application's own validators stay, with their messages", () => {
    const { sku } = createLineForm({ sku: "ABC" }).controls;
    sku.addValidators(() => ({ reserved: { message: "Reserved." } }));
    sku.updateValueAndValidity();
    expect(messagesOf(sku)).toEqual(["Reserved."]);
  });

  test("a signal that reads the messages follows them", () => {
    const form = createLineForm({ sku: "ABC" });
    const messages = computed(() => messagesOf(form.controls.sku));
    expect(messages()).toEqual([]);
    applyServerErrors(form, { Sku: ["Unknown."] });
    expect(messages()).toEqual(["Unknown."]);
    form.controls.sku.disable({ emitEvent: false });
    expect(messages()).toEqual([]);
    form.controls.sku.enable({ emitEvent: false });
    expect(messages()).toEqual(["Unknown."]);
    form.controls.sku.setErrors({ reserved: "Reserved." });
    expect(messages()).toEqual(["Reserved."]);
  });
});

describe("rules that read other fields", () => {
  test("a sibling is rechecked, and tells of its status but of no value", () => {
    const form = angular.createSignUpForm({ password: "a", confirm: "a" });
    const { password, confirm } = form.controls;
    const [statuses, values] = [emissionsOf(confirm.statusChanges), emissionsOf(confirm.valueChanges)];
    password.setValue("b");
    password.setValue("a", { emitEvent: false });
    expect([statuses, values, confirm.status]).toEqual([["INVALID"], [], "VALID"]);
  });

  test("the required marker follows a condition, in rows added later too", () => {
    const form = nest.createBookingForm();
    const { age, guardian } = form.controls.guests.add({ name: "Ann", age: 30 }).controls;
    expect([guardian.hasValidator(Validators.required), form.valid]).toEqual([false, true]);
    age.setValue("9");
    expect([guardian.hasValidator(Validators.required), form.valid]).toEqual([true, false]);
    age.setValue("19");
    expect([guardian.hasValidator(Validators.required), form.valid]).toEqual([false, true]);
  });

  test("nested rules count only while the server would enter them", () => {
    const form = nest.createBookingForm({ vatNumber: "1" });
    const { name } = form.controls.contact.controls;
    expect([name.errors, form.valid]).toEqual([null, true]);
    form.controls.isCompany.setValue(true);
    expect([nest.messagesOf(name), name.hasValidator(Validators.required)]).toEqual([
      ["name should not be empty"],
      true,
    ]);
    form.controls.isCompany.setValue(false);
    expect([name.errors, form.valid]).toEqual([null, true]);
    expect(createOrderForm({ ...order, previous: { floor: 1 } }).valid).toBe(true);
  });
});

describe("structure", () => {
  test("defaults and read-only fields are in the payload; what is optional and untouched is not", () => {
    const form = createOrderForm(order);
    expect(form.controls.number.disabled).toBe(true);
    expect(toPayload(form)).toEqual({
      ...{ number: "draft", shipping: 1, billing: order.billing, delivery: null, previous: null },
      ...{ lines: [{ sku: "ABC", quantity: 1 }], coupons: null, gifts: {} },
    });
    expect(form.valid).toBe(true);
  });

  test("an optional object is absent while its inputs are blank, unless told", () => {
    const form = createOrderForm(order);
    const { delivery } = form.controls;
    delivery.controls.street.setValue("Mill Lane");
    expect([delivery.controls.floor.errors, form.valid]).toEqual([{ required: true }, false]);
    delivery.controls.street.setValue("");
    expect([toPayload(form).delivery, form.valid]).toEqual([null, true]);
    angular.setPresent(delivery, true);
    expect([toPayload(form).delivery, form.valid]).toEqual([{ street: null, floor: null }, false]);
  });

  test("a list shows its own error beside those of its rows, however they were added", () => {
    const form = createOrderForm({ ...order, lines: [] });
    const { lines, coupons } = form.controls;
    expect(lines.errors).toEqual({ minlength: { requiredLength: 1, actualLength: 0 } });
    lines.push(createLineForm({ sku: "ABC" }));
    coupons.push(new FormControl("x"));
    expect([lines.valid, messagesOf(coupons.at(0))]).toEqual([true, ["The field Coupons must be a whole number."]]);
    coupons.at(0).setValue("7");
    expect([toPayload(form).coupons, form.valid]).toEqual([[7], true]);
  });

  test("a dictionary takes any key", () => {
    const form = createOrderForm(order);
    const keys = ["constructor", "__proto__", "hasOwnProperty"];
    for (const key of keys) form.controls.gifts.add(key, { sku: "ABC" });
    expect([Object.keys(toPayload(form).gifts), form.valid]).toEqual([keys, true]);
    form.get("gifts.hasOwnProperty.sku").setValue("");
    expect(form.valid).toBe(false);
    form.reset();
    expect(Object.values(toPayload(form).gifts)).toEqual(keys.map(() => ({ sku: "ABC", quantity: 1 })));
  });

  test("the errors of a disabled control fall to its group, since it is still sent", () => {
    const form = createLineForm({ sku: "ABC" });
    form.controls.quantity.disable();
    form.controls.quantity.setValue(0);
    expect([form.valid, messagesOf(form)]).toEqual([false, ["The field Quantity must be between 1 and 99."]]);
  });

  test("a model that holds itself is made as deep as it is given", () => {
    const form = angular.createCategoryForm({ name: "a", parent: { name: "b" } });
    expect(form.get("parent.parent")).toBe(null);
    form.controls.parent.addControl("parent", angular.createCategoryForm());
    expect([form.get("parent.parent.name").errors, form.valid]).toEqual([{ required: true }, false]);
    form.removeControl("parent");
    expect([toPayload(form), form.valid]).toEqual([{ name: "a", parent: null, children: [] }, true]);
  });

  test("a row that is moved keeps its errors, and its place in the payload", () => {
    const form = createOrderForm({ ...order, lines: [{ sku: "ABC" }, { sku: "ABD" }] });
    const { lines } = form.controls;
    applyServerErrors(form, { "Lines[1].Sku": ["Sold out."] });
    const row = lines.at(1);
    lines.removeAt(1);
    expect(form.valid).toBe(true);
    lines.insert(0, row);
    row.controls.quantity.setValue(0);
    expect(toPayload(form).lines.map(({ sku }) => sku)).toEqual(["ABD", "ABC"]);
    expect([messagesOf(row.controls.sku), row.controls.quantity.valid]).toEqual([["Sold out."], false]);
  });

  test("a server's errors wait while the form is disabled, and go with a reset", () => {
    const form = createOrderForm(order);
    form.disable();
    const errors = { "": ["A."], Lines: ["B."], "Lines[0].Sku": ["C."], Gifts: ["D."] };
    applyServerErrors(form, { errors });
    form.enable();
    const shown = () => [form, ...["lines", "lines.0.sku", "gifts"].map((path) => form.get(path))].flatMap(messagesOf);
    expect(shown()).toEqual(["A.", "B.", "C.", "D."]);
    form.reset();
    expect([shown(), form.valid]).toEqual([[], true]);
  });

  test("patching and resetting keep the verdict", () => {
    const form = createOrderForm(order);
    form.patchValue({ lines: [{ quantity: 0 }], delivery: { street: "Mill Lane" } });
    expect([form.get("lines.0.quantity").valid, form.get("delivery.floor").valid]).toEqual([false, false]);
    form.reset();
    expect([toPayload(form), form.valid]).toEqual([toPayload(createOrderForm(order)), true]);
  });
});

test("a remote rule holds the form pending until it is answered", async () => {
  const request = async ({ data }) => data.UserName !== "ann";
  const form = angular.createSignUpForm({ password: "a", confirm: "a", terms: true }, { request, debounce: 0 });
  const statuses = emissionsOf(form.statusChanges);
  form.controls.userName.setValue("ann");
  await vi.waitUntil(() => !form.pending);
  expect(messagesOf(form.controls.userName)).toEqual(["That name is taken."]);
  form.controls.userName.setValue("bob");
  await vi.waitUntil(() => !form.pending);
  expect(statuses).toEqual(["PENDING", "INVALID", "PENDING", "VALID"]);
});

test("a group waits for the answer about a disabled control, and then shows it", async () => {
  const signUp = { userName: "ann", password: "a", confirm: "a", terms: true };
  const form = angular.createSignUpForm(signUp, { request: async () => false, debounce: 0 });
  form.controls.userName.disable();
  expect(form.status).toBe("PENDING");
  await vi.waitUntil(() => !form.pending);
  expect([form.status, messagesOf(form)]).toEqual(["INVALID", ["That name is taken."]]);
});

describe.each([
  ["generated", () => createLineForm({ sku: "ABC" })],
  ["written by hand", () => new FormGroup({ sku: new FormControl("ABC"), quantity: new FormControl(1) })],
])("a server's error in a form that is %s", (_, create) => {
  test("outlives rechecks and other edits, and goes with its value", () => {
    const form = create();
    const { sku, quantity } = form.controls;
    applyServerErrors(form, { errors: { Sku: ["Unknown."], "": ["Try again."] } });
    expect([messagesOf(form), sku.touched]).toEqual([["Try again."], true]);
    sku.updateValueAndValidity();
    quantity.setValue(2);
    expect([messagesOf(sku), messagesOf(form), form.valid]).toEqual([["Unknown."], [], false]);
    sku.setValue("ABD");
    sku.setValue("ABC");
    expect(form.valid).toBe(true);
  });
});

describe("a form written by hand", () => {
  const { signUpValidators, lineValidators } = angular;

  test("a control without a parent has its own rules, and the required marker", () => {
    const control = new FormControl("abc", lineValidators.sku);
    expect([Object.keys(control.errors), control.hasValidator(Validators.required)]).toEqual([["pattern"], true]);
    expect(new FormControl("", lineValidators.quantity).errors).toEqual({ required: true });
    expect(new FormControl("x", signUpValidators.confirm).errors).toBe(null);
    expect(new FormControl("", signUpValidators.email).errors).toBe(null);
  });

  test("a rule follows the sibling that it reads", () => {
    const password = new FormControl("a", signUpValidators.password);
    const form = new FormGroup({ password, confirm: new FormControl("", signUpValidators.confirm) });
    form.controls.confirm.setValue("b");
    expect(form.valid).toBe(false);
    password.setValue("b");
    expect(form.valid).toBe(true);
  });

  test("a control with which our rules find no fault is left to the application's own", () => {
    const ask = vi.fn(async () => null);
    const form = new FormGroup({ sku: new FormControl("ABC", lineValidators.sku, ask) });
    form.controls.sku.setErrors({ reserved: true });
    angular.recheckOpenForms();
    expect([form.controls.sku.errors, ask.mock.calls.length]).toEqual([{ reserved: true }, 1]);
  });

  test("a server's error stays on a control that holds a date", () => {
    const form = new FormGroup({ day: new FormControl(new Date(2030, 0, 5)) });
    applyServerErrors(form, { Day: ["Closed."] });
    form.controls.day.updateValueAndValidity();
    expect(messagesOf(form.controls.day)).toEqual(["Closed."]);
    form.controls.day.setValue(new Date(2030, 0, 6));
    expect(form.valid).toBe(true);
  });

  test("a rule that is added reaches it, and the group does not repeat its message", () => {
    const form = new FormGroup({ quantity: new FormControl(1) }, angular.modelValidator(js.lineSchema));
    form.addControl("sku", new FormControl("ABC", lineValidators.sku));
    const undo = angular.addRule(js.lineSchema, { name: "closed", field: "sku", check: () => "Closed." });
    const shown = [messagesOf(form.controls.sku), messagesOf(form), form.valid];
    undo();
    expect([shown, form.valid]).toEqual([[["Closed."], [], false], true]);
  });

  test("the group's validator shows what its controls do not", () => {
    const controls = { sku: new FormControl("", lineValidators.sku), quantity: new FormControl("0") };
    const form = new FormGroup(controls, angular.modelValidator(js.lineSchema));
    expect(messagesOf(form)).toEqual(["The field Quantity must be between 1 and 99."]);
    expect(toPayload(form, js.lineSchema)).toEqual({ sku: null, quantity: 0 });
  });
});

test("fields may be named like members of any object", () => {
  const given = JSON.parse('{ "isValid": "a", "errors": "b", "constructor": "c", "default": "d", "__proto__": "e" }');
  const form = angular.createAwkwardForm(given);
  expect([JSON.stringify(toPayload(form)), form.valid]).toEqual([JSON.stringify(given), true]);
  expect(messagesOf(angular.createAwkwardForm().get("constructor"))).toEqual(["The Constructor field is required."]);
  form.reset();
  expect(JSON.stringify(toPayload(form))).toBe(JSON.stringify(given));
});

test("a field may be named hasOwnProperty", async () => {
  const { angular: names } = await loadForms("Names.cs", ["angular"]);
  const form = names.createEstateForm();
  expect(names.messagesOf(form.get("buyer.hasOwnProperty"))).toEqual(["The HasOwnProperty field is required."]);
  form.patchValue({ buyer: { hasOwnProperty: "yes" } });
  expect([names.toPayload(form).buyer.hasOwnProperty, form.valid]).toEqual(["yes", true]);
});
