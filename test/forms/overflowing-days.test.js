import { expect, test } from "vitest";
import { overflowsItsMonth } from "../../targets/js/runtime/forms/dom/overflowing-days.js";

test.each(["02/31/2099", "2/29/2099", "2/30/30", "4/31/2030", "2099-02-31", "Feb 30, 2099"])("%s overflows", (text) => {
  expect(overflowsItsMonth(text)).toBe(true);
});

test.each(["2/29/2028", "3/2/30", "12/31/2029", "2030-01-31", "1/30/31", "31.01.2030", "", "soon"])(
  "%j does not",
  (text) => {
    expect(overflowsItsMonth(text)).toBe(false);
  },
);
