// Each scaffold of an awkward model, as it was written, in a browser.
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { buffer, json } from "node:stream/consumers";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root } from "../../scripts/project.js";
import { angularApplication } from "../compat/angular.js";
import { useChromium } from "../forms/browser/chromium.js";
import { violationsOn } from "../support/axe.js";
import { runCommand } from "../support/command.js";

const hostPage = (
  script,
) => `<!doctype html><html lang="en"><title>Form</title><script type="module" src="${script}"></script>
  <main><h1>Form</h1><app-root></app-root></main>`;

const components = {
  angular: ["forms", "form", "Form"],
  material: ["material", "form", "Form"],
  signals: ["forms", "signal-form", "SignalForm"],
};

/** One application with each kind of component for each model. The query chooses one. */
function angularFiles(kinds) {
  const imports = kinds.flatMap((kind) => {
    const [folder, slug, suffix] = components[kind];
    return ["Survey", "Album"].map(
      (model) =>
        `import { ${model}${suffix}Component as ${kind}${model} } from "./${folder}/${model.toLowerCase()}-${slug}.component";`,
    );
  });
  const names = kinds.flatMap((kind) => [`${kind}Survey`, `${kind}Album`]);
  return {
    "rulecast.config.json": JSON.stringify({ dryRun: ["PUT /api/albums/{id}"] }),
    "forms/angular.html": hostPage("angular.js"),
    "main.ts": `import { createComponent, type Type } from "@angular/core";
      import { createApplication } from "@angular/platform-browser";
      ${imports.join("\n")}
      const all: Record<string, Type<unknown>> = { ${names} };
      createApplication().then((application) => {
        const hostElement = document.querySelector("app-root")!;
        const component = createComponent(all[location.search.slice(1)], { environmentInjector: application.injector, hostElement });
        application.attachView(component.hostView);
        Object.assign(window, { edit: (record: object) => component.setInput("record", record) });
      });`,
  };
}

async function scaffoldInto(folder, ...args) {
  const inputs = ["Survey.cs", "Album.cs", "FormsController.cs"].map((file) => join(root, "test/scaffolds", file));
  const result = await runCommand(folder, [
    "generate",
    ...inputs,
    "--scaffold",
    "Survey",
    "--scaffold",
    "Album",
    ...args,
  ]);
  expect(result).toMatchObject({ status: 0 });
}

const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
let folder;
let answer;

async function formDataOf(request) {
  return new Response(await buffer(request), { headers: request.headers }).formData();
}

const server = createServer(async (request, response) => {
  const file = join(folder, request.url.split("?")[0]);
  if (request.method === "POST") answer(await json(request), response);
  else if (request.method === "PUT") answer(await formDataOf(request), response, request.url);
  else if (existsSync(file))
    response.setHeader("Content-Type", `${types[extname(file)]}; charset=utf-8`).end(readFileSync(file));
  else response.writeHead(404).end();
});

beforeAll(async () => {
  const application = await angularApplication(22, angularFiles(Object.keys(components)));
  folder = application.folder;
  await scaffoldInto(folder, "--target", "angular", "--scaffold-style", "material", "--scaffold-out", "material");
  await scaffoldInto(folder, "--target", "angular,angular-signals", "--scaffold-style", "plain");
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
  const application = await angularApplication(17, angularFiles(["angular"]));
  await scaffoldInto(application.folder, "--target", "angular", "--scaffold-style", "plain");
  await expect(application.compile()).resolves.toBeUndefined();
});

