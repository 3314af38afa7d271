import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { loadForms } from "./support/load.js";

const { js, knockout, angular } = await loadForms("Shop.cs");

const signUp = { password: "a", confirm: "a", terms: true };

describe("asynchronous rules", () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => {
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });

  /** A form whose questions the test answers. */
  function asking() {
    const questions = [];
    const request = (question) => new Promise((resolve, reject) => questions.push({ ...question, resolve, reject }));
    return { form: new knockout.SignUpViewModel(signUp, { request }), questions };
  }

  async function type(field, ...values) {
    for (const value of values) field(value);
    await vi.advanceTimersByTimeAsync(300);
  }

  test("only a valid value that has come to rest is asked about, and again when a field sent along changes", async () => {
    const { form, questions } = asking();
    await type(form.userName, "an");
    await type(form.userName, "ann", "anna");
    await type(form.email, "a@b");
    await type(form.team, "blue");
    expect(questions.map(({ data }) => data)).toEqual([
      { UserName: "anna", Team: "" },
      { UserName: "anna", Team: "blue" },
    ]);
  });

  test("a stale answer is ignored", async () => {
    const { form, questions } = asking();
    await type(form.userName, "ann");
    await type(form.userName, "bob");
    questions[1].resolve("Try bob2.");
    questions[0].resolve(true);
    await vi.advanceTimersByTimeAsync(0);
    expect([form.userName.error(), questions[0].signal.aborted]).toEqual(["Try bob2.", true]);
  });

  test("neither a failure nor silence locks the form", async () => {
    const { form, questions } = asking();
    await type(form.userName, "ann");
    questions[0].reject(new Error("offline"));
    await vi.advanceTimersByTimeAsync(0);
    expect(form.isValid()).toBe(true);
    await type(form.userName, "bob");
    expect(form.isValid()).toBe(false);
    await vi.advanceTimersByTimeAsync(10_000);
    expect(form.isValid()).toBe(true);
  });

  test("by default, fetch asks as ASP.NET's own script does", async () => {
    const fetch = vi.fn(async () => Response.json(false));
    vi.stubGlobal("fetch", fetch);
    const form = new knockout.SignUpViewModel(signUp);
    await type(form.userName, "a&b c");
    await vi.waitUntil(() => form.userName.error());
    expect([fetch.mock.calls[0][0], form.userName.error()]).toEqual([
      "/Users/IsFree?UserName=a%26b+c&Team=",
      "That name is taken.",
    ]);
  });

  test("the application's own work in the same way, in rows added later too", async () => {
    const check = async (sku) => (sku === "OLD" ? "Sold out." : undefined);
    onTestFinished(js.addAsyncRule(js.lineSchema, { name: "stock", field: "sku", check }));
    const row = angular.createOrderForm().controls.lines.add({ sku: "OLD" });
    expect(row.controls.sku.pending).toBe(true);
    await vi.advanceTimersByTimeAsync(300);
    expect(row.controls.sku.errors).toEqual({ stock: { message: "Sold out." } });
  });
});

test("an added rule reaches open forms, follows the other fields, and can be taken away", () => {
  const form = angular.createLineForm({ sku: "BULK", quantity: 1 });
  const check = (quantity, line) => (line.sku === "BULK" && quantity < 10 ? "Take ten." : undefined);
  const remove = js.addRule(js.lineSchema, { name: "bulk", field: "quantity", check });
  expect(angular.messagesOf(form.controls.quantity)).toEqual(["Take ten."]);
  form.controls.sku.setValue("ABC");
  expect(form.valid).toBe(true);
  form.controls.sku.setValue("BULK");
  remove();
  expect(form.valid).toBe(true);
});

test("a rule that throws is an error, not a crash", () => {
  onTestFinished(js.addRule(js.lineSchema, { name: "broken", check: (_, line) => line.missing.length }));
  expect(knockout.messagesOf(new knockout.LineViewModel({ sku: "ABC" }))).toEqual(["The value cannot be checked."]);
});

test("a rule for a field that the model lacks is refused", () => {
  expect(() => js.addRule(js.lineSchema, { name: "a", field: "Sku", check() {} })).toThrow(
    'Line has no field "Sku". It has: sku, quantity.',
  );
});

test("a replaced message shows in open forms, and changes whenever they are rechecked", () => {
  const line = new knockout.LineViewModel({ quantity: null });
  let text = "Fill this in.";
  onTestFinished(js.replaceMessage(js.lineSchema, { rule: "required" }, () => text));
  expect(knockout.messagesOf(line)).toEqual([text, text]);
  text = "Bitte ausfüllen.";
  js.recheckOpenForms();
  expect(knockout.messagesOf(line)).toEqual([text, text]);
});

test("a keystroke runs only the checks that read its field", () => {
  const check = vi.fn();
  onTestFinished(js.addRule(js.lineSchema, { name: "spy", field: "sku", reads: [], check }));
  const { lines } = angular.createOrderForm({ lines: Array.from({ length: 50 }, () => ({ sku: "ABC" })) }).controls;
  expect(check.mock.calls.length).toBeLessThanOrEqual(2 * 50);
  check.mockClear();
  lines.at(7).controls.quantity.setValue(2);
  lines.at(7).controls.sku.setValue("ABD");
  expect(check.mock.calls.map(([sku]) => sku)).toEqual(["ABD"]);
});

test("a form that is dropped is collected", async () => {
  setFlagsFromString("--expose-gc");
  const forms = [new WeakRef(angular.createOrderForm()), new WeakRef(new knockout.OrderViewModel())];
  // A weak reference holds until the end of the job that made it.
  await new Promise(setImmediate);
  runInNewContext("gc")();
  expect(forms.map((form) => form.deref())).toEqual([undefined, undefined]);
});
