import { describe, expect, onTestFinished, test, vi } from "vitest";
import { startApplication, type } from "./support/angularjs.js";
import { loadForms } from "./support/load.js";

const { angularjs, js } = await loadForms("Shop.cs", ["angularjs"]);
await loadForms("booking.ts", ["angularjs"]);
const { emptyModel } = angularjs;

const backend = vi.fn();
const withBackend = ["$provide", ($provide) => void $provide.value("$httpBackend", backend)];
const link = startApplication(angularjs.rulecastModule, withBackend);

/** A form named `form`. `fill` types into the input with a name. */
function open(attributes, markup, members) {
  const { scope, element } = link(`<form name="form" ${attributes}>${markup}</form>`, members);
  const input = (name) => element.querySelector(`[name="${name}"]`);
  return { scope, element, input, form: scope.form, fill: (name, text) => type(input(name), text) };
}

const inputFor = (name, attributes = "") => `<input name="${name}" ng-model="data.${name}" rc-field ${attributes}>`;

describe("errors", () => {
  test.each([
    ["sku", "", "required"],
    ["sku", "ABCDEFG", "maxlength"],
    ["sku", "AB", "minlength"],
    ["sku", "abc", "pattern"],
    ["quantity", "0", "min"],
    ["quantity", "100", "max"],
  ])("%s = %j is in $error as %s, for ngMessages and the form", (name, text, key) => {
    const messages = `<p ng-messages="form.${name}.$error"><b ng-message="${key}">{{form.${name}.$rc.message}}</b></p>`;
    const { form, fill, element } = open('rc-model="Line"', inputFor(name) + messages);
    fill(name, text);
    const [{ message }] = js.validateLine({ sku: "ABC", ...form.$rc.toPayload() }).errors;
    expect([form[name].$error, form.$error[key][0].$name]).toEqual([{ [key]: true }, name]);
    expect([element.textContent, form[name].$validators[key]()]).toEqual([message, false]);
  });

  test("a rule follows the sibling that it reads, and ng-change hears of an edit", () => {
    const changed = vi.fn();
    const markup = inputFor("password", 'ng-change="changed(form.confirm.$error.compare)"') + inputFor("confirm");
    const { form, fill } = open('rc-model="SignUp"', markup, { data: { password: "a", confirm: "a" }, changed });
    fill("password", "b");
    expect([changed.mock.calls, form.$valid]).toEqual([[[true]], false]);
    fill("confirm", "b");
    expect(form.$valid).toBe(true);
  });

  test("the application's own validator keeps its say under a shared key", () => {
    const { form, fill } = open('rc-model="Line"', inputFor("sku", 'ng-minlength="5"'));
    const verdictOn = (text) => fill("sku", text) ?? [form.sku.$error.minlength, form.sku.$rc.messages.length];
    expect(["AB", "ABCD", "ABCDE"].map(verdictOn)).toEqual([
      [true, 1],
      [true, 0],
      [undefined, 0],
    ]);
  });

  test("the required marker follows a condition", () => {
    const markup = inputFor("isCompany", 'type="checkbox"') + inputFor("vatNumber");
    const { form, scope, input } = open('rc-model="Booking"', markup, { data: {} });
    const markers = () => ["isCompany", "vatNumber"].map((name) => input(name).getAttribute("aria-required"));
    expect([markers(), form.$valid]).toEqual([[null, null], true]);
    scope.$apply("data.isCompany = true");
    expect([markers(), form.vatNumber.$rc.isRequired, form.$valid]).toEqual([[null, "true"], true, false]);
  });
});

describe("AngularJS's habits", () => {
  test("an invalid value reaches the model, untrimmed unless asked, with the other options kept", () => {
    const markup = inputFor("userName") + inputFor("team", 'ng-trim="true"');
    const { scope, form, fill } = open(`rc-model="SignUp" ng-model-options="{ timezone: 'UTC' }"`, markup);
    fill("userName", " a");
    fill("team", " a");
    expect([scope.data, form.team.$options.getOption("timezone")]).toEqual([{ userName: " a", team: "a" }, "UTC"]);
  });

  test("an e-mail address is judged by the server's rule alone", () => {
    const { form, fill } = open('rc-model="SignUp"', inputFor("email", 'type="email"'));
    fill("email", "ann marie@example..com");
    expect(form.$valid).toBe(true);
    fill("email", "ann");
    expect(form.email.$error).toEqual({ email: true });
  });

  test("dates stay text, and a number keeps its digits", () => {
    const types = { birthday: "date", day: "date", time: "time", serial: "number", price: "number" };
    const markup = Object.entries(types).map(([name, type]) => inputFor(name, `type="${type}"`));
    const data = { birthday: "2000-02-01T00:00:00", day: new Date(2030, 0, 5) };
    const { form, fill, input } = open('rc-model="Measures"', markup.join(""), { data });
    fill("time", "14:30");
    fill("serial", "9007199254740993");
    fill("price", "1.50");
    expect([input("birthday").value, input("day").value, data.price]).toEqual(["2000-02-01", "2030-01-05", 1.5]);
    expect(form.$rc.toPayload()).toMatchObject({ day: "2030-01-05", time: "14:30:00", serial: "9007199254740993" });
  });
});

