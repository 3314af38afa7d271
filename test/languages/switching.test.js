import "@angular/compiler";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { computed } from "@angular/core";
import { FormControl } from "@angular/forms";
import ko from "knockout";
import { beforeAll, beforeEach, expect, test, vi } from "vitest";
import { generate } from "../../compiler/index.js";
import { startApplication } from "../forms/support/angularjs.js";
import { withForms } from "../forms/support/load.js";
import { signalForm } from "../forms/support/signals.js";
import { generateAndLoad } from "../support/generate.js";
import { german, messagesOf, project } from "./support.js";

const config = { languages: ["de", "pt-BR"], messages: { de: german } };
const targets = ["angular", "angular-signals", "knockout", "angularjs"];
const required = { en: "The Customer field is required.", de: "Kunde fehlt." };

let js;
let angular;
let signals;
let knockout;
let angularjs;

beforeAll(async () => {
  ({ js, angular, signals, knockout, angularjs } = await withForms(
    await generateAndLoad(project({ ...config, targets })),
    targets,
  ));
});

beforeEach(() => js.switchLanguage("en"));

test.each([
  ["DE-at", "de"],
  ["pt", "pt-BR"],
  ["en-GB", "en-US"],
  ["constructor", "en-US"],
  [undefined, "en-US"],
  [["fr", "de-CH", "en"], "de"],
])("%j loads %s", async (wanted, name) => {
  expect((await js.loadLanguage(wanted)).name).toBe(name);
});

test("the last choice wins, though an earlier one arrives later", async () => {
  const portuguese = await js.loadLanguage("pt");
  const switching = js.switchLanguage("de");
  js.setLanguage(portuguese);
  await switching;
  expect(js.currentLanguage()).toBe(portuguese);
});

test("withLanguage leaves no trace, also after a throw", async () => {
  const language = await js.loadLanguage("de");
  const judge = () => [{}, { weight: "x" }].flatMap((body) => messagesOf(js.validateOrder(body)));
  expect(js.withLanguage(language, judge)).toEqual([required.de, "Gewicht muss eine Zahl sein."]);
  expect(() => js.withLanguage(language, () => JSON.parse(""))).toThrow(SyntaxError);
  expect(judge()).toEqual([required.en, "The field Weight must be a number."]);
});

test("a name in place of a language is refused with advice", () => {
  expect(() => js.setLanguage("de")).toThrow("loadLanguage");
});

test("a listener hears of each switch until it leaves", async () => {
  const listener = vi.fn();
  const leave = js.onLanguageChange(listener);
  await js.switchLanguage("de");
  leave();
  await js.switchLanguage("en");
  expect(listener).toHaveBeenCalledTimes(1);
});

test("an open Angular form follows, with its labels, and reads a decimal comma", async () => {
  const form = angular.createOrderForm();
  const [field] = js.fieldsOf(js.orderSchema);
  const shown = computed(() => [field.label, field.placeholder, js.speedOptions[0].label]);
  form.controls.weight.setValue("1,5");
  expect([form.controls.weight.valid, shown()]).toEqual([false, ["Customer", "Your name", "Slow"]]);

  await angular.switchLanguage("de");
  expect(angular.messagesOf(form.controls.customer)).toEqual([required.de]);
  expect(angular.toPayload(form).weight).toBe(1.5);
  expect(shown()).toEqual(["Kunde", "Ihr Name", "Langsam"]);
});

test("an Angular form that is written by hand follows", async () => {
  const control = new FormControl("", angular.orderValidators.customer);
  await angular.switchLanguage("de");
  expect(angular.messagesOf(control)).toEqual([required.de]);
});

test.each([
  ["angular", computed, ({ createOrderForm }) => createOrderForm().patchValue({ weight: 0 })],
  ["angular", computed, ({ orderValidators }) => new FormControl("", orderValidators.customer)],
  ["knockout", ko.computed, ({ OrderViewModel }) => new OrderViewModel()],
])(
  "%s: a computation that makes a form does not run again, over what the user has typed",
  async (target, follow, make) => {
    // Output of its own has no open forms of another framework.
    const { [target]: exports } = await withForms(await generateAndLoad(project({ ...config, targets: [target] })), [
      target,
    ]);
    const work = vi.fn(() => [make(exports), exports.recheckOpenForms()]);
    const made = follow(work);
    made();
    await exports.switchLanguage("de");
    made();
    expect(work).toHaveBeenCalledTimes(1);
  },
);

test("an open Knockout view model follows, with its labels", async () => {
  const { customer, speed } = new knockout.OrderViewModel();
  const shown = ko.computed(() => [customer.info.label, speed.info.options[0].label]);
  expect([customer.error(), shown()]).toEqual([required.en, ["Customer", "Slow"]]);
  await knockout.switchLanguage("de");
  expect([customer.error(), shown()]).toEqual([required.de, ["Kunde", "Langsam"]]);
});

test("an open signal form follows", async () => {
  const form = signalForm(signals.emptyOrder(), signals.orderFormSchema);
  const shown = computed(() => [...signals.messagesOf(form.customer), js.speedOptions[0].label]);
  expect(shown()).toEqual([required.en, "Slow"]);
  await signals.switchLanguage("de");
  expect(shown()).toEqual([required.de, "Langsam"]);
});

test("an open AngularJS form is drawn again", async () => {
  const { element } = startApplication(angularjs.rulecastModule)(`<form name="form" rc-model="Order">
    <input name="customer" ng-model="data.customer" rc-field>
    {{form.customer.$rc.info.label}}: {{form.customer.$rc.message}}</form>`);
  expect(element.textContent.trim()).toBe(`Customer: ${required.en}`);
  await angularjs.switchLanguage("de");
  await vi.waitFor(() => expect(element.textContent.trim()).toBe(`Kunde: ${required.de}`));
});

const loaders = {
  cjs: (file) => createRequire(file)(file),
  script: (file) => runInNewContext(`${readFileSync(file, "utf8")}; rulecast`),
};

test.each(Object.keys(loaders))("the format %s switches too", async (format) => {
  const { outputs } = await generate(project({ ...config, format }));
  const exports = loaders[format](join(outputs[0].folder, "js/index.js"));
  await exports.switchLanguage("de-AT");
  expect(exports.validateOrder({}).errors[0].message).toBe(required.de);
});
