import { expect, test } from "vitest";
import { loadForms } from "./support/load.js";
import { structuralCases, testFormsWith } from "./support/parity.js";
import { strayMessages } from "./support/promise.js";

testFormsWith(structuralCases);

test("a message that should not be there is noticed, and one that the server only hides is not", async () => {
  const { js } = await loadForms("Visit.cs", []);
  const validBody = { title: "Tour", startsAt: "2030-05-06T16:00:00Z", guests: 2 };
  const form = {
    payload: () => ({ ...validBody, title: null, guests: "many" }),
    parts: () => [
      { path: ["title"], messages: ["The Title field is required."] },
      { path: ["guests"], messages: ["The field Guests must be a whole number."] },
      { path: ["startsAt"], messages: ["The StartsAt field is required."] },
    ],
  };
  expect(strayMessages(form, js.validateVisit, validBody)).toEqual([
    "the form should not show startsAt: The StartsAt field is required.",
  ]);
});
