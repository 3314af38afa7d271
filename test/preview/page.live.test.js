import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/project.js";
import { useChromium } from "../forms/browser/chromium.js";
import { violationsOn } from "../support/axe.js";
import { folderWith, scratchFolder } from "../support/generate.js";
import { startPreview } from "./start.js";

const open = useChromium();
const payloadOn = async (page) => JSON.parse(await page.locator("#payload").textContent());

test("a form that calls validator shows its messages, its payload and its verdict, and passes axe", async () => {
  // The sample's own test installs and builds in its folder meanwhile, which would reload the page.
  const copy = scratchFolder();
  for (const name of ["server", "rulecast.config.json"])
    cpSync(join(root, "samples/nest", name), join(copy, name), { recursive: true });
  const page = await open((await startPreview(copy)).url);
  await page.getByLabel("Email").fill("ann");
  await page.getByRole("button", { name: "Add item" }).click();
  await page.getByText("email must be an email").waitFor();
  expect(await payloadOn(page)).toMatchObject({ email: "ann", plan: "personal", colleagues: [{}] });
  expect(await page.locator("#verdict").textContent()).toBe("Invalid");
  expect(await page.locator("#server-only").textContent()).toMatch(
    /on SignUp.email\s+server\/sign-up.ts:\d+\s+it is asynchronous/,
  );
  expect(await violationsOn(page)).toEqual([]);

  await page.getByRole("link", { name: "Colleague" }).click();
  await page.waitForURL("**/Colleague");
  await page.getByLabel("Email").fill("bo@example.com");
  await page.getByRole("button", { name: "Submit" }).click();
  await page.getByText("The preview sends nothing.").waitFor();
  expect(await page.locator("#verdict").textContent()).toBe("Valid");
});

test("the page follows edits, through one that breaks the model", async () => {
  const withField = (name) => ({
    "Note.cs": `public class Note { [System.ComponentModel.DataAnnotations.Required] public string ${name} { get; set; } }`,
  });
  const cwd = folderWith({ ".git/HEAD": "", ...withField("Title") });
  const page = await open(`${(await startPreview(cwd)).url}models/Note`);
  await page.getByLabel("Title").waitFor();
  folderWith({ "Note.cs": "" }, cwd);
  await page.getByText("No models were found").waitFor();
  folderWith(withField("Heading"), cwd);
  await page.getByLabel("Heading").waitFor();
});
