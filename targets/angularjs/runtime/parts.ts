import {
  assignInput,
  type Changes,
  type Entry,
  entriesOf,
  type FormNode,
  type Inputs,
  isOneInput,
  isSameShape,
  loaderOf,
  type Shape,
} from "../../js/runtime/forms/index.js";
import type { FieldController } from "./field.js";
import { ControlView } from "./views.js";

/** What a form has at one path: the application's data, elements with `rc-field`, or both. */
export class Part {
  readonly shape: Shape;
  readonly #fields: FieldController[] = [];
  #control: ControlView | undefined;
  #data: unknown;
  /** Those that the data has come first. */
  readonly #parts = new Map<string, Part>();
  readonly #givenCount: number;
  /** A row is known by its object, or else by the first element at or below it. */
  #id: unknown;
  /** What it has handed to the form's tree, and its input as it was last seen. */
  #inputs: Inputs | undefined;
  #lastInput: unknown;

  constructor(shape: Shape, data?: unknown) {
    this.shape = shape;
    this.#data = data;
    this.#id = typeof data === "object" ? data : undefined;
    for (const [key, value, inner] of givenIn(data, shape)) this.#parts.set(String(key), new Part(inner, value));
    this.#givenCount = this.#parts.size;
  }

  /** Files a field under its path. Gives false if the model has nothing there. */
  add(field: FieldController, [key, ...rest]: readonly string[]): boolean {
    this.#id ??= field;
    if (key === undefined) {
      this.#fields.push(field);
      if (field.view instanceof ControlView) this.#control ??= field.view;
      return true;
    }
    const shape = this.#parts.get(key)?.shape ?? shapeAt(this.shape, key);
    if (!shape) return false;
    const part = this.#parts.get(key) ?? new Part(shape);
    this.#parts.set(key, part);
    return part.add(field, rest);
  }

  readParts(): Map<string, Inputs> {
    const parts = [...this.#parts];
    // Rows that are linked later may lie anywhere in a list.
    if (this.shape.kind === "list") parts.sort(([a], [b]) => Number(a) - Number(b));
    this.#lastInput = this.#input;
    return new Map(parts.map(([key, part]) => [key, part.#read()]));
  }

  /** The elements of each node below it, once the inputs are assigned. */
  fieldsByNode(found = new Map<FormNode, readonly FieldController[]>()): Map<FormNode, readonly FieldController[]> {
    for (const part of this.#parts.values()) {
      if (part.#inputs?.node) part.fieldsByNode(found.set(part.#inputs.node, part.#fields));
    }
    return found;
  }

  /**
   * Hands edits to their nodes, and adds those to `edited`. Gives false as soon as it finds more than an edit, such as
   * another row or object: the parts must then be made afresh.
   */
  follow(data: unknown, edited: Changes): boolean {
    if (!Object.is(data, this.#data) && (isObject(data) || isObject(this.#data))) return false;
    this.#data = data;
    const input = this.#input;
    const isSame = Object.is(input, this.#lastInput);
    if (!isSame && !isOneInput(this.shape)) return false;
    this.#lastInput = input;
    const node = this.#inputs?.node;
    if (node?.kind !== "value") return this.#followParts(edited);
    // An object may have been changed in place.
    if (isSame && !isObject(input)) return true;
    assignInput(node, input);
    if (node.isStale) edited.add(node);
    return givenIn(data, this.shape).length === 0;
  }

  #followParts(edited: Changes): boolean {
    const given = givenIn(this.#data, this.shape);
    if (given.length !== this.#givenCount) return false;
    let index = 0;
    for (const [key, part] of this.#parts) {
      const entry = given[index++];
      if (entry && (String(entry[0]) !== key || !isSameShape(entry[2], part.shape))) return false;
      if (!part.follow(entry?.[1], edited)) return false;
    }
    return true;
  }

  /** The data comes first: while rows move, a control may still hold the value of another. */
  get #input(): unknown {
    return this.#data === undefined ? this.#control?.input : this.#data;
  }

  #read(): Inputs {
    const { shape } = this;
    const [id, input, parts] = [this.#id, this.#input, this.readParts()];
    const isBranch = input === undefined ? !isOneInput(shape) : !this.#control && entriesOf(input, shape);
    this.#inputs = parts.size > 0 || isBranch ? { parts, id, shape, load: loaderOf(this.#data) } : { input, id };
    return this.#inputs;
  }
}

function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}

function givenIn(data: unknown, shape: Shape): Entry[] {
  const entries = entriesOf(data, shape) ?? [];
  // `ng-repeat` marks the objects that it repeats with this key.
  return shape.kind === "list" ? entries : entries.filter(([key, value]) => value !== undefined && key !== "$$hashKey");
}

function shapeAt(shape: Shape, key: string): Shape | undefined {
  if (shape.kind === "model") {
    const { fields, derived } = shape.schema();
    const all = derived ? [...fields, ...derived().flatMap((model) => model.fields)] : fields;
    return all.find(({ name }) => name === key)?.shape;
  }
  if (shape.kind === "list") return /^\d+$/.test(key) ? shape.item : undefined;
  return shape.kind === "dictionary" ? shape.item : undefined;
}
