import type { PathSegment } from "../../path.js";
import type { FieldSchema, Shape } from "../../schema.js";
import { inputAsJson } from "../inputs/to-json.js";
import { isSameJson } from "../inputs/values.js";
import { BaseNode, type FormNode } from "./node.js";

const noChildren: ReadonlyMap<PathSegment, FormNode> = /* @__PURE__ */ new Map();

/** What an input holds before the user touches it. A checkbox has no blank state. */
export function startingInput(shape: Shape, field: FieldSchema | undefined): unknown {
  if (field?.initial !== undefined) return field.initial;
  if (shape.kind === "list") return field?.mayBeAbsent ? null : [];
  return shape.kind === "boolean" && !shape.nullable && !field?.omitBlank ? false : null;
}

/** One input. It can hold a value of any shape; the errors of that value's parts are then its own. */
export class ValueNode extends BaseNode {
  readonly kind = "value";
  input: unknown = null;

  constructor(shape: Shape, field: FieldSchema | undefined, input: unknown) {
    super(shape, field);
    this.set(input);
  }

  get children(): ReadonlyMap<PathSegment, FormNode> {
    return noChildren;
  }

  get isFilled(): boolean {
    const { json, shape, field } = this;
    const isEmpty = json === null || json === false || (Array.isArray(json) && json.length === 0);
    return !isEmpty && !isSameJson(json, inputAsJson(startingInput(shape, field), shape, field));
  }

  set(input: unknown): void {
    this.input = input;
    const json = inputAsJson(input, this.shape, this.field);
    if (isSameJson(json, this.json)) return;
    this.json = json;
    this.markStale(true);
  }

  override refresh(): void {
    // The same text may be another number under other settings.
    this.set(this.input);
    super.refresh();
  }

  protected update(): void {}
}
