import "@angular/compiler";
import { computed } from "@angular/core";
import { apply, applyEach, disabled, hidden, submit, validate } from "@angular/forms/signals";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { loadForms } from "./support/load.js";
import { bareInjector, signalForm } from "./support/signals.js";

const { signals, js } = await loadForms("Shop.cs", ["angular-signals"]);
const { signals: nest } = await loadForms("booking.ts", ["angular-signals"]);
const { applyServerErrors, emptyLine, emptyOrder, lineFormSchema, messagesOf, orderFormSchema, toPayload } = signals;

const order = { billing: { street: "High Street", floor: 0 }, lines: [{ sku: "ABC" }] };

const lineForm = (initial, schema = lineFormSchema) => signalForm(emptyLine(initial), schema);
const orderForm = (initial) => signalForm(emptyOrder({ ...order, ...initial }), orderFormSchema);
const errorsOf = (field) =>
  field()
    .errors()
    .map(({ fieldTree, message, ...details }) => details);

describe("errors", () => {
  test.each([
    ["sku", "   ", { kind: "required" }],
    ["sku", "ABCDEFG", { kind: "maxLength", maxLength: 6 }],
    ["sku", "AB", { kind: "minLength", minLength: 3 }],
    ["sku", "abc", { kind: "pattern" }],
    ["quantity", 0, { kind: "min", min: 1 }],
    ["quantity", 100, { kind: "max", max: 99 }],
  ])("%s = %j has Angular's own kind, and the server's words", (name, value, details) => {
    const form = lineForm({ sku: "ABC", [name]: value });
    expect(errorsOf(form[name])[0]).toEqual(details);
    expect(messagesOf(form[name])).toEqual(js.validateLine(toPayload(form)).errors.map(({ message }) => message));
  });

  test("an error stays the same object while other fields change", () => {
    const form = lineForm();
    const before = form.sku().errors();
    form.quantity().value.set(2);
    expect([before.length, form.sku().errors()[0] === before[0]]).toEqual([1, true]);
  });

  test.each(Object.entries({ hidden, disabled }))("those of a %s field fall to its parent", (_, passOver) => {
    const form = lineForm({}, (line) => {
      apply(line, lineFormSchema);
      passOver(line.sku, () => true);
    });
    expect([form().valid(), messagesOf(form)]).toEqual([false, ["The Sku field is required."]]);
  });

  test("the schema can be applied to the rows of a larger form, beside the application's own rules", () => {
    const form = signalForm({ rows: [emptyLine({ sku: "ABC" }), emptyLine()] }, ({ rows }) => {
      applyEach(rows, lineFormSchema);
      applyEach(rows, ({ sku }) => validate(sku, () => ({ kind: "closed", message: "Closed." })));
    });
    expect([...form.rows].map(({ sku }) => messagesOf(sku))).toEqual([
      ["Closed."],
      ["The Sku field is required.", "Closed."],
    ]);
    expect(toPayload(form.rows[0])).toEqual({ sku: "ABC", quantity: 1 });
    expect(() => toPayload(form)).toThrow("toPayload takes a form with a generated schema");
  });
});

describe("metadata", () => {
  test("the required marker follows a condition, in rows added later too", () => {
    const form = signalForm(nest.emptyBooking(), nest.bookingFormSchema);
    form.guests().value.update((guests) => [...guests, nest.emptyGuest({ name: "Ann", age: 30 })]);
    const { age, guardian } = form.guests[0];
    expect([guardian().required(), form().valid()]).toEqual([false, true]);
    age().value.set(9);
    expect([guardian().required(), form().valid()]).toEqual([true, false]);
    expect(form.isCompany().required()).toBe(false);
  });

  test("a number has its range, and a read-only field its state", () => {
    const form = orderForm();
    const { min, max } = form.lines[0].quantity();
    expect([min(), max(), form.number().readonly()]).toEqual([1, 99, true]);
  });
});

describe("structure", () => {
  test("inputs hold what native elements take, and the payload what the server does", () => {
    const blank = { street: "", floor: null };
    expect(emptyOrder()).toEqual({
      ...{ number: "draft", shipping: "1", billing: blank, delivery: blank, previous: blank },
      ...{ lines: [], coupons: [], gifts: {} },
    });
    expect(toPayload(orderForm())).toEqual({
      ...{ number: "draft", shipping: 1, billing: order.billing, delivery: null, previous: null },
      ...{ lines: [{ sku: "ABC", quantity: 1 }], coupons: null, gifts: {} },
    });
  });

  test("an optional object is absent while its inputs are blank, unless told", () => {
    const form = orderForm();
    const delivery = computed(() => toPayload(form).delivery);
    expect([delivery(), form().valid()]).toEqual([null, true]);
    signals.setPresent(form.delivery, true);
    expect([delivery(), form().valid()]).toEqual([{ street: null, floor: null }, false]);
  });

  test("a model that holds itself has fields as deep as its value", () => {
    const form = signalForm(signals.emptyCategory({ name: "a", parent: { name: "b" } }), signals.categoryFormSchema);
    expect([form.parent.parent, form().valid()]).toEqual([undefined, true]);
    form.parent().value.update((parent) => ({ ...parent, parent: signals.emptyCategory() }));
    expect(messagesOf(form.parent.parent.name)).toEqual(["The Name field is required."]);
  });

  test("fields may be named like members of any object", () => {
    const given = JSON.parse('{ "isValid": "a", "errors": "b", "constructor": "c", "default": "d", "__proto__": "e" }');
    const form = signalForm(signals.emptyAwkward(given), signals.awkwardFormSchema);
    expect([JSON.stringify(toPayload(form)), form().valid()]).toEqual([JSON.stringify(given), true]);
    form.constructor().value.set("");
    expect(messagesOf(form.constructor)).toEqual(["The Constructor field is required."]);
  });
});

