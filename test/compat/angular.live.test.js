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

const pages = ["main.ts", "material-page.ts", "reactive-page.ts", "signals-page.ts"];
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
    await page.locator("#price").pressSequentially("1e");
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
