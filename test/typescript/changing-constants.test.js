import { expect, test } from "vitest";
import { readProject } from "./reading.js";

const model = "class Dto { @v.IsIn(units) a: string }";
const constant = `export const units = ["kg"];`;

test.each([
  ["a helper", `function fill(into) { into.push("lb") } fill(units);`],
  ["a helper's helper", `const add = (to) => to.push("lb"); const fill = (n, into) => add(into); fill(1, units);`],
  ["a static method", `class Setup { static fill(into) { into.push("lb") } } Setup.fill(units);`],
  ["an alias", `const all = units; all.push("lb");`],
  ["a property", `class Setup { list = units; load() { this.list.push("lb") } }`],
  ["Lodash", `import { pull } from "lodash"; pull(units, "kg");`],
])("a list that is changed through %s keeps its rule on the server", async (_, code) => {
  const { serverOnly } = await readProject(`${constant} ${code} ${model}`);
  expect(serverOnly).toEqual(["a IsIn changing-state"]);
});

test.each([
  ["a helper", `function show(list) { list = list.join(); return list } show(units);`],
  ["a copy", `const all = [...units]; all.push("lb"); const more = units.slice(); more.push("oz");`],
])("a list that is only read through %s does not", async (_, code) => {
  const { serverOnly } = await readProject(`${constant} ${code} ${model}`);
  expect(serverOnly).toEqual([]);
});

test.each([
  [`import { units } from "./units"; units.push("lb");`, ["a IsIn changing-state"]],
  [`import { units as all } from "./units"; all.push("lb");`, ["a IsIn changing-state"]],
  [`const units = []; units.push("lb");`, []],
])("another module counts: %s", async (setup, expected) => {
  const { serverOnly } = await readProject({
    "dto.ts": `import { units } from "./units"; ${model}`,
    "units.ts": constant,
    "setup.ts": setup,
  });
  expect(serverOnly).toEqual(expected);
});
