import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { computed } from "@angular/core";
import ko from "knockout";
import { beforeAll, beforeEach, expect, test, vi } from "vitest";
import { generate } from "../../compiler/index.js";
import { targets, withForms } from "../forms/support/load.js";
import { generateAndLoad } from "../support/generate.js";
import { german, messagesOf, project } from "./support.js";

const config = { languages: ["de", "pt-BR"], messages: { de: german } };
const required = { en: "The Customer field is required.", de: "Kunde fehlt." };

let js;
let angular;
let knockout;

beforeAll(async () => {
  ({ js, angular, knockout } = await withForms(await generateAndLoad(project({ ...config, targets }))));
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

test("an open Knockout view model follows, with its labels", async () => {
  const { customer, speed } = new knockout.OrderViewModel();
  const shown = ko.computed(() => [customer.info.label, speed.info.options[0].label]);
  expect([customer.error(), shown()]).toEqual([required.en, ["Customer", "Slow"]]);
  await knockout.switchLanguage("de");
  expect([customer.error(), shown()]).toEqual([required.de, ["Kunde", "Langsam"]]);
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
