import { expect, test } from "vitest";
import { useChromium } from "../forms/browser/chromium.js";
import { violationsOn } from "../support/axe.js";
import { enter, expectMessage, press, savesOf } from "./page.js";
import { useSample } from "./sample.js";

const sample = useSample("nest");
const open = useChromium();

test("the form shows every error before it is sent, the server's own rule too", async () => {
  const page = await open(sample.url);
  const saves = savesOf(page);
  const field = (label, row = 0) => page.getByLabel(new RegExp(`^\\s*${label}`)).nth(row);

  await enter(field("Email"), "ann");
  await expectMessage(field("Email"), "email must be an email");
  await enter(field("Email"), "ann@example.com");
  // Only the server knows its accounts. It is asked while the other fields are still blank.
  await expectMessage(field("Email"), "email is registered already");
  await expectMessage(field("Password"), "");
  await enter(field("Repeat password"), "correct horse");
  await expectMessage(field("Repeat password"), "The passwords differ.");
  await enter(field("Password"), "correct horse");
  await expectMessage(field("Repeat password"), "");

  await field("Plan").selectOption("team");
  await press(page, "Add item");
  await press(page, "Submit");
  await expectMessage(field("Team name"), "A team needs a name.");
  await expectMessage(field("Email", 1), "Enter your colleague's email address.");
  await expectMessage(field("Accept terms"), "Accept the terms to go on.");
  expect(await violationsOn(page)).toEqual([]);
  expect(saves).toEqual([]);

  await enter(field("Team name"), "Millers");
  await enter(field("Email", 1), "cy@example.com");
  await field("Accept terms").check();
  // Had a dry run reached the action, this address would be registered by the time it is sent.
  await enter(field("Email"), "bo@example.com");
  const request = page.waitForRequest((each) => each.method() === "POST");
  await press(page, "Submit");
  await page.getByText("Saved.").waitFor();
  expect(saves).toEqual(["POST /api/sign-up"]);
  expect((await request).postDataJSON()).toMatchObject({
    email: "bo@example.com",
    plan: "team",
    colleagues: [{ email: "cy@example.com" }],
  });
});