describe.each(["form", "view", ...Object.keys(components)])("%s", (name) => {
  const isMaterial = name === "material";
  async function open(model = "Survey") {
    const path = name in components ? `angular.html?${name}${model}` : `${model.toLowerCase()}-${name}.html`;
    const page = await openUrl(`http://127.0.0.1:${server.address().port}/forms/${path}`);
    await page.getByRole("button", { name: "Submit" }).waitFor();
    return page;
  }
  const group = (owner, legend) => owner.getByRole("group", { name: legend, exact: true });
  const press = (owner, text) => owner.getByRole("button", { name: text }).last().click();

  /** The HTML form has the key in the row; the others ask for it first. */
  async function addEntry(dictionary, key) {
    const steps = [() => dictionary.getByLabel("Key").last().fill(key), () => press(dictionary, "Add entry")];
    for (const step of name === "form" ? steps.reverse() : steps) await step();
  }

  test("shows the model's text as text", async () => {
    const page = await open();
    expect(await page.getByLabel(title).getAttribute("placeholder")).toBe(`{{ 2 }} "'>`);
    expect(await page.locator(".hint, mat-hint").allInnerTexts()).toEqual(["@if (x) { <img src=x> } --> &amp;"]);
    expect(await page.getByLabel("Code").isEditable()).toBe(false);
    if (isMaterial) await page.getByRole("combobox", { name: "Sizes" }).press("Enter");
    const options = page.getByRole("listbox", { name: "Sizes" }).getByRole("option");
    await expect.poll(() => options.allTextContents()).toEqual(["Small", "{ medium } @home", "Extra large"]);
  });

  test("sends every kind of field as its JSON type, and passes axe", async () => {
    const page = await open();
    await page.getByLabel("Price in EUR").fill("2.5");
    await page
      .getByLabel("Day")
      .first()
      .fill(isMaterial ? "1/5/2030" : "2030-01-05");
    await page.getByLabel("Is valid").check();
    const [grid, rooms, scores] = ["Grid", "Rooms", "Scores"].map((legend) => group(page, legend));
    for (const row of ["Item 1", "Item 2"]) {
      await press(grid, "Add item");
      await press(group(grid, row), "Add item");
      await group(grid, row).getByRole("spinbutton", { name: "Item 1" }).fill(row.at(-1));
    }
    await grid.locator(":scope > .row > .remove").first().click();
    await expect.poll(() => grid.locator("legend").allTextContents()).toEqual(["Grid", "Item 1"]);
    expect(await page.locator(":focus").innerText()).toBe("Add item");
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

  test("takes one record after another, asks at its route, and uploads files, in rows too", async () => {
    const page = await open("Album");
    const fileNamed = (name) => ({ name, mimeType: "image/png", buffer: Buffer.from("png") });
    const photos = page.getByLabel("Photos");
    await page.evaluate(() => edit({ id: 6, title: "Winter", leaves: [{}, {}] }));
    await expect.poll(() => page.getByLabel("Scan").count()).toBe(2);
    await photos.setInputFiles(fileNamed("snow.png"));
    await page.evaluate(() => edit({ id: 7, title: "Spring", copies: 20, leaves: [{ number: 1 }] }));
    await expect.poll(() => page.getByLabel("Title").inputValue()).toBe("Spring");
    expect(await photos.inputValue()).toBe("");

    const question = page.waitForRequest((request) => request.method() === "QUERY");
    await page.getByLabel("Title").fill("Summer");
    expect(new URL((await question).url()).pathname).toMatch(/^\/api\/albums\/7\//);

    await photos.setInputFiles(["a.png", "b.png", "c.png"].map(fileNamed));
    await press(page, "Submit");
    await page.getByText("Choose at most two.").waitFor();
    await page.getByText("The Scan field is required.").waitFor();
    expect(await violationsOn(page)).toEqual([]);

    let sent;
    answer = (body, response, url) => {
      sent = [url, ...Array.from(body, ([key, value]) => `${key}=${value.name ?? value}`)];
      response.end();
    };
    await photos.setInputFiles(["a.png", "b.png"].map(fileNamed));
    await page.getByLabel("Scan").setInputFiles(fileNamed("leaf.png"));
    await press(page, "Submit");
    await page.getByText("Saved.").waitFor();
    expect(sent).toEqual([
      "/api/albums/7",
      "title=Summer",
      "copies=20",
      "photos=a.png",
      "photos=b.png",
      "leaves[0].number=1",
      "leaves[0].scan=leaf.png",
    ]);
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