test("a field named hasOwnProperty, which Angular cannot edit, is warned of", async () => {
  const { diagnostics, signals: names } = await loadForms("Names.cs", ["angular-signals"]);
  expect(diagnostics.map(({ code, source }) => [code, source.line])).toEqual([["signals-field-name", 13]]);
  const form = signalForm(names.emptyBuyer(), () => {});
  Reflect.get(form, "hasOwnProperty")().value.set("yes");
  expect(() => form().valid()).toThrow("hasOwnProperty is not a function");
});

describe("an edit", () => {
  test("does not read the other rows, or have their fields validated again", () => {
    const form = orderForm({ lines: [{ sku: "ABC" }, {}] });
    const read = vi.fn(() => "");
    form.lines[1]().value.update((line) => Object.defineProperty({ ...line }, "sku", { get: read }));
    const errors = form.lines[1].sku().errors();
    expect([form().valid(), errors.length]).toEqual([false, 1]);
    read.mockClear();
    form.lines[0].sku().value.set("A");
    expect([form.lines[0].sku().valid(), read.mock.calls]).toEqual([false, []]);
    expect(form.lines[1].sku().errors()).toBe(errors);
  });

  test("that breaks the other limit of one rule changes the error's kind", () => {
    const form = lineForm({ quantity: 0 });
    expect(errorsOf(form.quantity)).toEqual([{ kind: "min", min: 1 }]);
    form.quantity().value.set(100);
    expect(errorsOf(form.quantity)).toEqual([{ kind: "max", max: 99 }]);
  });

  test("that is undone before anything asks for a verdict leaves its rows judged", () => {
    const form = orderForm({ lines: [{}] });
    const [lines, before] = [form.lines().value(), form.lines[0]];
    expect(form().valid()).toBe(false);
    form.lines().value.set([]);
    expect(form.lines[0]).toBe(undefined);
    form.lines().value.set(lines);
    expect([form.lines[0] === before, form().valid()]).toEqual([false, false]);
    expect(messagesOf(form.lines[0].sku)).toEqual(["The Sku field is required."]);
  });
});

test("a server's error stays with its row, and goes with its value", async () => {
  const form = orderForm({ lines: [{ sku: "ABC" }, { sku: "ABD" }] });
  await submit(form, async () =>
    applyServerErrors(form, { errors: { "Lines[1].Sku": ["Sold out."], "": ["Try again."] } }),
  );
  expect(messagesOf(form)).toEqual(["Try again."]);
  form.lines().value.update((lines) => lines.slice(1));
  form.lines[0].quantity().value.set(2);
  expect([messagesOf(form), messagesOf(form.lines[0].sku)]).toEqual([[], ["Sold out."]]);
  form.lines[0].sku().value.set("ABE");
  expect(form().valid()).toBe(true);
});

describe("what comes without an edit", () => {
  function asking(injector) {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const request = vi.fn(async () => false);
    const inputs = signals.emptySignUp({ userName: "ann", password: "a", confirm: "a", terms: true });
    return { form: signalForm(inputs, signals.withOptions(signals.signUpFormSchema, { request }), injector), request };
  }

  test("a field is pending until its remote rule has answered", async () => {
    const { form } = asking();
    expect([form.userName().pending(), form().valid(), form().invalid()]).toEqual([true, false, false]);
    await vi.advanceTimersByTimeAsync(300);
    expect([form().pending(), messagesOf(form.userName)]).toEqual([false, ["That name is taken."]]);
  });

  test("a form that is destroyed asks nothing more", async () => {
    const injector = bareInjector();
    const { form, request } = asking(injector);
    expect(form().pending()).toBe(true);
    injector.destroy();
    await vi.advanceTimersByTimeAsync(300);
    expect(request).not.toHaveBeenCalled();
  });

  test("a message that is replaced reaches an open form", () => {
    const form = lineForm();
    expect(messagesOf(form.sku)).toEqual(["The Sku field is required."]);
    onTestFinished(signals.replaceMessage(js.lineSchema, { rule: "required" }, "Pick a product."));
    expect(messagesOf(form.sku)).toEqual(["Pick a product."]);
  });
});
