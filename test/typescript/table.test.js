import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import library from "class-validator";
import validator from "validator";
import { expect, test } from "vitest";
import { classValidator } from "../../compiler/read/typescript/libraries/class-validator.js";
import { pathsIn } from "../../scripts/project.js";
import { generateAndLoad } from "../support/generate.js";
import { projectWith } from "./reading.js";

const isClass = (value) =>
  Object.getOwnPropertyNames(value.prototype ?? {}).length > 1 || Object.keys(value).length > 0;
const functions = Object.keys(library).filter((name) => typeof library[name] === "function" && !isClass(library[name]));
const decorators = functions.filter((name) => /^[A-Z]/.test(name));

test("the table has every decorator that class-validator exports", () => {
  const known = classValidator({ classValidator: [], validator: [] }).map(({ name }) => name);
  expect(decorators.length).toBeGreaterThan(100);
  expect(decorators.filter((name) => !known.includes(name))).toEqual([]);
});

test("some parity case uses each of them", () => {
  const sources = pathsIn("test/parity/cases/nest").filter((file) => file.endsWith(".ts"));
  const text = sources.map((file) => readFileSync(file, "utf8")).join("\n");
  expect(decorators.filter((name) => !new RegExp(`\\b${name}\\(`).test(text))).toEqual([]);
});

const operands = {
  arrayContains: '["a"]',
  arrayNotContains: '["a"]',
  isEnum: '{ A: "a" }',
  isHash: '"md5"',
  isIdentityCard: '"ES"',
  isIn: '["a"]',
  isNotIn: '["a"]',
  isPassportNumber: '"US"',
  isPostalCode: '"DE"',
  matches: '"^A", "i"',
  ...Object.fromEntries(["contains", "equals", "notContains", "notEquals"].map((name) => [name, '"a"'])),
  ...Object.fromEntries(
    "arrayMaxSize arrayMinSize isByteLength isDivisibleBy length max maxLength min minLength"
      .split(" ")
      .map((name) => [name, "2"]),
  ),
};

test("carried code gets the answers of class-validator's plain functions", async () => {
  const names = functions.filter((name) => /^(is(?!Instance|Validation)|array)[A-Za-z]/.test(name) || name in operands);
  const fields = names.map(
    (name) => `@v.ValidateIf((_, x) => v.${name}(x, ${operands[name] ?? ""})) @v.IsIn([]) ${name}: unknown;`,
  );
  const { js, summary } = await generateAndLoad({ inputs: [projectWith(`export class All { ${fields.join("\n")} }`)] });
  expect(summary.serverOnly).toBe(0);
  for (const value of ["a", "AT", "10115", "a@example.com", "2020-01-01", "", 2, -1.5, true, null, ["a"], { a: 1 }]) {
    const { errors } = js.validateAll(Object.fromEntries(names.map((name) => [name, value])));
    const passes = (name) => library[name](value, ...JSON.parse(`[${operands[name]?.replace("A:", '"A":') ?? ""}]`));
    expect(errors.map(({ path }) => path)).toEqual(names.filter(passes));
  }
});

test("a function of validator can be called from plain Node, however its module exports it", async () => {
  const names = Object.keys(validator).filter((name) => name !== "default" && !(name in Object.prototype));
  const fields = names.map(
    (name) => `@v.ValidateIf(() => typeof validator.${name} !== "function") @v.IsInt() ${name};`,
  );
  const source = `import validator from "validator"; export class All { ${fields.join("\n")} }`;
  const { out, summary } = await generateAndLoad({ inputs: [projectWith(source)] });
  expect(summary.client).toBeGreaterThan(180);
  const script = 'import { validateAll } from "./js/index.js"; console.log(validateAll({}).errors)';
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: out }).toString()).toBe("[]\n");
});
