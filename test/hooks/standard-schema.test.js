import { FieldApi, FormApi } from "@tanstack/react-form";
import { expect, test } from "vitest";
import { folderWith, generateAndLoad } from "../support/generate.js";
import { csharp } from "../support/models.js";

const model = csharp(`public class Present
{
    [Required] public string? Name { get; set; }
    [Phone] public string? Phone { get; set; }
    public DateOnly? SendOn { get; set; }
    public decimal? Extra { get; set; }
}

public class Basket
{
    [MinLength(1)] public List<Present> Presents { get; set; } = new();
}`);
const { js } = await generateAndLoad({ cwd: folderWith({ "Present.cs": model }) });
const { validate } = js.schemaForInputs(js.presentSchema)["~standard"];

test("of blank inputs, only the required one is rejected", () => {
  expect(validate({ name: "", phone: "", sendOn: "", extra: "" })).toEqual({
    issues: [{ path: ["name"], message: "The Name field is required." }],
  });
});

test("the result is the payload, with null for a blank and a number for its text", () => {
  expect(validate({ name: "Kim", phone: "", sendOn: "2030-01-02", extra: "5" })).toEqual({
    value: { name: "Kim", phone: null, sendOn: "2030-01-02", extra: 5 },
  });
});

test("a value that cannot be converted hides no other field's error", () => {
  const { issues } = validate({ name: "", phone: "none", sendOn: "", extra: "five" });
  expect(issues.map(({ path }) => path)).toEqual([["name"], ["phone"], ["extra"]]);
});

test("in TanStack Form, a row's errors and the server's reach that row's field", () => {
  const form = new FormApi({
    defaultValues: js.initialValuesOf(js.basketSchema, { presents: [{ name: "Kim" }, { name: "Lee" }] }),
    validators: { onChange: js.schemaForInputs(js.basketSchema) },
  });
  const field = new FieldApi({ form, name: "presents[1].name" });
  form.mount();
  field.mount();
  field.handleChange("");
  expect(field.state.meta.errors.map(({ message }) => message)).toEqual(["The Name field is required."]);
  field.handleChange("Lee");
  const errors = js.serverErrorsOf(js.basketSchema, { errors: { "Presents[1].Name": ["Unknown."] } });
  form.setErrorMap({ onSubmit: { fields: Object.fromEntries(errors.map(({ path, message }) => [path, message])) } });
  expect(field.state.meta.errors).toEqual(["Unknown."]);
});
