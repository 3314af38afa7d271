// The output of `--format script` by script tags, under a policy that allows no inline script and no eval.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../../../scripts/project.js";
import { generateAndLoad } from "../../support/generate.js";
import { useChromium } from "./chromium.js";
import { servePages } from "./serve.js";

const inputs = ["test/forms/models/Shop.cs"];
const { out } = await generateAndLoad({ cwd: root, inputs, targets: ["angularjs"], format: "script" });
const library = (name) => readFileSync(join(root, "node_modules", name, `${name}.min.js`));
const generated = (target) => readFileSync(join(out, target, "index.js"));

const plainPage = await servePages([generated("js")]);
const angularJsPage = await servePages([library("angular"), library("angular-messages"), generated("angularjs")]);
const openUrl = useChromium();

test("the js target needs no other script", async () => {
  const page = await openUrl(plainPage("<form><input name=userName><button>Send</button></form>"));
  await page.evaluate(() => void rulecast.bindForm(document.forms[0], rulecast.loginModelSchema));
  await page.click("button");
  expect(await page.textContent(".field-validation-error")).toBe("The UserName field is required.");
});

describe("AngularJS", () => {
  async function open(model, markup, data = {}) {
    const form = `<form name="form" rc-model="${model}" rc-value="data" novalidate>${markup}</form>`;
    const page = await openUrl(angularJsPage(form));
    await page.evaluate((data) => {
      const injector = angular.bootstrap(document.body, ["rulecast", "ngMessages"], { strictDi: true });
      window.scope = Object.assign(injector.get("$rootScope"), { data });
      scope.$digest();
    }, data);
    return page;
  }

  const messageOf = (control) =>
    `<div ng-messages="${control}.$error"><p ng-message="required">Fill this in.</p>
      <p ng-message-default>{{${control}.$rc.message}}</p></div>`;

  test("rows show their messages as they are typed, and a server's until it is mended", async () => {
    const rows = `<ng-form name="row" ng-repeat="line in data.lines" rc-field="lines[{{$index}}]">
      <input name="sku" ng-model="line.sku" rc-field>${messageOf("row.sku")}</ng-form>
      <button type="button" ng-click="data.lines.push({})">Add</button>`;
    const page = await open("Order", rows, { lines: [{ sku: "ABC" }] });
    const shown = () => page.locator("p").allTextContents();
    await page.click("button");
    await page.locator("input").last().fill("   ");
    expect(await shown()).toEqual(["Fill this in."]);
    await page.locator("input").last().fill("ABD");
    await page.evaluate(() => scope.form.$rc.applyServerErrors({ errors: { "Lines[1].Sku": ["<b>{{1}}</b>"] } }));
    await expect.poll(shown, { timeout: 10_000 }).toEqual(["<b>{{1}}</b>"]);
    await page.keyboard.type("E");
    expect([await shown(), await page.evaluate(() => scope.form.$valid)]).toEqual([[], true]);
  });

  test("what a number input cannot read gets the server's message, and a day stays a day", async () => {
    const markup = `<input name="price" type="number" ng-model="data.price" rc-field>${messageOf("form.price")}
      <input name="day" type="date" ng-model="data.day" rc-field>`;
    const page = await open("Measures", markup);
    await page.locator("[name=price]").pressSequentially("1e");
    expect(await page.locator("p").allTextContents()).toEqual(["The field Price must be a number."]);
    await page.keyboard.type("2");
    await page.fill("[name=day]", "2030-01-05");
    expect(await page.evaluate(() => [scope.data, scope.form.$valid])).toEqual([
      { price: 100, day: "2030-01-05" },
      true,
    ]);
  });
});
