// To record afresh: npx vitest run --project live test/uploads --update
import { cpSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { useChromium } from "../forms/browser/chromium.js";
import { folderWith } from "../support/generate.js";
import { answersTo, copyOfApplication, generateClient, recording, startServer } from "./application.js";

const script = `import { bindForm, loadSchema } from "./generated/js/index.js";
window.bound = bindForm(document.forms[0], loadSchema);`;

const open = useChromium();
let client;
let server;

beforeAll(async () => {
  const cwd = copyOfApplication();
  client = await generateClient(cwd);
  cpSync(client.out, join(cwd, "wwwroot/generated"), { recursive: true });
  folderWith({ "wwwroot/load.js": script }, cwd);
  server = await startServer(cwd);
});
afterAll(() => server?.stop());

test("ASP.NET Core answers the multipart bodies as recorded", async () => {
  const lines = (await answersTo(client.trials, server.url)).map((answer) => JSON.stringify(answer));
  await expect(`[\n${lines.join(",\n")}\n]\n`).toMatchFileSnapshot(fileURLToPath(recording));
});

const upload = (name, size) => ({ name, mimeType: "image/png", buffer: Buffer.alloc(size) });

test.each([
  [{}, 0],
  [{ Kilos: "1.5", Metres: "1.000", Note: "abc\n", Photo: [upload("a.png", 0)] }, 0],
  [{ Metres: "100,5", Papers: [upload("a", 1), upload("b", 1)] }, 0],
  [{ Kilos: "9.75", Metres: "1000.5", Note: "abcd\n" }, 3],
  [{ Photo: [upload("a.png", 5)], Papers: [upload("a", 1), upload("b", 1), upload("c", 1)] }, 2],
])("in Chromium, a Razor page says what the server says of the browser's own post: %#", async (inputs, count) => {
  const page = await open(`${server.url}/Load`);
  for (const [name, value] of Object.entries(inputs)) {
    if (Array.isArray(value)) await page.setInputFiles(`#Input_${name}`, value);
    else await page.fill(`#Input_${name}`, value);
  }
  const ours = await page.evaluate(() => window.bound.validate().errors.map(({ message }) => message));
  const { kilos, metres } = await page.evaluate(() => window.bound.toPayload());
  const [response] = await Promise.all([
    page.waitForResponse("**/Load"),
    page.evaluate(() => document.forms[0].submit()),
  ]);
  const { errors = {}, bound } = await response.json();
  expect(ours).toHaveLength(count);
  expect(ours.sort()).toEqual(Object.values(errors).flat().sort());
  if (bound) expect(bound).toMatchObject({ kilos, metres });
});
