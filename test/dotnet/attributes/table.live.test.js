import { expect, test } from "vitest";
import { harmlessAttributes as recorded } from "../../../compiler/read/dotnet/attributes/harmless.table.js";
import { harmlessAttributes } from "./table.js";

test("the table of harmless attributes is that of the real assemblies", () => {
  const lists = Object.entries(recorded).map(([namespace, names]) => [namespace, names.split(/\s+/)]);
  expect(Object.fromEntries(lists)).toEqual(harmlessAttributes());
});