describe.each([
  ["its data", 'rc-value="data"'],
  ["its controls", ""],
])("a form that is read from %s", (_, source) => {
  const markup = `<ng-form name="delivery" rc-field="delivery"><input name="street" ng-model="data.delivery.street" rc-field></ng-form>
    <ng-form name="lines" rc-field="lines">
      <ng-form name="row" ng-repeat="line in data.lines" rc-field="{{$index}}">
        <input name="sku" ng-model="line.sku" rc-field><i>{{row.sku.$rc.message}}</i>
      </ng-form>
    </ng-form>`;

  function openOrder(...skus) {
    const opened = open(`rc-model="Order" ${source}`, markup, { data: { lines: skus.map((sku) => ({ sku })) } });
    return { ...opened, shown: () => Array.from(opened.element.querySelectorAll("i"), (each) => each.textContent) };
  }

  test("a list shows its own error, and rows added later theirs", () => {
    const { scope, form, shown } = openOrder();
    expect([Object.keys(form.lines.$error), form.lines.$rc.messages.length]).toEqual([["minlength"], 1]);
    scope.$apply(() => scope.data.lines.push(emptyModel(js.lineSchema)));
    expect([Object.keys(form.$error), shown()]).toEqual([["required"], ["The Sku field is required."]]);
  });

  test("an optional object is absent while its inputs are blank, unless told", () => {
    const { form } = openOrder("ABC");
    expect([form.$rc.toPayload(), form.$valid]).toEqual([{ delivery: null, lines: [{ sku: "ABC" }] }, true]);
    form.delivery.$rc.setPresent(true);
    expect(form.delivery.street.$error).toEqual({ required: true });
  });

  test("a server's error stays with its row, and goes with its value", () => {
    const { scope, form, fill, shown } = openOrder("ABC", "ABD", "ABE");
    scope.$apply(() =>
      form.$rc.applyServerErrors({ errors: { "Lines[1].Sku": ["Sold out."], Stock: ["Try again."] } }),
    );
    expect([shown(), form.$rc.messages]).toEqual([["", "Sold out.", ""], ["Try again."]]);
    scope.$apply(() => scope.data.lines.shift());
    expect([shown(), form.$rc.messages]).toEqual([["Sold out.", ""], []]);
    fill("sku", "ABF");
    expect(form.$valid).toBe(true);
  });
});

test("data that has no input is sent and judged, and its errors fall to the form", () => {
  const { form } = open('rc-model="Line" rc-value="data"', inputFor("sku"), { data: { sku: "ABC", quantity: 0 } });
  expect([form.$rc.toPayload().quantity, form.$valid]).toEqual([0, false]);
  expect(form.$rc.messages).toEqual(["The field Quantity must be between 1 and 99."]);
});

test("data that is changed in place is seen in the next digest", () => {
  const data = { ...emptyModel(js.orderSchema), billing: { street: "High Street", floor: 0 }, lines: [{ sku: "ABC" }] };
  const { form, scope } = open('rc-model="Order" rc-value="data"', "", { data });
  const after = (change) => {
    scope.$apply(change);
    return form.$rc.messages;
  };
  const [sku, street] = ["The Sku field is required.", "The Street field is required."];
  expect(after("data.lines[0].sku = ''")).toEqual([sku]);
  expect(after("data.lines[0] = { sku: 'ABC' }")).toEqual([]);
  expect(after("data.gifts.first = { sku: '' }")).toEqual([sku]);
  expect(after(() => delete data.gifts.first)).toEqual([]);
  expect(after(() => delete data.billing.street)).toEqual([street]);
  expect(after("data.billing.street = 'Mill Lane'")).toEqual([]);
  expect(after("data.billing = null")).toEqual(["The Billing field is required."]);
});

test("a list that one input holds may be changed in place", () => {
  const data = { choices: [] };
  const { form, scope } = open('rc-model="Measures" rc-value="data"', "", { data });
  scope.$apply(() => data.choices.push("x"));
  expect(form.$valid).toBe(false);
  scope.$apply(() => data.choices.pop());
  expect(form.$valid).toBe(true);
});

test("a remote rule is asked through $http, and is in $pending meanwhile", async () => {
  const { scope, form, fill } = open('rc-model="SignUp" rc-options="{ debounce: 0 }"', inputFor("userName"));
  onTestFinished(() => scope.$destroy());
  fill("userName", "ann");
  expect([form.userName.$pending, form.$valid]).toEqual([{ rulecast: true }, undefined]);
  await vi.waitFor(() => expect(backend).toHaveBeenCalled(), 10_000);
  const [[method, url, , answer]] = backend.mock.calls;
  expect([method, url]).toEqual(["GET", expect.stringContaining("?Team=&UserName=ann")]);
  answer(200, "false", "Content-Type: application/json");
  await vi.waitFor(() => expect([form.$pending, form.userName.$error]).toEqual([undefined, { remote: true }]), 10_000);
});

test.each([
  ['<form rc-model="Ordr"></form>', 'there is no model "Ordr"'],
  ['<form rc-model="Order"><input ng-model="a" rc-field="billing.stret"></form>', 'Order has no field "billing.stret"'],
  ['<input ng-model="a" rc-field="sku">', "needs a form with rc-model around it"],
])("%s is refused", (markup, message) => {
  expect(() => startApplication(angularjs.rulecastModule)(markup)).toThrow(message);
});
