// The sample's pages against its real server. scaffolds.test.js shows that they are as --scaffold writes them.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { useChromium } from "../forms/browser/chromium.js";
import { violationsOn } from "../support/axe.js";
import { choose, enter, expectMessage, press, savesOf } from "./page.js";
import { useSample } from "./sample.js";

const sample = useSample("aspnet");
const open = useChromium();

const scaffolds = ["order-form", "angular", "material", "signals", "react", "vue", "order-view"];

/** Material's labels also name a datepicker's button and a select's list. */
function fieldsOn(page) {
  return (label, row = 0) => page.getByLabel(label).and(page.locator("input, select, mat-select")).nth(row);
}

async function save(page) {
  const answer = page.waitForResponse((response) => ["POST", "PUT"].includes(response.request().method()));
  await press(page, "Submit");
  const stored = await (await answer).json();
  await page.getByText("Saved.").waitFor();
  return stored;
}

/** With SCREENSHOTS set to a folder, each page is pictured there. */
async function expectAccessible(page, picture) {
  await page.waitForFunction(() => document.getAnimations().length === 0);
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${picture}.png`), fullPage: true });
  expect(await violationsOn(page)).toEqual([]);
}

test("the list of pages links to each, and passes axe", async () => {
  const page = await open(sample.url);
  const links = await page.getByRole("link").evaluateAll((all) => all.map((link) => link.getAttribute("href")));
  expect(links).toEqual([...scaffolds.flatMap((name) => [`${name}.html`, `${name}.html?id=1`]), "angularjs.html"]);
  expect(await violationsOn(page)).toEqual([]);
});

test.each([...scaffolds, "angularjs"])("%s: a new order shows every error before it is sent", async (name) => {
  const page = await open(`${sample.url}/${name}.html`);
  const saves = savesOf(page);
  const field = fieldsOn(page);

  await enter(field("Email"), "ann");
  await expectMessage(field("Email"), "The Email field is not a valid e-mail address.");
  for (const [row, sku] of ["wrong", "MUG-02", "TEA-01"].entries()) {
    await press(page, "Add item");
    await enter(field("Product", row), sku);
  }
  await expectMessage(field("Product"), "A product code looks like TEA-01.");
  await press(page, "Remove");
  await expectMessage(field("Product"), "");

  // Only the server knows the stock. It is asked while the address is still blank.
  await enter(field("Quantity", 1), "6");
  await expectMessage(field("Quantity", 1), "We have 5 in stock.");
  await expectMessage(field("Quantity", 0), "");
  await expectMessage(field("Street"), "");
  await enter(field("Coupon"), "FREE");
  await expectMessage(field("Coupon"), "There is no such coupon.");

  await choose(field(/^\s*Delivery\W*(Standard)?$/), "Express");
  await press(page, "Submit");
  await expectMessage(field("Street"), "The Street field is required.");
  await expectMessage(field("Phone"), "Express delivery needs a phone number.");
  await expectAccessible(page, `${name}-errors`);
  expect(saves).toEqual([]);

  await enter(field("Email"), "ann@example.com");
  await enter(field("Street"), "1 Mill Lane");
  await enter(field("Postcode"), "12345");
  await enter(field("Phone"), "555 0100");
  await enter(field("Coupon"), "WELCOME");
  await enter(field("Quantity", 1), "5");
  expect(await save(page)).toEqual({
    id: expect.any(Number),
    email: "ann@example.com",
    address: { street: "1 Mill Lane", postcode: "12345" },
    lines: [
      { sku: "MUG-02", quantity: 1 },
      { sku: "TEA-01", quantity: 5 },
    ],
    delivery: 1,
    deliveryDay: null,
    phone: "555 0100",
    callAt: null,
    wrapping: "None",
    coupon: "WELCOME",
    storedPicture: null,
  });
  expect(saves).toEqual(["POST /api/orders"]);
});

/** Its instant has an offset of neither zone, and more decimals than an input can show. */
async function storeOrder() {
  const body = new URLSearchParams({
    email: "ann@example.com",
    "address.street": "1 Mill Lane",
    "address.postcode": "12345",
    "lines[0].sku": "TEA-01",
    "lines[0].quantity": "2",
    deliveryDay: "2030-03-01",
    callAt: "2030-02-28T17:30:15.1234567+01:00",
    wrapping: "Paper",
  });
  return (await fetch(`${sample.url}/api/orders`, { method: "POST", body })).json();
}

const pictureOf = (name, bytes) => ({ name, mimeType: "image/png", buffer: Buffer.alloc(bytes) });

describe.each([
  { timezoneId: "America/Los_Angeles", shown: "2030-02-28T08:30:15", offset: "-07:00" },
  { timezoneId: "Pacific/Auckland", shown: "2030-03-01T05:30:15", offset: "+12:00" },
])("in $timezoneId", ({ timezoneId, shown, offset }) => {
  test.each(scaffolds)("%s: an order is loaded, saved unchanged, edited and saved with a file", async (name) => {
    const order = await storeOrder();
    const page = await open(`${sample.url}/${name}.html?id=${order.id}`, { timezoneId, locale: "en-US" });
    const saves = savesOf(page);
    const field = fieldsOn(page);
    const isMaterial = name === "material";

    await expect.poll(() => field("Email").inputValue(), { timeout: 15_000 }).toBe(order.email);
    expect(await field("Delivery day").inputValue()).toBe(isMaterial ? "3/1/2030" : "2030-03-01");
    expect(await field("Best time to call").inputValue()).toBe(shown);
    expect(await save(page)).toEqual(order);

    await field("Delivery day").fill("");
    await field("Delivery day").pressSequentially(isMaterial ? "02/31/2099" : "02312099");
    await field("Quantity").fill("");
    await field("Quantity").pressSequentially("1e");
    await field("Picture").setInputFiles(pictureOf("card.png", 100_001));
    await press(page, "Submit");
    await expectMessage(field("Delivery day"), "The field Delivery day must be a date.");
    await expectMessage(field("Quantity"), "The field Quantity must be a whole number.");
    await expectMessage(field("Picture"), "The picture is too large.");
    await field("Picture").setInputFiles(pictureOf("card.gif", 10));
    await expectMessage(field("Picture"), "Choose a PNG or JPEG picture.");
    expect(saves).toHaveLength(1);

    await enter(field("Quantity"), "3");
    await enter(field("Delivery day"), isMaterial ? "7/1/2030" : "2030-07-01");
    await enter(field("Best time to call"), "2030-06-30T09:00");
    await choose(field("Wrapping"), "Gift box");
    await field("Picture").setInputFiles(pictureOf("card.png", 100_000));
    expect(await save(page)).toEqual({
      ...order,
      lines: [{ sku: "TEA-01", quantity: 3 }],
      deliveryDay: "2030-07-01",
      callAt: `2030-06-30T09:00:00${offset}`,
      wrapping: "Gift box",
      storedPicture: { name: "card.png", bytes: 100_000 },
    });
    expect(saves).toEqual([`PUT /api/orders/${order.id}`, `PUT /api/orders/${order.id}`]);
    await expectAccessible(page, `${name}-${timezoneId.split("/")[1]}`);
  });
});
