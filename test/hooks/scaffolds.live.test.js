// The React and Vue scaffolds, as they were written: type-checked, and in a browser.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { root } from "../../scripts/project.js";
import { projectUsing } from "../compat/packages.js";
import { useChromium } from "../forms/browser/chromium.js";
import { violationsOn } from "../support/axe.js";
import { runCommand } from "../support/command.js";
import { bundle } from "./support/bundle.js";
import { examplesOn, modelOn } from "./support/guides.js";
import { trip } from "./support/load.js";

const drawn = ["Survey", "Trip", "Passport"];
const onlyChecked = ["Checkout", "Order", "Measures", "Category", "SignUp"];
const importsOf = (print) => drawn.map((name) => `import ${print(`${name}Form`)};`).join("\n");
const chosen = `{ ${drawn.map((name) => `${name}: ${name}Form`)} }[query.get("model")]`;
const props = `{ record: JSON.parse(query.get("record")) }`;
const pageFor = (
  name,
) => `<!doctype html><html lang="en"><title>Form</title><link rel="stylesheet" href="bundles/${name}.css">
  <main class="form-page"><h1>Form</h1><div id="root"></div></main><script src="bundles/${name}.js"></script>`;

const flags =
  "strict noUnusedLocals noUnusedParameters noUncheckedIndexedAccess verbatimModuleSyntax skipLibCheck noEmit";
const compilerOptions = {
  ...Object.fromEntries(flags.split(" ").map((flag) => [flag, true])),
  module: "preserve",
  target: "es2022",
  jsx: "react-jsx",
  types: [],
};

const files = {
  "react.html": pageFor("react"),
  "react.jsx": `import { StrictMode } from "react";
    import { createRoot } from "react-dom/client";
    ${importsOf((name) => `{ ${name} } from "./forms/${name}.tsx"`)}
    const query = new URLSearchParams(location.search);
    const Form = ${chosen};
    createRoot(document.getElementById("root")).render(<StrictMode><Form {...${props}} /></StrictMode>);`,
  "vue.html": pageFor("vue"),
  "vue.js": `import { createApp } from "vue";
    ${importsOf((name) => `${name} from "./forms/${name}.vue"`)}
    const query = new URLSearchParams(location.search);
    createApp(${chosen}, ${props}).mount("#root");`,
  "forms/styles.d.ts": 'declare module "*.css";',
  "forms/Wrong.vue": '<script setup lang="ts">const count = 1;</script><template>{{ count.length }}</template>',
  "guide/Order.cs": modelOn("vue"),
  "guide/OrderPage.vue": examplesOn("vue", "vue")[0],
  "tsconfig.json": JSON.stringify({ compilerOptions, include: ["forms", "guide/*.vue"] }),
};

const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const received = [];
let answer = (response) => response.end();
let folder;

const server = createServer(async (request, response) => {
  const file = join(folder, new URL(request.url, "http://localhost").pathname);
  if (request.method === "POST") {
    received.push(new Response(await buffer(request), { headers: request.headers }));
    answer(response);
  } else if (existsSync(file)) {
    response.setHeader("Content-Type", `${types[extname(file)]}; charset=utf-8`).end(readFileSync(file));
  } else response.writeHead(204).end();
});

beforeAll(async () => {
  folder = await projectUsing("vue", files);
  const inputs = ["scaffolds/Survey.cs", "hooks/models", "forms/models/Shop.cs", "forms/models/Checkout.cs"];
  const result = await runCommand(folder, [
    ...["generate", ...inputs.map((input) => join(root, "test", input)), "--no-config"],
    ...["--target", "react-hook-form,vue", ...[...drawn, ...onlyChecked].flatMap((name) => ["--scaffold", name])],
  ]);
  expect(result).toMatchObject({ status: 0 });
  await bundle(folder, ["react.jsx", "vue.js"]);
  await once(server.listen(0, "127.0.0.1"), "listening");
});
afterAll(() => server.close());

const openUrl = useChromium();

test("the scaffolds and the Vue guide's example type-check, Vue's templates too", async () => {
  await runCommand(join(folder, "guide"), ["generate", "Order.cs", "--no-config", "--target", "vue"]);
  const tsc = join(folder, "node_modules/vue-tsc/bin/vue-tsc.js");
  const output = await new Promise((resolve) =>
    execFile(process.execPath, [tsc, "-p", "."], { cwd: folder }, (_, out, error) => resolve(out + error)),
  );
  expect(output.trim().split("\n")).toEqual([expect.stringMatching(/^forms\/Wrong\.vue.*TS2339/)]);
});

