import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { read } from "../../compiler/index.js";
import { folderWith, generateAndLoad } from "../support/generate.js";
import { fixture, sourcesFolder } from "./fixtures.js";
import { comparable } from "./read.js";

test("the assembly gives the same models as its source", async () => {
  const models = ["Order", "Customer", "Legacy", "Starts"];
  const fromSource = await read({ inputs: [join(sourcesFolder, "Shop/Shop.csproj")], models });
  const fromAssembly = await read({ inputs: [fixture("Shop.dll")], models });
  expect(fromAssembly.summary).toEqual({ models: 5, rules: 14, client: 14, serverOnly: 0 });
  expect(comparable(fromAssembly.program)).toEqual(comparable(fromSource.program));
});

test("custom rule code is reported", async () => {
  const { program } = await read({ inputs: [fixture("Shop.dll")], models: ["Custom"] });
  const reported = program.models[0].rules.filter(({ serverOnly }) => serverOnly);
  expect(reported.map(({ name }) => name).sort()).toEqual(["Even", "Validate"]);
});

test.each([
  ["Ledger.dll", "validateEntry", { postcode: "1" }, "Five digits, please."],
  ["Library.dll", "validateModelsBook", { year: 1500 }, "The Title field is required."],
  ["Library.dll", "validateModelsLoan", { days: 29 }, "The field Days must be between 1 and 28."],
])("%s gives %s", async (name, validator, body, message) => {
  const { js } = await generateAndLoad({ inputs: [fixture(name)] });
  expect(js[validator](body).errors.map((error) => error.message)).toEqual([message]);
});

describe("a file that cannot be used gets one clear error", () => {
  const shop = readFileSync(fixture("Shop.dll"));
  const native = Buffer.from(shop);
  // The CLI header's entry among the data directories of a 32-bit image.
  native.writeUInt32LE(0, native.readUInt32LE(0x3c) + 24 + 208);

  test.each([
    ["an empty file", "", "assembly-not-managed"],
    ["a Git LFS pointer", "version 1\noid sha256:00\n", "assembly-not-managed"],
    ["native code", native, "assembly-not-managed"],
    ["half a file", shop.subarray(0, shop.length / 2), "assembly-damaged"],
    ["a reference assembly", readFileSync(fixture("ref/Common.dll")), "assembly-without-code"],
  ])("%s", async (_, content, code) => {
    const { diagnostics } = await read({ cwd: folderWith({ "App.dll": content }), inputs: ["App.dll"] });
    expect(diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
  });

  test("a damaged assembly beside the input is only a warning", async () => {
    const cwd = folderWith({ "Shop.dll": shop, "Common.dll": shop.subarray(0, 1000) });
    const { diagnostics } = await read({ cwd, inputs: ["Shop.dll"] });
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(diagnostics.map(({ code }) => code)).toContain("assembly-skipped");
  });
});
