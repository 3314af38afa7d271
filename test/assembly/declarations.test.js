import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { describeDeclaration } from "../csharp/describe.js";
import { folderWith } from "../support/generate.js";
import { digestFile, digestOfSources, fixture } from "./fixtures.js";
import { declarationsIn } from "./read.js";

test("the fixtures were built from these sources (else run npm run record:assemblies)", () => {
  expect(readFileSync(digestFile, "utf8")).toBe(digestOfSources());
});

test.each(["Common", "Shop", "Ledger", "Library"])("%s.dll is declared as its source was written", async (name) => {
  const text = declarationsIn(fixture(`${name}.dll`))
    .candidates.map(describeDeclaration)
    .join("\n\n");
  await expect(`${text}\n`).toMatchFileSnapshot(`expected/${name}.txt`);
});

test("types come from the assemblies beside the input, but are no candidates", () => {
  const declarations = declarationsIn(fixture("Shop.dll"));
  expect(declarations.candidates.map(({ namespace }) => namespace)).not.toContain("Common");
  expect(describeDeclaration(declarations.find("Common.Rights"))).toBe(
    "[FlagsAttribute] enum Common.Rights extends UInt64\n  None = 0\n  Read = 1\n  All = 18446744073709551615",
  );
});

test("the types of a missing assembly are unresolved", () => {
  const folder = folderWith({ "Shop.dll": readFileSync(fixture("Shop.dll")) });
  const order = declarationsIn(`${folder}/Shop.dll`).find("Shop.Order");
  expect(order.base).toMatchObject({ kind: "unresolved", name: "Entity", namespaces: ["Common"] });
  expect(order.properties[0].attributes[0].type).toMatchObject({ kind: "unresolved", name: "SlugAttribute" });
  expect(order.properties.find(({ name }) => name === "Tier").initializer.kind).toBe("unknown");
});

test("the assembly shows its framework and its kind of application", () => {
  const declarations = declarationsIn(fixture("Shop.dll"));
  const facts = declarations.applicationOf(declarations.find("Shop.Order")).project;
  expect(facts).toMatchObject({ targetFramework: "net10.0", application: "web" });
});

test("a computed setter names the members that it writes", () => {
  const { properties } = declarationsIn(fixture("Shop.dll")).find("Shop.Code.Accessors");
  expect(properties.find(({ name }) => name === "Former").writes).toEqual(["Watched"]);
});