describe.each(["react", "vue"])("%s", (name) => {
  async function open(model, record = null) {
    const page = await openUrl("about:blank");
    const complaints = [];
    page.on("console", (message) => /warning|error/.test(message.type()) && complaints.push(message.text()));
    onTestFinished(() => expect(complaints.filter((text) => !text.startsWith("Failed to load"))).toEqual([]));
    const query = new URLSearchParams({ model, record: JSON.stringify(record) });
    await page.goto(`http://127.0.0.1:${server.address().port}/${name}.html?${query}`);
    return page;
  }
  const group = (owner, legend) => owner.getByRole("group", { name: legend, exact: true });
  const press = (owner, text) => owner.getByRole("button", { name: text }).last().click();

  async function save(page) {
    answer = (response) => response.end();
    await press(page, "Submit");
    await page.getByText("Saved.").waitFor();
    return received.at(-1);
  }

  test("sends every kind of field as its JSON type, and passes axe", async () => {
    // react-hook-form cannot register this name, so it is sent as it came.
    const page = await open("Survey", { 'it\'s "a".b}}': "Tea" });
    expect(await page.getByLabel("Sizes").locator("option").allTextContents()).toContain("{ medium } @home");
    expect(await page.getByLabel("Code").isEditable()).toBe(false);
    if (name === "vue") {
      const title = page.getByLabel('<b>{{ 1 + 1 }}</b> & "co"');
      expect(await title.getAttribute("placeholder")).toBe(`{{ 2 }} "'>`);
    }
    await page.getByLabel("Price in EUR").fill("2.5");
    await page.getByLabel("Is valid").check();
    const [grid, rooms, scores] = ["Grid", "Rooms", "Scores"].map((legend) => group(page, legend));
    for (const row of ["Item 1", "Item 2"]) {
      await press(grid, "Add item");
      await press(group(grid, row), "Add item");
      await group(grid, row).getByRole("spinbutton", { name: "Item 1" }).fill(row.at(-1));
    }
    await grid.locator(":scope > .row > .remove").first().click();
    await expect.poll(() => grid.locator("legend").allTextContents()).toEqual(["Grid", "Item 1"]);
    expect([await page.locator(":focus").textContent(), await grid.locator("input").inputValue()]).toEqual([
      "Add item",
      "2",
    ]);
    for (const [dictionary, key] of [
      [rooms, "top floor"],
      [scores, "gone"],
      [scores, "7"],
    ]) {
      await dictionary.getByLabel("Key").fill(key);
      await press(dictionary, "Add entry");
    }
    await press(scores, "Remove entry gone");
    await scores.getByRole("spinbutton").fill("3");

    await press(page, "Submit");
    await page.getByText("The Label field is required.").waitFor();
    await rooms.getByLabel("Label").and(page.locator(":focus")).waitFor();
    expect(await violationsOn(page)).toEqual([]);
    await rooms.getByLabel("Label").fill("Attic");
    const { sequel, earlier, ...sent } = await (await save(page)).json();
    expect([sequel ?? null, earlier ?? []]).toEqual([null, []]);
    expect(sent).toEqual({
      'it\'s "a".b}}': "Tea",
      notes: "</textarea>\n  second line",
      priceInEUR: 2.5,
      day: null,
      isValid: true,
      constructor: true,
      größe: 0,
      sizes: [2],
      grid: [[2]],
      rooms: { "top floor": { label: "Attic" } },
      scores: { 7: 3 },
      code: "S-1",
      revision: 7,
    });
  });

  test("sends a record as it came after a tab through every input, and then its edits", async () => {
    const page = await open("Trip", trip);
    for (const input of await page.locator("input, select").all()) await input.focus();
    expect(await (await save(page)).json()).toEqual(trip);
    await press(page, "Remove item 1");
    await press(page, "Add item");
    const row = group(page, "Item 2");
    for (const label of ["Code", "Again"]) await row.getByLabel(label).fill("C");
    await row.getByLabel("Code").fill("D");
    await row.getByText("The codes differ.").waitFor();
    await row.getByLabel("Code").fill("C");
    expect((await (await save(page)).json()).legs).toEqual([trip.legs[1], { code: "C", again: "C", leaves: null }]);
  });

  test.each([null, "2030-01-31"])("does not send 31 February typed over %j", async (day) => {
    const page = await open("Trip", { ...trip, day });
    const count = received.length;
    const input = page.getByLabel("Day");
    await input.focus();
    await page.keyboard.type("02312030");
    await page.keyboard.press("Enter");
    await page.getByText("The field Day must be a date.").waitFor();
    expect([received.length, await input.evaluate(({ validity }) => validity.badInput)]).toEqual([count, true]);
    await input.fill("2030-02-28");
    expect((await (await save(page)).json()).day).toBe("2030-02-28");
  });

  test("uploads files, and can be sent again after the server has failed or rejected it", async () => {
    const page = await open("Passport");
    const file = (name) => ({ name, mimeType: "image/png", buffer: Buffer.from(name) });
    await page.getByLabel("Scan").setInputFiles(file("scan.png"));
    await page.getByLabel("Visas").setInputFiles([file("a.png"), file("b.png")]);
    const outcomes = [
      [(response) => response.writeHead(502).end("<h1>Down</h1>"), "The request failed. Please try again."],
      [(response) => response.writeHead(400).end('{"errors":{"Scan":["Blurred."]}}'), "Blurred."],
    ];
    for (const [respond, text] of outcomes) {
      answer = respond;
      await press(page, "Submit");
      await page.getByText(text).waitFor();
    }
    await page.getByLabel("Scan").and(page.locator(":focus")).waitFor();
    const body = await (await save(page)).formData();
    expect([...body.values()].map(({ name }) => name)).toEqual(["scan.png", "a.png", "b.png"]);
  });
});
