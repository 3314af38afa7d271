// Several scripts on one page.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import ko from "knockout";
import { describe, expect, test } from "vitest";
import { generate } from "../../compiler/index.js";
import { folderWith } from "../support/generate.js";
import { csharp } from "../support/models.js";

const cwd = folderWith({
  "a/Login.cs": csharp(
    "public class Login { [Required] public string? Name { get; set; } public int Age { get; set; } }",
  ),
  "b/Price.cs": csharp("public class Price { [Range(1, 2)] public double Amount { get; set; } }"),
  "c/Login.cs": csharp("public class Login { [Required] public string? Code { get; set; } }"),
});
const outputs = { a: ["a", "knockout"], plain: ["a", "js"], b: ["b", "knockout"], c: ["c", "js"] };
for (const [name, [input, target]] of Object.entries(outputs)) {
  await generate({ cwd, inputs: [input], targets: [target], format: "script", out: `out/${name}` });
}

/** `seen` has the global as each script left it. */
function pageWith(scripts) {
  const warnings = [];
  const page = { ko, console: { warn: (text) => warnings.push(text) } };
  const seen = scripts.map((script) => {
    runInNewContext(readFileSync(join(cwd, "out", script), "utf8"), page);
    return page.rulecast;
  });
  return { rulecast: page.rulecast, seen, warnings };
}

describe.each([
  ["a/knockout/index.js", "a/js/index.js"],
  ["a/knockout/index.min.js", "a/js/index.js"],
  ["a/knockout/index.js", "plain/js/index.min.js"],
  ["a/knockout/index.js", "b/knockout/index.js"],
])("%s with %s", (...scripts) => {
  test.each([[scripts], [scripts.toReversed()]])("an added rule reaches the view model, in the order %j", (order) => {
    const { rulecast, warnings } = pageWith(order);
    const open = new rulecast.LoginViewModel({ name: "a", age: 1 });
    expect(open.isValid()).toBe(true);
    rulecast.addRule(rulecast.loginSchema, { name: "never", field: "name", check: () => "Refused." });
    expect([...rulecast.messagesOf(new rulecast.LoginViewModel({ name: "a", age: 1 }))]).toEqual(["Refused."]);
    expect(open.isValid()).toBe(false);
    expect(warnings).toEqual([]);
  });
});

test("settings hold for the forms of every output, also of one that loads later", () => {
  const { rulecast, seen } = pageWith(["plain/js/index.js", "b/knockout/index.js"]);
  const price = new rulecast.PriceViewModel();
  price.amount("1,5");
  expect(price.isValid()).toBe(false);
  seen[0].configureForms({ decimalSeparator: "," });
  expect(price.toPayload().amount).toBe(1.5);
});

test("different models of one name stay apart, and the page is warned", () => {
  const { seen, warnings } = pageWith(["plain/js/index.js", "c/js/index.js"]);
  expect(seen.map(({ validateLogin }) => validateLogin({ name: "a" }).valid)).toEqual([true, false]);
  expect(warnings.map((text) => text.split(" ")[0]).sort()).toEqual(["rulecast.loginSchema", "rulecast.validateLogin"]);
});

test("an output that rewords a message of the runtime keeps its wording to itself", async () => {
  const messageOf = ({ validateLogin }) => validateLogin({ name: "a", age: "x" }).errors[0].message;
  const original = messageOf(pageWith(["plain/js/index.js"]).rulecast);
  const messages = { "*": { [original.replace("Age", "{0}")]: "Digits only." } };
  await generate({ cwd, inputs: ["a"], format: "script", out: "out/reworded", messages });
  expect(pageWith(["plain/js/index.js", "reworded/js/index.js"]).seen.map(messageOf)).toEqual([
    original,
    "Digits only.",
  ]);
  expect(pageWith(["reworded/js/index.js", "plain/js/index.js"]).seen.map(messageOf)).toEqual([
    "Digits only.",
    original,
  ]);
});

test("the twin is at least two fifths shorter", () => {
  const [whole, twin] = ["js", "min.js"].map((end) => readFileSync(join(cwd, `out/a/knockout/index.${end}`)).length);
  expect(twin).toBeLessThan(whole * 0.6);
});
