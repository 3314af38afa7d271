import { expect, test } from "vitest";
import { useChromium } from "../forms/browser/chromium.js";
import { violationsOn } from "../support/axe.js";
import { enter, expectMessage, postsOf, press } from "./page.js";
import { useSample } from "./sample.js";

const sample = useSample("nest");
const open = useChromium();

test("the form refuses what it can, and shows the server's refusal on its field", async () => {
  const page = await open(sample.url);
  const posts = postsOf(page);
  const field = (label, row = 0) => page.getByLabel(new RegExp(`^\\s*${label}`)).nth(row);

  await enter(field("Email"), "ann");
  await expectMessage(field("Email"), "email must be an email");
  await enter(field("Email"), "ann@example.com");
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
  expect(posts).toEqual([]);

  await enter(field("Team name"), "Millers");
  await enter(field("Email", 1), "cy@example.com");
  await field("Accept terms").check();
  await press(page, "Submit");
  await expectMessage(field("Email"), "email is registered already");

  await enter(field("Email"), "bo@example.com");
  await press(page, "Submit");
  await page.getByText("Saved.").waitFor();
  expect(posts.at(-1)).toMatchObject({
    email: "bo@example.com",
    plan: "team",
    colleagues: [{ email: "cy@example.com" }],
  });
});
