// bindForm and Knockout's bindings on plain markup, under a policy that allows no inline script and no eval.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../../../scripts/project.js";
import { generateAndLoad } from "../../support/generate.js";
import { focusOf, useChromium } from "./chromium.js";
import { servePages } from "./serve.js";

const { out } = await generateAndLoad({
  cwd: root,
  inputs: ["test/forms/models/Shop.cs"],
  targets: ["knockout"],
  format: "script",
});
const scripts = [join(root, "node_modules/knockout/build/output/knockout-latest.js"), join(out, "knockout/index.js")];
const urlOf = await servePages(scripts.map((file) => readFileSync(file)));

const openUrl = useChromium();
const open = (markup) => openUrl(urlOf(markup));

/** A page whose form is `window.bound`, and whose payloads go to `window.sent`. */
async function openBound(schema, inputs) {
  const page = await open(`<form>${inputs}<button>Send</button></form>`);
  await page.evaluate((name) => {
    window.sent = [];
    window.bound = rulecast.bindForm(document.forms[0], rulecast[name], { onSubmit: (payload) => sent.push(payload) });
  }, schema);
  return page;
}

const shownIn = (page) => page.locator(".field-validation-error, .validation-summary-errors li").allTextContents();

describe("bindForm", () => {
  test("inputs of every kind become their JSON types, and fields without one are left alone", async () => {
    const page = await openBound(
      "measuresSchema",
      `<input name=serial value=9007199254740993 disabled><input name=price type=number value=1.50>
      <input name=day type=date value=2030-01-05><input name=time type=time value=14:30>
      <input name=shipping type=radio value=0><input name=shipping type=radio value=1 checked>
      <input name=choices type=checkbox value=0 checked><input name=choices type=checkbox value=1>
      <select name=agreed><option><option>true</select><input name=elements>`,
    );
    await page.click("button");
    expect(await page.evaluate(() => sent)).toEqual([
      {
        serial: "9007199254740993",
        price: 1.5,
        day: "2030-01-05",
        time: "14:30:00",
        shipping: 1,
        choices: [0],
        agreed: null,
      },
    ]);
  });

  test("what a number input cannot read is not taken for blank", async () => {
    const page = await openBound("measuresSchema", "<input name=price type=number>");
    await page.locator("input").pressSequentially("1e");
    await page.click("button");
    expect(await shownIn(page)).toEqual(["The field Price must be a number."]);
  });

  test("rows may be keyed, a dictionary written as pairs, and an optional object left blank", async () => {
    const page = await openBound(
      "orderSchema",
      `<input type=hidden name=Lines.Index value=k7><input name=Lines[k7].Sku value=ABC><input name=Delivery.Street>
      <input name=Gifts[0].Key value=first><input name=Gifts[0].Value.Sku value=ABD>`,
    );
    expect(await page.evaluate(() => [bound.validate().valid, bound.toPayload()])).toEqual([
      true,
      { delivery: null, lines: [{ sku: "ABC" }], gifts: { first: { sku: "ABD" } } },
    ]);
  });

  test("an error without an input gets a summary, and the focus", async () => {
    const page = await openBound("orderSchema", "<input name=lines[0].sku value=ABC>");
    await page.locator("input").evaluate((input) => input.remove());
    await page.click("button");
    expect([await shownIn(page), await focusOf(page)]).toEqual([
      [expect.stringContaining("minimum length of '1'")],
      "alert",
    ]);
  });

  test("a server's message is text, and stays with its row when the rows are renumbered", async () => {
    const page = await openBound(
      "orderSchema",
      "<p><input name=lines[0].sku value=ABC></p><p><input name=lines[1].sku value=ABD></p>",
    );
    await page.evaluate(() => bound.applyServerErrors({ errors: { "Lines[1].Sku": ["<b>Sold out.</b>"] } }));
    expect([await shownIn(page), await focusOf(page)]).toEqual([["<b>Sold out.</b>"], "lines[1].sku"]);
    await page.evaluate(() => {
      document.querySelector("p").remove();
      document.querySelector("input").name = "lines[0].sku";
    });
    expect(await shownIn(page)).toEqual(["<b>Sold out.</b>"]);
    await page.keyboard.type("E");
    expect(await shownIn(page)).toEqual([]);
  });

  test("resetting takes the messages away, and disposing the checks", async () => {
    const page = await openBound("loginModelSchema", "<input name=userName><input type=reset>");
    await page.click("button");
    expect(await shownIn(page)).toEqual(["The UserName field is required."]);
    await page.click("[type=reset]");
    await page.locator(".field-validation-valid").waitFor({ state: "attached" });
    await page.evaluate(() => bound.dispose());
    await page.click("button");
    await page.waitForURL(/userName=/);
  });

  test("a message that moves the button does not cost the click", async () => {
    const page = await openBound(
      "loginModelSchema",
      "<input name=userName><div data-valmsg-for=userName></div><input name=password><br>",
    );
    await page.focus("input");
    await page.click("button", { delay: 20 });
    expect(await shownIn(page)).toHaveLength(2);
  });

  test("forms that come later are bound, and a hook can show the messages", async () => {
    const page = await open("<main></main>");
    await page.evaluate(() => {
      const showMessages = (input, messages, path) => Object.assign(input, { title: `${path}: ${messages}` });
      rulecast.bindForms("form.login", rulecast.loginModelSchema, { showMessages });
      document.querySelector("main").innerHTML = "<form class=login><input name=userName><button>Send</button></form>";
    });
    await page.click("button");
    expect([await page.getAttribute("input", "title"), await shownIn(page)]).toEqual([
      "userName: The UserName field is required.",
      [],
    ]);
  });
});

test("Knockout's bindings show a field's limits and message", async () => {
  const page = await open("<input><span></span>");
  await page.evaluate(() => {
    // Knockout evaluates `data-bind` attributes, which this policy forbids.
    const { userName } = new rulecast.LoginViewModel();
    ko.applyBindingsToNode(document.querySelector("input"), { textInput: userName, rulecastInput: userName });
    ko.applyBindingsToNode(document.querySelector("span"), { rulecastMessage: userName });
  });
  const markup = () => page.locator("body").innerHTML();
  expect(await markup()).toBe('<input required="" minlength="3" aria-required="true"><span hidden=""></span>');
  await page.fill("input", "   ");
  expect(await markup()).toContain('aria-invalid="true"><span>The UserName field is required.</span>');
});

test("Knockout shows an error for text that the browser cannot read, until it is cleared", async () => {
  const page = await open("<input type=date><input type=number>");
  await page.evaluate(() => {
    window.measures = new rulecast.MeasuresViewModel({ day: "2030-01-05" });
    const [day, price] = document.querySelectorAll("input");
    ko.applyBindingsToNode(day, { value: measures.day, rulecastInput: measures.day });
    ko.applyBindingsToNode(price, { textInput: measures.price, rulecastInput: measures.price });
  });
  const errors = () => page.evaluate(() => [measures.day.error(), measures.price.error()]);
  await page.locator("[type=date]").pressSequentially("02312099");
  await page.locator("[type=number]").pressSequentially("1e");
  expect(await errors()).toEqual(["The field Day must be a date.", "The field Price must be a number."]);
  await page.keyboard.press("Backspace");
  await page.keyboard.press("Backspace");
  await page.fill("[type=date]", "2099-02-28");
  expect(await errors()).toEqual([null, null]);
  expect(await page.evaluate(() => measures.toPayload())).toMatchObject({ day: "2099-02-28", price: null });
});
