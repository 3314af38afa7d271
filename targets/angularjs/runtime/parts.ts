import type { Inputs } from "../../js/runtime/forms/tree/assign.js";
import { isOneInput } from "../../js/runtime/forms/tree/build.js";
import { entriesOf } from "../../js/runtime/forms/tree/data.js";
import type { FormNode } from "../../js/runtime/forms/tree/node.js";
import type { Shape } from "../../js/runtime/schema.js";
import type { FieldController } from "./field.js";
import { ControlView } from "./views.js";

/** What a form has at one path: the application's data, elements with `rc-field`, or both. */
export class Part {
  readonly shape: Shape;
  readonly fields: FieldController[] = [];
  readonly #data: unknown;
  readonly #parts = new Map<string, Part>();
  /** A row is known by its object, or else by the first element at or below it. */
  #id: unknown;

  constructor(shape: Shape, data?: unknown) {
    this.shape = shape;
    this.#data = data;
    this.#id = typeof data === "object" ? data : undefined;
    for (const [key, value, inner] of entriesOf(data, shape) ?? []) {
      // `ng-repeat` marks the objects that it repeats with this key.
      const isGiven = shape.kind === "list" || (value !== undefined && key !== "$$hashKey");
      if (isGiven) this.#parts.set(String(key), new Part(inner, value));
    }
  }

  /** Files a field under its path. Gives false if the model has nothing there. */
  add(field: FieldController, [key, ...rest]: readonly string[]): boolean {
    this.#id ??= field;
    if (key === undefined) {
      this.fields.push(field);
      return true;
    }
    const shape = shapeAt(this.shape, key);
    if (!shape) return false;
    const part = this.#parts.get(key) ?? new Part(shape);
    this.#parts.set(key, part);
    return part.add(field, rest);
  }

  get partInputs(): Map<string, Inputs> {
    return new Map(this.#ordered.map(([key, part]) => [key, part.#inputs]));
  }

  /** Each part with its node, once the inputs are assigned. */
  pairWith(node: FormNode, pairs = new Map<FormNode, Part>()): Map<FormNode, Part> {
    this.#ordered.forEach(([key, part], index) => {
      const child = node.children.get(this.shape.kind === "list" ? index : key);
      if (child) part.pairWith(child, pairs);
    });
    return pairs.set(node, this);
  }

  /** Rows that are linked later may lie anywhere in a list. */
  get #ordered(): [string, Part][] {
    const parts = [...this.#parts];
    return this.shape.kind === "list" ? parts.sort(([a], [b]) => Number(a) - Number(b)) : parts;
  }

  /** The data comes first: while rows move, a control may still hold the value of another. */
  get #inputs(): Inputs {
    const control = this.fields.map(({ view }) => view).find((view) => view instanceof ControlView);
    const input = this.#data === undefined ? control?.input : this.#data;
    const isBranch = input === undefined ? !isOneInput(this.shape) : !control && entriesOf(input, this.shape);
    if (this.#parts.size === 0 && !isBranch) return { input, id: this.#id };
    return { parts: this.partInputs, id: this.#id, shape: this.shape };
  }
}

function shapeAt(shape: Shape, key: string): Shape | undefined {
  if (shape.kind === "model") {
    const { fields, derived } = shape.schema();
    return [...fields, ...(derived?.() ?? []).flatMap((model) => model.fields)].find(({ name }) => name === key)?.shape;
  }
  if (shape.kind === "list") return /^\d+$/.test(key) ? shape.item : undefined;
  return shape.kind === "dictionary" ? shape.item : undefined;
}
