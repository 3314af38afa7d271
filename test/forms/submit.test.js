import { JSDOM } from "jsdom";
import { of, throwError } from "rxjs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { startApplication } from "./support/angularjs.js";
import { loadForms } from "./support/load.js";
import { signalForm } from "./support/signals.js";

const { angular, angularjs, knockout, signals } = await loadForms("Shop.cs", [
  "angular",
  "angular-signals",
  "knockout",
  "angularjs",
]);

const valid = { userName: "kim", password: "secret", confirm: "secret", terms: true };

/** Each gives `submit`, `isValid`, and the messages of the form itself and of its user name. */
const forms = {
  Angular(initial, options) {
    const form = angular.createSignUpForm(initial, options);
    const messages = () => [form, form.controls.userName].map(angular.messagesOf);
    return { submit: (send) => angular.submitForm(form, send), isValid: () => form.valid, messages };
  },
  "Signal forms"(initial, options) {
    const form = signalForm(signals.emptySignUp(initial), signals.withOptions(signals.signUpFormSchema, options));
    const messages = () => [form, form.userName].map(signals.messagesOf);
    return { submit: (send) => signals.submitForm(form, send), isValid: () => form().valid(), messages };
  },
  Knockout(initial, options) {
    const form = new knockout.SignUpViewModel(initial, options);
    const messages = () => [form.$model.messages(), form.userName.messages()];
    return { submit: (send) => knockout.submitForm(form, send), isValid: () => form.isValid(), messages };
  },
  AngularJS(data, options) {
    const { scope } = startApplication(angularjs.rulecastModule)(
      `<form name="form" rc-model="SignUp" rc-value="data" rc-options="options">
        <input name="userName" ng-model="data.userName" rc-field></form>`,
      { data: { ...data }, options },
    );
    const { form } = scope;
    const messages = () => [form.$rc.messages, form.userName.$rc.messages];
    return { submit: (send) => form.$rc.submit(send), isValid: () => form.$valid, messages };
  },
};

const general = "The request failed. Please try again.";
const taken = { errors: { UserName: ["Taken."] } };
const fail = (error) => () => Promise.reject(error);

describe.each(Object.entries(forms))("%s", (_, create) => {
  const open = (initial = valid, answer = true) => create(initial, { debounce: 1, request: async () => answer });

  test("a click while a rule is pending is sent once the answer has come, and a second click sends nothing", async () => {
    const form = open();
    const send = vi.fn(async () => "receipt");
    const results = await Promise.all([form.submit(send), form.submit(send)]);
    expect(results).toEqual(Array(2).fill({ status: "saved", answer: "receipt" }));
    expect(send.mock.calls).toEqual([[expect.objectContaining(valid)]]);
  });

  test.each([
    ["its own rules", { ...valid, confirm: "other" }, true],
    ["a late answer", valid, false],
  ])("nothing is sent if %s reject the form", async (_, initial, answer) => {
    const send = vi.fn();
    expect(await open(initial, answer).submit(send)).toEqual({ status: "invalid" });
    expect(send).not.toHaveBeenCalled();
  });

  test.each([
    ["fetch", async () => Response.json(taken, { status: 400 })],
    ["HttpClient", () => throwError(() => ({ status: 400, error: taken }))],
    ["Axios", fail(Object.assign(new Error(), { response: { status: 400, data: taken } }))],
    ["$http", fail({ status: 400, data: taken })],
    ["jQuery", fail({ status: 400, responseText: JSON.stringify(taken) })],
  ])("the errors that %s brings go on their fields, and the same values can be sent again", async (_, send) => {
    const form = open();
    expect((await form.submit(send)).status).toBe("failed");
    expect(form.messages()).toEqual([[], ["Taken."]]);
    expect(await form.submit(() => of("receipt"))).toEqual({ status: "saved", answer: "receipt" });
    expect(form.messages()).toEqual([[], []]);
  });

  test.each([
    ["no connection", fail(new TypeError("Failed to fetch")), general],
    ["an empty answer", async () => new Response("", { status: 500 }), general],
    ["an outage", async () => Response.json({ title: "Try later.", status: 503 }, { status: 503 }), "Try later."],
  ])("%s is shown, and leaves the form valid", async (_, send, message) => {
    const form = open();
    await form.submit(send);
    expect([form.messages(), form.isValid()]).toEqual([[[message], []], true]);
  });

  const page = `<form><div class="validation-summary-errors"><ul><li>Closed &amp; gone.</li><li>Taken.</li></ul></div>
    <span class="text-danger field-validation-error" data-valmsg-for="Input.UserName">Taken.</span></form>`;
  const html = (text) => async () => new Response(text, { headers: { "Content-Type": "text/html; charset=utf-8" } });

  test.each([
    ["fetch", html(page)],
    ["HttpClient", fail({ status: 200, error: { text: page } })],
  ])("a page that %s brings back with errors in it is no acceptance", async (_, send) => {
    vi.stubGlobal("DOMParser", new JSDOM().window.DOMParser);
    onTestFinished(() => void vi.unstubAllGlobals());
    const form = open();
    expect([(await form.submit(send)).status, form.messages()]).toEqual(["failed", [["Closed & gone."], ["Taken."]]]);
    expect((await form.submit(html("<p>Thank you.</p>"))).status).toBe("saved");
  });

  test("a fault in the function that sends is thrown, and does not block the next submission", async () => {
    const form = open();
    await expect(form.submit(() => JSON.parse("{"))).rejects.toThrow(SyntaxError);
    expect((await form.submit(() => "receipt")).status).toBe("saved");
  });

  test("an acceptance that HttpClient cannot parse is one all the same", async () => {
    const result = await open().submit(fail({ status: 200, error: { text: "OK" } }));
    expect(result).toEqual({ status: "saved", answer: "OK" });
  });
});
