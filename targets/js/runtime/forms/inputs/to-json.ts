import { clockText, hasToJson, pickedTimeOf } from "../../clock-text.js";
import { isFile, isFileList, type JsonObject, own } from "../../json.js";
import type { FieldSchema, ModelSchema, Option, Shape } from "../../schema.js";
import { bareJson, schemaOfData } from "./derived.js";
import { numberFromText } from "./numbers.js";
import { copyOfJson, hasMembers, mapMembers, putMember } from "./values.js";

/** A browser keeps from us what was typed into a number or date input if it is none. This stands in for it. */
export const unreadableInput = "?";

/** Text that reaches the server as it was typed, so that the server's own converter reads it. */
export class PostedText {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

const booleanTexts = /* @__PURE__ */ new Map([
  ["true", true],
  ["false", false],
]);

/** Spaces are not blank: whether they count is for the server's rules to say. */
export function isBlankInput(input: unknown): boolean {
  // That is how a date says that it is invalid, as one that was made of a blank is.
  if (hasToJson(input)) return input.toJSON() === null;
  return input === null || input === undefined || input === "" || Number.isNaN(input);
}

/** What a field adds to its model's payload. Undefined is nothing. */
export function asMember(json: unknown, field: FieldSchema): unknown {
  return json === null && field.omitBlank ? undefined : json;
}

/**
 * What an input holds, as the JSON that its shape calls for; null if blank. What does not fit is left as it is.
 * `loaded` is its value in the record that is being edited.
 */
export function inputAsJson(input: unknown, shape: Shape, loaded?: unknown): unknown {
  if (input instanceof PostedText) return input.text;
  if (isBlankInput(input)) return null;
  if (shape.kind === "text" && shape.codec) return copyOfJson(shape.codec.toJson(input, loaded));
  const picked = pickedTimeOf(input);
  if (picked) return clockText(picked);
  // JSON has no way to write these as numbers.
  const value = typeof input === "bigint" || input === Infinity || input === -Infinity ? String(input) : input;
  return copyOfJson(fitted(value, shape));
}

function fitted(value: unknown, shape: Shape): unknown {
  const item = (inner: Shape) => (input: unknown) => inputAsJson(input, inner);
  switch (shape.kind) {
    case "text":
      return typeof value === "number" ? String(value) : value;
    case "integer":
    case "number":
      return typeof value === "string"
        ? numberFromText(value, shape.readsText === true, shape.kind === "integer")
        : value;
    case "boolean":
      return typeof value === "string" ? (booleanTexts.get(value.toLowerCase()) ?? value) : value;
    case "choice":
      return typeof value === "string" ? chosen(value, shape.options) : value;
    case "list":
      if (shape.item.kind === "file") return filesIn(value) ?? value;
      return Array.isArray(value) ? value.map(item(shape.item)) : value;
    case "dictionary":
      return hasMembers(value) ? mapMembers(value, item(shape.item)) : value;
    case "model":
      return hasMembers(value) ? modelAsJson(value, schemaOfData(shape.schema(), value)) : value;
    case "file": {
      const files = filesIn(value);
      return files ? (files[0] ?? null) : value;
    }
    case "any":
      return value;
  }
}

/** A file input gives a `FileList`, and a drop zone an array. Undefined for anything else. */
function filesIn(value: unknown): unknown[] | undefined {
  if (isFile(value)) return [value];
  if (isFileList(value)) return Array.from(value);
  return Array.isArray(value) ? value.filter((item) => !isBlankInput(item)) : undefined;
}

function chosen(text: string, options: readonly Option[]): unknown {
  const option = options.find(({ value }) => value === text) ?? options.find(({ value }) => String(value) === text);
  if (option) return option.value;
  return options.every(({ value }) => typeof value === "number") ? numberFromText(text, false) : text;
}

function modelAsJson(inputs: JsonObject, schema: ModelSchema): JsonObject {
  const json = bareJson(schema);
  for (const field of schema.fields) {
    putMember(json, field.name, asMember(inputAsJson(own(inputs, field.name), field.shape), field));
  }
  return json;
}
