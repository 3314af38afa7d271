import { foldCase } from "../csharp/casing.js";
import { asSent, isFile, isJsonObject, type JsonObject, withCrLf } from "../json.js";
import type { FieldSchema, ModelSchema, Shape } from "../schema.js";

export interface FormDataOptions {
  /** What leads each name, in place of the prefix of the model's endpoints. `""` is none. */
  readonly prefix?: string;
}

/** The multipart body from which the server binds this payload. Null is a blank input, and what is missing has none. */
export function toFormData<T>(schema: ModelSchema<T>, payload: T, options: FormDataOptions = {}): FormData {
  const sent = asSent(payload, Infinity);
  if (!isJsonObject(sent)) throw new TypeError(`The payload of ${schema.name} must be an object.`);
  const writer = new FormDataWriter(schema);
  writer.addMembers(options.prefix ?? schema.posted?.prefix ?? "", sent, schema);
  return writer.data;
}

const anyShape: Shape = { kind: "any" };

class FormDataWriter {
  readonly data: FormData = new FormData();
  readonly #decimalSeparator: string;
  readonly #usesBrackets: boolean;

  constructor({ posted }: ModelSchema) {
    this.#decimalSeparator = posted?.decimalSeparator ?? ".";
    this.#usesBrackets = posted?.brackets === true;
  }

  /** Members that the model does not declare are sent too, as they are in JSON. */
  addMembers(owner: string, members: JsonObject, schema?: ModelSchema): void {
    for (const [key, value] of Object.entries(members)) {
      const field = schema && fieldPostedAs(key, schema);
      // Without `posted` the names are JSON's, which a form binder does not know.
      const name = (schema?.posted ? field?.postedName : field?.declaredName) ?? key;
      const nested = this.#usesBrackets ? `${owner}[${name}]` : `${owner}.${name}`;
      this.#add(owner === "" ? name : nested, value, field?.shape ?? anyShape, field?.indexesFiles);
    }
  }

  #add(name: string, value: unknown, shape: Shape, indexesFiles = false): void {
    if (isFile(value)) {
      this.data.append(name, value);
    } else if (Array.isArray(value)) {
      this.#addItems(name, value, shape.kind === "list" ? shape.item : anyShape, indexesFiles);
    } else if (!isJsonObject(value)) {
      if (this.#usesBrackets || !["model", "list", "dictionary", "file"].includes(shape.kind))
        this.#addText(name, value, shape);
    } else if (shape.kind === "dictionary") {
      this.#addEntries(name, value, shape.item);
    } else {
      this.addMembers(name, value, shape.kind === "model" ? shape.schema() : undefined);
    }
  }

  #addText(name: string, value: unknown, shape: Shape): void {
    const text = withCrLf(String(value ?? ""));
    const isNumber = typeof value === "number" && shape.kind !== "text";
    this.data.append(name, isNumber ? text.replace(".", this.#decimalSeparator) : text);
  }

  /** Files and plain values repeat one name, as a multiple input does. Under brackets, one such value is no list. */
  #addItems(name: string, items: readonly unknown[], shape: Shape, indexesFiles: boolean): void {
    for (const [index, item] of items.entries()) {
      const isPlain = typeof item !== "object" || item === null;
      const repeatsName = isFile(item) ? !indexesFiles : isPlain && !this.#usesBrackets;
      this.#add(repeatsName ? name : `${name}[${index}]`, item, shape);
    }
  }

  /** A name cannot hold every key, and loses its letter case. MVC also takes a list of pairs. */
  #addEntries(name: string, entries: JsonObject, shape: Shape): void {
    const keys = Object.keys(entries);
    const areDistinct = new Set(keys.map(foldCase)).size === keys.length;
    const fitNames = this.#usesBrackets || (areDistinct && !keys.some((key) => /[\]"\r\n]/.test(key)));
    for (const [index, key] of keys.entries()) {
      if (!fitNames) this.data.append(`${name}[${index}].Key`, key);
      this.#add(fitNames ? `${name}[${key}]` : `${name}[${index}].Value`, entries[key], shape);
    }
  }
}

function fieldPostedAs(key: string, { fields }: ModelSchema): FieldSchema | undefined {
  const folded = foldCase(key);
  return fields.find(({ name }) => name === key) ?? fields.find(({ name }) => foldCase(name) === folded);
}
