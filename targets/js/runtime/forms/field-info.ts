import type { FieldSchema, Limits, ModelSchema, Option, Shape } from "../schema.js";

/** What it takes to draw a field. */
export interface FieldInfo {
  readonly name: string;
  readonly label: string;
  readonly hint: string | undefined;
  readonly placeholder: string | undefined;
  /** The `type` of an HTML input; or `textarea`, `select`, `model`, `list` or `dictionary`. */
  readonly input: string;
  /** For a select, or a list that a multiple select can hold. */
  readonly options: readonly Option[] | undefined;
  readonly readOnly: boolean;
  readonly limits: Limits;
  /** Leads to the schema of a nested model, or to the shape of a collection's items. */
  readonly shape: Shape;
}

/** The place of a field that asks for none, as in ASP.NET Core. */
export const defaultOrder = 10_000;

const inputsByShape: Readonly<Record<string, string>> = {
  integer: "number",
  boolean: "checkbox",
  choice: "select",
  any: "text",
};

export const inputsByFormat: Readonly<Record<string, string>> = {
  date: "date",
  dateTime: "datetime-local",
  time: "time",
  uri: "url",
};

/** The fields of a model, in the order in which to show them. */
export function fieldsOf({ fields }: ModelSchema): FieldInfo[] {
  return [...fields].sort((a, b) => (a.order ?? defaultOrder) - (b.order ?? defaultOrder)).map(fieldInfoOf);
}

export function fieldInfoOf(field: FieldSchema): FieldInfo {
  const { name, readOnly = false, limits = {}, shape } = field;
  const chosen = shape.kind === "list" ? shape.item : shape;
  const options = allowedOptions(chosen.kind === "choice" ? chosen.options : undefined, field.choices);
  // Texts are read when they are shown, since the language may change.
  return {
    name,
    get label() {
      return field.label;
    },
    get hint() {
      return field.description;
    },
    get placeholder() {
      return field.placeholder;
    },
    input: inputOf(field),
    options,
    readOnly,
    limits,
    shape,
  };
}

/** Of the options of a field's type, those that its rules allow. */
export function allowedOptions(
  ofType: readonly Option[] | undefined,
  choices: FieldSchema["choices"],
): readonly Option[] | undefined {
  if (!choices) return ofType;
  return choices.map((value) => ofType?.find((option) => option.value === value) ?? { value, label: String(value) });
}

function inputOf({ input, shape, limits, choices }: FieldSchema): string {
  if (choices && input !== "hidden") return "select";
  if (input) return input === "multiline" ? "textarea" : input;
  if (shape.kind !== "text") return inputsByShape[shape.kind] ?? shape.kind;
  return limits?.email ? "email" : (inputsByFormat[shape.format ?? ""] ?? "text");
}
