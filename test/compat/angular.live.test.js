// The Angular targets under the compilers that they claim, and on Angular 22 in a browser.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { generate } from "../../compiler/index.js";
import { root } from "../../scripts/project.js";
import { useChromium } from "../forms/browser/chromium.js";
import { servePages } from "../forms/browser/serve.js";
import { folderWith } from "../support/generate.js";
import { angularApplication } from "./angular.js";

async function applicationWith(version, targets, names) {
  const files = names.map((name) => [name, readFileSync(new URL(`application/${name}`, import.meta.url))]);
  const application = await angularApplication(version, Object.fromEntries(files));
  await generate({ cwd: root, inputs: ["test/forms/models"], targets, out: join(application.folder, "generated") });
  return application;
}

test("reactive forms compile with strictTemplates on Angular 17", { timeout: 300_000 }, async () => {
  const application = await applicationWith(17, ["angular"], ["reactive-page.ts"]);
  // Its error shows that templates are checked against the generated types.
  const wrong = readFileSync(join(application.folder, "reactive-page.ts"), "utf8").replace(
    "controls.sku",
    "controls.sq",
  );
  folderWith({ "wrong-page.ts": wrong }, application.folder);
  const { stderr } = await application.compile().catch((failure) => failure);
  expect(stderr.match(/(?:TS|NG)\d+/g)).toEqual(["TS2339"]);
  expect(stderr).toContain("Property 'sq' does not exist on type 'LineControls'");
});

const pages = ["main.ts", "material-page.ts", "pickers-page.ts", "reactive-page.ts", "signals-page.ts"];
const application = await applicationWith(22, ["angular", "angular-signals"], pages);
await application.compile();
// Angular adds a style element for each component.
const urlOf = await servePages([await application.bundle("main.js")], "script-src 'self'");
const open = useChromium();

const eventually = (read) => expect.poll(read, { timeout: 20_000 });

describe("compiled by Angular 22", () => {
  test.each(["reactive", "signals"])("Material's required marker follows a condition in %s forms", async (kind) => {
    const page = await open(urlOf("<material-page></material-page>"));
    const markers = () => page.locator(`#${kind} .mat-mdc-form-field-required-marker`).count();
    await page.check(`#${kind} [type=checkbox]`);
    await eventually(markers).toBe(1);
    await page.uncheck(`#${kind} [type=checkbox]`);
    await eventually(markers).toBe(0);
  });

  test("native inputs give a signal form its payload", async () => {
    const page = await open(urlOf("<signals-page></signals-page>"));
    // Angular writes the 1 back at its next check, over anything that has been typed since.
    await page.locator("#price").pressSequentially("1");
    await eventually(async () => JSON.parse(await page.textContent("output")).price).toBe(1);
    await page.keyboard.type("e");
    await eventually(() => page.textContent("#price-messages")).toBe("The field Price must be a number.");
    await page.keyboard.type("2");
    await page.fill("#day", "2030-01-05");
    await page.fill("#time", "14:30");
    await page.selectOption("select", "1");
    const payload = { price: 100, day: "2030-01-05", time: "14:30:00", moment: null, shipping: 1 };
    await eventually(async () => JSON.parse(await page.textContent("output"))).toMatchObject(payload);
  });

  test("a signal form shows its rows' errors, the server's, and a late answer", async () => {
    const page = await open(urlOf("<signals-page></signals-page>"));
    const shown = () => page.locator(".sku-messages").allTextContents();
    await page.click("#add");
    await page.click("#refuse");
    await eventually(shown).toEqual(["Sold out.", "The Sku field is required."]);
    await page.fill(".sku >> nth=0", "ABD");
    await eventually(shown).toEqual(["", "The Sku field is required."]);
    expect(await page.getAttribute(".quantity >> nth=1", "max")).toBe("99");
    await page.fill("#name", "ann");
    await eventually(() => page.textContent("#name-messages")).toBe("That name is taken.");
  });
});

describe.each([
  ["America/Los_Angeles", "2030-05-06T09:00", "-07:00"],
  ["Pacific/Auckland", "2030-05-07T04:00", "+12:00"],
])("dates in %s", (timezoneId, start, offset) => {
  const openWith = (adapter) => open(urlOf(`<pickers-page adapter="${adapter}"></pickers-page>`), { timezoneId });
  const sentBy = async (page) => JSON.parse(await page.textContent("output"));
  const loaded = { born: "1990-01-02", joined: "2020-03-04T00:00:00", planned: "2030-05-06T00:00:00" };

  test.each(["native", "luxon", "moment"])("a day stays that day with Material's %s adapter", async (adapter) => {
    const page = await openWith(adapter);
    const expected = [];
    for (const kind of ["#reactive", "#signals"]) {
      const shown = () => page.locator(`${kind} input`).evaluateAll((inputs) => inputs.map(({ value }) => value));
      await eventually(shown).toEqual(["1/2/1990", "3/4/2020", "5/6/2030"]);
      await page.click(`${kind} button`);
      for (const text of ["02/31/1991", "garbage"]) {
        await page.fill(`${kind} .born`, text);
        await page.click(`${kind} button`);
        await eventually(() => page.textContent(`${kind} p`)).toBe("The field Born must be a date.");
        expect(await page.inputValue(`${kind} .born`)).toBe(text);
      }
      await page.fill(`${kind} .born`, "12/31/1991");
      await page.fill(`${kind} .joined`, "1/1/2021");
      await page.click(`${kind} button`);
      expected.push(loaded, { ...loaded, born: "1991-12-31", joined: "2021-01-01" });
      await eventually(() => sentBy(page)).toMatchObject(expected);
    }
  });

  test("native inputs show a record, and text that the browser cannot read is not sent", async () => {
    const page = await openWith("native");
    const messages = () => page.locator("#native p").allTextContents();
    await eventually(() => page.inputValue("#native .starts")).toBe(start);
    expect(await page.inputValue("#native .joined")).toBe("2020-03-04");
    await page.locator("#native .guests").pressSequentially("1e");
    await page.locator("#native .born").pressSequentially("02312099");
    await page.keyboard.press("Enter");
    await eventually(messages).toEqual(["The field Born must be a date.", "The field Guests must be a whole number."]);

    await page.fill("#native .guests", "");
    await page.locator("#native .born").focus();
    for (const key of ["Backspace", "Tab", "Backspace", "Tab", "Backspace"]) await page.keyboard.press(key);
    await eventually(messages).toEqual(["", ""]);
    await page.fill("#native .starts", "2030-05-07T09:00");
    await page.click("#native button");
    const payload = { startsAt: `2030-05-07T09:00:00${offset}`, born: null, guests: null, joined: "2020-03-04" };
    await eventually(() => sentBy(page)).toMatchObject([payload]);
  });
});
