// bindForm on a Razor page as its tag helpers render it, against the server that the page posts to.
import { spawn } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, beforeAll, expect, test } from "vitest";
import { generate } from "../../../compiler/index.js";
import { dotnet, environment } from "../../parity/servers/dotnet/sdk.js";
import { folderWith } from "../../support/generate.js";
import { focusOf, useChromium } from "./chromium.js";

const script = `import { bindForm, registrationSchema } from "./generated/js/index.js";
bindForm(document.forms[0], registrationSchema);`;

const open = useChromium();
let server;
let url;

beforeAll(async () => {
  const cwd = folderWith({ "wwwroot/register.js": script });
  cpSync(new URL("razor", import.meta.url), cwd, { recursive: true });
  await generate({ cwd, inputs: ["Razor.csproj"], out: "wwwroot/generated" });
  await dotnet(["build", cwd, "--disable-build-servers", "--output", join(cwd, "bin")]);
  server = spawn("dotnet", ["bin/Razor.dll", "--urls", "http://127.0.0.1:0"], { cwd, env: environment });
  for await (const line of createInterface(server.stdout)) {
    url = /listening on: (\S+)/.exec(line)?.[1];
    if (url) break;
  }
  server.stdout.resume();
});
afterAll(() => server?.kill());

const messageFor = (page, name) => page.locator(`[data-valmsg-for="Input.${name}"]`);
const summaryOf = (page) => page.locator(".validation-summary-errors li").allTextContents();

async function fillIn(page, values) {
  const all = { UserName: "ann", Password: "secret", Confirm: "secret", "Pets[0].Name": "Rex", ...values };
  for (const [name, value] of Object.entries(all)) await page.fill(`[name="Input.${name}"]`, value);
  await page.check("#Input_Terms");
}

test("a message comes after the field is left, in Razor's own element, and from then on live", async () => {
  const page = await open(url);
  const [input, message] = [page.locator("#Input_UserName"), messageFor(page, "UserName")];
  await input.pressSequentially("a");
  expect(await message.textContent()).toBe("");
  await input.blur();
  expect(await message.textContent()).toContain("minimum length of '3'");
  expect(await message.getAttribute("class")).toBe("field-validation-error");
  expect(await input.getAttribute("class")).toBe("input-validation-error");
  expect(await input.getAttribute("aria-invalid")).toBe("true");
  expect(await input.getAttribute("aria-describedby")).toBe(await message.getAttribute("id"));
  await input.fill("ann");
  expect([await message.getAttribute("class"), await input.getAttribute("aria-invalid")]).toEqual([
    "field-validation-valid",
    null,
  ]);
});

test("a blank form is not sent, and says just what the server says when it is", async () => {
  const page = await open(url);
  await page.click("button");
  const ours = await summaryOf(page);
  expect([ours.length, await focusOf(page)]).toEqual([4, "Input.UserName"]);
  const posted = await page.evaluate(async () =>
    (await fetch("", { method: "POST", body: new FormData(document.forms[0]) })).text(),
  );
  const theirs = Array.from(posted.matchAll(/<li>(.*?)<\/li>/g), ([, message]) => message);
  expect(ours.sort()).toEqual(theirs.sort());
});

test("a submission waits for the remote rule", async () => {
  const page = await open(url);
  await fillIn(page);
  await page.fill("#Input_UserName", "admin");
  await page.keyboard.press("Enter");
  await page.locator("span:text('That name is taken.')").waitFor();
  await page.fill("#Input_UserName", "bob");
  await page.keyboard.press("Enter");
  await page.getByText("Welcome, bob and 1 pets.").waitFor();
});

test("what the server sends back stays until its value changes", async () => {
  const page = await open(url);
  await fillIn(page, { Age: "99" });
  await page.click("button");
  await page.getByText("Please check your details.").waitFor();
  await page.waitForFunction(() => document.forms[0].noValidate);
  await fillIn(page);
  expect(await messageFor(page, "Age").textContent()).toBe("Our records say otherwise.");
  await page.fill("#Input_Age", "98");
  expect(await summaryOf(page)).toEqual([]);
  await page.click("button");
  await page.getByText("Welcome, ann").waitFor();
});

test("a row that a script adds is checked", async () => {
  const page = await open(url);
  await fillIn(page);
  await page.evaluate(() => {
    document
      .querySelector("#pets")
      .append(Object.assign(document.createElement("input"), { name: "Input.Pets[1].Name" }));
  });
  await page.click("button");
  expect(await page.textContent("#pets > span")).toBe("The Name field is required.");
  await page.keyboard.type("Tom");
  await page.keyboard.press("Enter");
  await page.getByText("Welcome, ann and 2 pets.").waitFor();
});
