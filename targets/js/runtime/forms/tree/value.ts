import type { PathSegment } from "../../path.js";
import type { FieldSchema, InputCodec, Shape } from "../../schema.js";
import { inputAsJson, isBlankInput, unreadableInput } from "../inputs/to-json.js";
import { copyOfJson, isSameJson } from "../inputs/values.js";
import { BaseNode, type FormNode } from "./node.js";

const noChildren: ReadonlyMap<PathSegment, FormNode> = /* @__PURE__ */ new Map();

/** What an input holds before the user touches it. A checkbox has no blank state. */
export function startingInput(shape: Shape, field: FieldSchema | undefined): unknown {
  if (field?.initial !== undefined) return field.initial;
  if (shape.kind === "list") return field?.mayBeAbsent ? null : [];
  return shape.kind === "boolean" && !shape.nullable && !field?.omitBlank ? false : null;
}

/** A record's value, and what its input was given for it. The value is sent for as long as the input holds that. */
interface LoadedValue {
  readonly json: unknown;
  readonly input: unknown;
}

/** One input. It can hold a value of any shape; the errors of that value's parts are then its own. */
export class ValueNode extends BaseNode {
  readonly kind = "value";
  input: unknown = null;
  #loaded: LoadedValue | undefined;
  #isUnreadable = false;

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
    return !isEmpty && !isSameJson(json, inputAsJson(startingInput(shape, field), shape));
  }

  /** Its input as an element can show it. A server's instant, for one, is in local time. */
  get shown(): unknown {
    return this.#codec && typeof this.input === "string" ? this.#codec.toInput(this.input) : this.input;
  }

  /** For a date or a time, the text of a native input, whatever a picker has put in. */
  get text(): string | undefined {
    return typeof this.json === "string" ? this.#codec?.toInput(this.json) : undefined;
  }

  get #codec(): InputCodec | undefined {
    return this.shape.kind === "text" ? this.shape.codec : undefined;
  }

  set(input: unknown): void {
    this.input = input;
    const { shown } = this;
    // No element gives what it cannot show, so this comes from a record.
    if (typeof input === "string" && shown !== input)
      this.#loaded = { json: inputAsJson(input, this.shape), input: shown };
    if (!isBlankInput(input)) this.#isUnreadable = false;
    const json = this.#currentJson();
    if (isSameJson(json, this.json)) return;
    this.json = json;
    this.markStale(true);
  }

  /** Takes a record's value. `keepsEmpty` says that an empty string is a value of its own, and not a blank. */
  load(given: unknown, keepsEmpty: boolean): void {
    const json = given === "" && keepsEmpty ? given : inputAsJson(given, this.shape);
    // Text that spells no number now may do so in another language.
    const isJson =
      isSameJson(json, given) &&
      (typeof given !== "string" || this.shape.kind === "text" || this.shape.kind === "choice");
    this.#loaded = isJson ? { json, input: json } : undefined;
    this.#isUnreadable = false;
    this.set(given);
  }

  /** Says how the element shows the record's value: a checkbox, for one, has no way to show null. */
  showAs(input: unknown): void {
    if (this.#loaded) this.#loaded = { json: this.#loaded.json, input: copyOfJson(input) };
    this.set(input);
  }

  /** An element gives a blank for text that it cannot read, such as 31 February. This says that it holds such text. */
  setUnreadable(isUnreadable: boolean): void {
    if (isUnreadable === this.#isUnreadable) return;
    this.#isUnreadable = isUnreadable;
    this.set(this.input);
  }

  override refresh(): void {
    // The same text may be another number under other settings.
    this.set(this.input);
    super.refresh();
  }

  protected update(): void {}

  #currentJson(): unknown {
    if (this.#isUnreadable) return unreadableInput;
    const loaded = this.#loaded;
    if (loaded && isSameInput(this.input, loaded.input)) return loaded.json;
    return inputAsJson(this.input, this.shape, loaded?.json);
  }
}

/** A textarea gives each line break as LF, whatever it was given. */
function isSameInput(input: unknown, loaded: unknown): boolean {
  return isSameJson(input, loaded) || (typeof loaded === "string" && loaded.replace(/\r\n?/g, "\n") === input);
}
