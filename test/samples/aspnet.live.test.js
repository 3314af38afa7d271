import { expect, test } from "vitest";
import { useChromium } from "../forms/browser/chromium.js";
import { violationsOn } from "../support/axe.js";
import { enter, expectMessage, postsOf, press } from "./page.js";
import { useSample } from "./sample.js";

const sample = useSample("aspnet");
const open = useChromium();

const pages = ["Plain HTML", "Angular, reactive forms", "Angular, signal forms", "Knockout", "AngularJS"];

test("the list of pages passes axe", async () => {
  expect(await violationsOn(await open(sample.url))).toEqual([]);
});

test.each(pages)("%s: the form refuses what it can, and shows the server's refusal on its field", async (name) => {
  const page = await open(sample.url);
  await page.getByRole("link", { name, exact: true }).click();
  const posts = postsOf(page);
  const field = (label, row = 0) => page.getByLabel(label).nth(row);

  await enter(field("Email"), "ann");
  await expectMessage(field("Email"), "The Email field is not a valid e-mail address.");
  await press(page, "Submit");
  await expectMessage(field("Street"), "The Street field is required.");
  await page.getByText("Order at least one item.").waitFor();
  expect(await violationsOn(page)).toEqual([]);

  await enter(field("Email"), "ann@example.com");
  await enter(field("Street"), "1 Mill Lane");
  await enter(field("Postcode"), "12345");
  for (const [row, sku] of ["wrong", "MUG-02", "TEA-01"].entries()) {
    await press(page, "Add item");
    await enter(field("Product", row), sku);
  }
  await expectMessage(field("Product"), "A product code looks like TEA-01.");
  await press(page, "Remove");
  await expectMessage(field("Product"), "");
  await enter(field("Quantity", 1), "6");

  await field("Delivery").selectOption("Express");
  await expectMessage(field("Phone"), "Express delivery needs a phone number.");
  await enter(field("Phone"), "555 0100");
  await enter(field("Coupon"), "FREE");
  await expectMessage(field("Coupon"), "There is no such coupon.");
  expect(posts).toEqual([]);

  await enter(field("Coupon"), "WELCOME");
  await press(page, "Submit");
  await expectMessage(field("Quantity", 1), "We have 5 in stock.");
  await expectMessage(field("Quantity", 0), "");
  expect(await violationsOn(page)).toEqual([]);

  await enter(field("Quantity", 1), "5");
  await expectMessage(field("Quantity", 1), "");
  await press(page, "Submit");
  await page.getByText("Saved.").waitFor();
  expect(posts.at(-1)).toEqual({
    email: "ann@example.com",
    address: { street: "1 Mill Lane", postcode: "12345" },
    lines: [
      { sku: "MUG-02", quantity: 1 },
      { sku: "TEA-01", quantity: 5 },
    ],
    delivery: 1,
    phone: "555 0100",
    coupon: "WELCOME",
  });
});
