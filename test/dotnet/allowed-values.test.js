import { expect, test } from "vitest";
import { apiFor, readApplication } from "../endpoints/application.js";

test("[AllowedValues] gives a form its options, and leaves the field's type as it is", async () => {
  const { js, program } = await readApplication({
    types: `public enum Speed { Slow, [Display(Name = "Very fast")] Fast, Warp }
      public class Parcel {
        [AllowedValues("S", "M", null)] public string? Size { get; set; }
        [AllowedValues(1, 5, "7")] public int Count { get; set; }
        [AllowedValues(Speed.Fast, Speed.Slow)] public Speed Speed { get; set; }
        [DeniedValues("x")] public string? Note { get; set; }
      } ${apiFor("Parcel")}`,
  });
  const shown = js
    .fieldsOf(js.parcelSchema)
    .map(({ input, options = [] }) => [input, ...options.map(({ value, label }) => [value, label])]);
  expect(shown).toEqual([
    ["select", ["S", "S"], ["M", "M"]],
    ["select", [1, "1"], [5, "5"]],
    ["select", [1, "Very fast"], [0, "Slow"]],
    ["text"],
  ]);
  expect(program.models[0].fields.map(({ type }) => type.kind)).toEqual(["text", "number", "enum", "text"]);
});
