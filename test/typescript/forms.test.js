// A form checks each field by itself, and must still agree with a validator that takes the body as a whole.
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/project.js";
import { edit } from "../forms/support/drive.js";
import { angularDriver, knockoutDriver } from "../forms/support/drivers.js";
import { withForms } from "../forms/support/load.js";
import { generateAndLoad } from "../support/generate.js";

const targets = ["angular", "knockout"];
const bodies = [
  {
    label: "ab",
    row: 2,
    title: "Emma",
    shelf: { label: "a", row: 1 },
    limit: 5,
    year: 1,
    tags: ["a", "b"],
    lent: true,
  },
  { text: "a", stars: 4, rating: { stars: 1 }, code: "abcde", name: "a", count: 2, address: { city: "Ulm" } },
  { stars: 9, code: "abc", row: 0, tags: ["a"], title: "  ", id: "1", link: "https://example.com" },
];

test.each(["starter", "stacked-pipes", "by-hand", "monorepo"])("the forms of the application %s", async (name) => {
  const client = await withForms(
    await generateAndLoad({ cwd: join(root, "test/applications/nest", name), targets }),
    targets,
  );
  const faults = [];
  for (const model of client.program.models) {
    const validate = client.js[`validate${model.name}`];
    const starts = bodies.map((body) => Object.fromEntries(model.fields.map(({ name }) => [name, body[name]])));
    const validBody = starts.find((body) => validate(body).valid) ?? starts[0];
    for (const driver of [angularDriver, knockoutDriver]) {
      const found = await edit(
        { open: driver(client, model), validate, validBody },
        [undefined, ...starts],
        bodies,
        15,
      );
      faults.push(...found.map((fault) => `${model.name}: ${fault}`));
    }
  }
  expect(client.program.endpoints.length).toBeGreaterThan(0);
  expect(faults.slice(0, 4).join("\n")).toBe("");
});
