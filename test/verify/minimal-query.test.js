// `rulecast verify` found this on test/applications/dotnet/minimal-validation, which answers `?days=` with 400.
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/project.js";
import { generateAndLoad } from "../support/generate.js";

test("in the query of a minimal API, a nullable number may be left out, but not be blank or hexadecimal", async () => {
  const { js, program } = await generateAndLoad({ cwd: join(root, "test/applications/dotnet/minimal-validation") });
  const verdicts = [{}, { days: 3 }, { days: "" }, { days: null }].map((body) => js.validateTourSearch(body).valid);
  expect(verdicts).toEqual([true, true, false, false]);
  expect(js.validateTourSearch({ days: "0x3" }).valid).toBe(false);
  const { fields } = program.models.find(({ name }) => name === "TourSearch");
  expect(fields.find(({ name }) => name === "days").whenBlank).toEqual({ kind: "omitted" });
});
