import { afterEach, describe, expect, test, vi } from "vitest";
import { loadForms } from "./support/load.js";

const { knockout, js } = await loadForms("Shop.cs");

function typed(name, input) {
  const measures = new knockout.MeasuresViewModel();
  measures[name](input);
  return { sent: measures.toPayload()[name], error: measures[name].error() };
}

afterEach(() => {
  vi.unstubAllEnvs();
  js.configureForms({ decimalSeparator: undefined, groupSeparator: undefined });
});

test.each([
  ["serial", " 42 ", 42],
  ["serial", "9007199254740993", "9007199254740993"],
  ["serial", "+09007199254740993", "9007199254740993"],
  ["serial", 9007199254740993n, "9007199254740993"],
  ["serial", "", null],
  ["serial", undefined, null],
  ["price", "1.50", 1.5],
  ["price", ".5", 0.5],
  ["price", "-0", 0],
  ["price", "0.12345678901234567891", "0.12345678901234567891"],
  ["shipping", "1", 1],
  ["choices", ["0", 1], [0, 1]],
  ["agreed", "False", false],
  ["time", "14:30", "14:30:00"],
  ["moment", "2030-01-05T14:30", "2030-01-05T14:30"],
])("%s = %o is sent as %j", (name, input, sent) => {
  expect(typed(name, input)).toEqual({ sent, error: null });
});

test.each(["abc", " ", "1,5", "0x10"])("%j is no number", (input) => {
  expect(typed("price", input)).toEqual({ sent: input, error: "The field Price must be a number." });
});

test.each([
  [undefined, undefined, "price", "1,234.5", 1234.5],
  [undefined, undefined, "price", "-1,234,567", -1234567],
  [undefined, undefined, "serial", "1,234", 1234],
  [undefined, undefined, "price", "1,234", "1,234"],
  [".", ",", "price", "1,234", 1234],
  [".", ",", "price", "12,34,567", 1234567],
  [".", ",", "price", "12,34", "12,34"],
  [".", ",", "price", "0,123", "0,123"],
  [".", ",", "price", "1.234,5", "1.234,5"],
  [",", ".", "price", "1.234,5", 1234.5],
  [",", ".", "price", "1.234.567", 1234567],
  [",", ".", "price", "1,234", 1.234],
  // This is also what a number input gives in any language.
  [",", ".", "price", "1.234", 1.234],
  [",", ".", "serial", "1.234", 1234],
  [",", "\u00a0", "price", "1 234,5", 1234.5],
  [",", "\u202f", "price", "1\u00a0234", 1234],
  [".", "’", "price", "1'234.5", 1234.5],
])("with the separators %j and %j, %s = %j is sent as %j", (decimalSeparator, groupSeparator, name, input, sent) => {
  js.configureForms({ decimalSeparator, groupSeparator });
  expect(typed(name, input).sent).toBe(sent);
});

test("a blank Guid is required, and never its default", () => {
  expect(typed("id", "")).toEqual({ sent: null, error: "The Id field is required." });
});

test("open forms follow a change of the decimal separator", () => {
  const measures = new knockout.MeasuresViewModel({ price: "1,5" });
  js.configureForms({ decimalSeparator: "," });
  expect([measures.toPayload().price, measures.price.error()]).toEqual([1.5, null]);
});

describe.each(["Pacific/Auckland", "America/Los_Angeles", "UTC"])("in %s", (zone) => {
  test("a date is the one that the user picked", () => {
    vi.stubEnv("TZ", zone);
    for (const picked of [new Date(2030, 0, 5), new Date("2030-01-05"), "2030-01-05"]) {
      expect([typed("day", picked).sent, typed("birthday", picked).sent]).toEqual(["2030-01-05", "2030-01-05"]);
    }
    expect(typed("moment", new Date(2030, 0, 5, 0, 30)).sent).toBe("2030-01-05T00:30:00");
  });
});

test("a server's midnight starts a date input as a day", () => {
  expect(new knockout.MeasuresViewModel({ birthday: "2030-01-05T00:00:00" }).birthday()).toBe("2030-01-05");
});

test("fields come with what it takes to draw them, in their order", () => {
  const [password, confirm, ...others] = js.fieldsOf(js.signUpSchema);
  expect(password).toMatchObject({ input: "password", hint: "Keep it to yourself.", limits: { required: true } });
  expect([confirm.label, ...others.map(({ input }) => input)]).toEqual([
    "Password again",
    "text",
    "text",
    "email",
    "number",
    "checkbox",
  ]);
  const [number, shipping] = js.fieldsOf(js.orderSchema);
  expect([number.readOnly, shipping.input, shipping.options[1]]).toEqual([
    true,
    "select",
    { value: 1, label: "By courier" },
  ]);
});
