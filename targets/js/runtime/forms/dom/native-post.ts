/** A form that the browser posts by itself. No script converts its inputs, so the server gets the text as typed. */
import { isJsonObject, type JsonObject, own } from "../../json.js";
import { Report } from "../../report.js";
import type { FieldSchema, ModelSchema, Posting, Shape } from "../../schema.js";
import { attempt } from "../../validate.js";
import { numberFromText } from "../inputs/numbers.js";
import { PostedText } from "../inputs/to-json.js";
import { mapMembers, putMember } from "../inputs/values.js";
import type { InputElement } from "./read-input.js";

export class NativePost {
  readonly #decimalSeparator: string;
  readonly #invariantNames: ReadonlySet<string>;

  constructor({ decimalSeparator }: Posting, inputs: readonly InputElement[]) {
    this.#decimalSeparator = decimalSeparator;
    // Razor lists the inputs that the server reads with a point, whatever its culture.
    const markers = inputs.filter(({ name }) => name === "__Invariant");
    this.#invariantNames = new Set(markers.map(({ value }) => value.toLowerCase()));
  }

  /** What an input gives for a field of this shape, as the server's converter must see it. */
  asPosted(value: unknown, input: InputElement, shape: Shape): unknown {
    if (typeof value !== "string" || value === "") return value;
    if (holdsNumbers(shape)) return new PostedText(this.#isInvariant(input) ? this.#inCulture(value) : value);
    // A time of day only gains its seconds, which changes nothing.
    const isDate = shape.kind === "text" && shape.codec !== undefined && !/^\d\d:\d\d$/.test(value);
    return isDate ? new PostedText(value) : value;
  }

  /** Respells a record's number, which has been written into a text input with a point. */
  respell(input: InputElement, shape: Shape): void {
    const isText = input.type === "text" || input.type === "hidden";
    if (isText && holdsNumbers(shape) && !this.#isInvariant(input)) input.value = this.#inCulture(input.value);
  }

  #isInvariant({ name }: InputElement): boolean {
    return this.#invariantNames.has(name.toLowerCase());
  }

  #inCulture(numeral: string): string {
    return numeral.replace(".", this.#decimalSeparator);
  }
}

function holdsNumbers(shape: Shape): boolean {
  return shape.kind === "list" ? holdsNumbers(shape.item) : shape.kind === "number" || shape.kind === "integer";
}

/** A payload with each typed number as the number that the server would read. Other text stays. */
export function withPostedNumbers(payload: JsonObject, { fields }: ModelSchema, posting: Posting): JsonObject {
  const converted = { ...payload };
  for (const field of fields) {
    const json = withNumbers(own(payload, field.name), field.shape, posting, field);
    putMember(converted, field.name, json);
  }
  return converted;
}

function withNumbers(json: unknown, shape: Shape, posting: Posting, field?: FieldSchema): unknown {
  if (shape.kind === "model") return isJsonObject(json) ? withPostedNumbers(json, shape.schema(), posting) : json;
  if ("item" in shape) {
    const convert = (item: unknown): unknown => withNumbers(item, shape.item, posting);
    if (Array.isArray(json)) return json.map(convert);
    return isJsonObject(json) ? mapMembers(json, convert) : json;
  }
  if (typeof json !== "string" || !holdsNumbers(shape)) return json;
  const [, whole, separator = posting.decimalSeparator, fraction = "0"] = /^([+-]?\d+)(?:(\D)(\d+))?$/.exec(json) ?? [];
  const isPlain = whole !== undefined && separator === posting.decimalSeparator;
  const numeral = isPlain ? `${whole}.${fraction}` : field && boundNumeral(json, field);
  const number = numeral && numberFromText(numeral, true);
  return typeof number === "number" ? number : json;
}

/** The field's own converter knows the server's group separator. */
function boundNumeral(text: string, field: FieldSchema): string | undefined {
  const report = new Report();
  let bound: unknown;
  attempt(report, () => {
    bound = field.read({ [field.name]: text }, report);
  });
  return report.failures.length === 0 && bound !== text ? String(bound) : undefined;
}
