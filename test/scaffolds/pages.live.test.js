// Each scaffold of an awkward model, as it was written, in a browser.
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { json } from "node:stream/consumers";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root } from "../../scripts/project.js";
import { angularApplication } from "../compat/angular.js";
import { useChromium } from "../forms/browser/chromium.js";
import { violationsOn } from "../support/axe.js";
import { runCommand } from "../support/command.js";

const angularFiles = {
  "forms/angular.html": `<!doctype html><html lang="en"><title>Survey</title><script type="module" src="angular.js"></script>
    <main><h1>Survey</h1><app-survey-form></app-survey-form></main>`,
  "main.ts": `import { bootstrapApplication } from "@angular/platform-browser";
    import { SurveyFormComponent } from "./forms/survey-form.component";
    bootstrapApplication(SurveyFormComponent);`,
};

async function scaffoldInto(folder, ...args) {
  const model = join(root, "test/scaffolds/Survey.cs");
  expect(await runCommand(folder, ["generate", model, "--no-config", "--scaffold", "Survey", ...args])).toMatchObject({
    status: 0,
  });
}

const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
let folder;
let answer;

const server = createServer(async (request, response) => {
  const file = join(folder, request.url);
  if (request.method === "POST") answer(await json(request), response);
  else if (existsSync(file))
    response.setHeader("Content-Type", `${types[extname(file)]}; charset=utf-8`).end(readFileSync(file));
  else response.writeHead(404).end();
});

beforeAll(async () => {
  const application = await angularApplication(22, angularFiles);
  folder = application.folder;
  await scaffoldInto(folder, "--target", "angular");
  await application.compile();
  writeFileSync(join(folder, "forms/angular.js"), await application.bundle("main.js"));
  await scaffoldInto(folder, "--target", "js,knockout", "--format", "script", "--out", "scripts");
  cpSync(join(root, "node_modules/knockout/build/output/knockout-latest.js"), join(folder, "forms/knockout.js"));
  await once(server.listen(0, "127.0.0.1"), "listening");
});
afterAll(() => server.close());

const openUrl = useChromium();
const title = '<b>{{ 1 + 1 }}</b> & "co"';

test("the Angular scaffold compiles on Angular 17 too", async () => {
  const application = await angularApplication(17, angularFiles);
  await scaffoldInto(application.folder, "--target", "angular");
  await expect(application.compile()).resolves.toBeUndefined();
});

describe.each(["survey-form", "survey-view", "angular"])("%s.html", (name) => {
  const open = () => openUrl(`http://127.0.0.1:${server.address().port}/forms/${name}.html`);
  const group = (owner, legend) => owner.getByRole("group", { name: legend, exact: true });
  const press = (owner, text) => owner.getByRole("button", { name: text }).last().click();

  /** The HTML form has the key in the row; the others ask for it first. */
  async function addEntry(dictionary, key) {
    const steps = [() => dictionary.getByLabel("Key").last().fill(key), () => press(dictionary, "Add entry")];
    for (const step of name === "survey-form" ? steps.reverse() : steps) await step();
  }

  test("shows the model's text as text", async () => {
    const page = await open();
    expect(await page.getByLabel(title).getAttribute("placeholder")).toBe(`{{ 2 }} "'>`);
    expect(await page.locator(".hint").allInnerTexts()).toEqual(["@if (x) { <img src=x> } --> &amp;"]);
    expect(await page.getByLabel("Sizes").locator("option").allTextContents()).toEqual([
      "Small",
      "{ medium } @home",
      "Extra large",
    ]);
    expect(await page.getByLabel("Code").isEditable()).toBe(false);
  });

  test("sends every kind of field as its JSON type, and passes axe", async () => {
    const page = await open();
    await page.getByLabel("Price in EUR").fill("2.5");
    await page.getByLabel("Day").fill("2030-01-05");
    await page.getByLabel("Is valid").check();
    const [grid, rooms, scores] = ["Grid", "Rooms", "Scores"].map((legend) => group(page, legend));
    for (const row of ["Item 1", "Item 2"]) {
      await press(grid, "Add item");
      await press(group(grid, row), "Add item");
      await group(grid, row).getByRole("spinbutton", { name: "Item 1" }).fill(row.at(-1));
    }
    await grid.locator(":scope > .row > .remove").first().click();
    await expect.poll(() => grid.locator("legend").allTextContents()).toEqual(["Grid", "Item 1"]);
    expect(await page.locator(":focus").textContent()).toBe("Add item");
    await addEntry(rooms, "a.b");
    await addEntry(scores, "constructor");
    await scores.getByRole("spinbutton").fill("3");

    await press(page, "Submit");
    await page.getByText("The Label field is required.").waitFor();
    expect(await page.getByLabel(title).and(page.locator(":focus")).count()).toBe(1);
    expect(await violationsOn(page)).toEqual([]);

    let payload;
    answer = (body, response) => {
      payload = body;
      response.end();
    };
    await page.getByLabel(title).fill("Tea");
    await rooms.getByLabel("Label").fill("Attic");
    await press(page, "Submit");
    await page.getByText("Saved.").waitFor();
    const { sequel, earlier, ...drawn } = payload;
    expect([sequel ?? null, earlier ?? []]).toEqual([null, []]);
    expect(drawn).toEqual({
      'it\'s "a".b}}': "Tea",
      notes: "</textarea>\n  second line",
      priceInEUR: 2.5,
      day: "2030-01-05",
      isValid: true,
      constructor: true,
      größe: 0,
      sizes: [2],
      grid: [[2]],
      rooms: { "a.b": { label: "Attic" } },
      scores: { constructor: 3 },
      code: "S-1",
      revision: 7,
    });
  });

  test("says what went wrong with the server, and can be sent again unchanged", async () => {
    const page = await open();
    await page.getByLabel(title).fill("Tea");
    const failure = "The request failed. Please try again.";
    const outcomes = [
      [(response) => response.writeHead(502, { "Content-Type": "text/html" }).end("<h1>Down</h1>"), failure],
      [(response) => response.destroy(), failure],
      [
        (response) =>
          response.writeHead(400, { "Content-Type": "application/json" }).end('{"errors":{"":["Closed."]}}'),
        "Closed.",
      ],
      [(response) => response.end("Thank you"), "Saved."],
    ];
    for (const [respond, text] of outcomes) {
      const asked = new Promise((resolve) => {
        answer = (_, response) => resolve(respond(response));
      });
      await press(page, "Submit");
      await asked;
      await page.getByText(text).waitFor();
    }
    expect(await page.getByRole("alert").innerText()).toBe("");
  });
});
