import type { ValueNode } from "../tree/value.js";

/** A date picker takes it as a `Date`. A native input, which would show nothing for one, takes its text. */
class ShownDate extends Date {
  readonly #text: string;

  constructor(date: Date, text: string) {
    const isDay = /^\d{4}-\d\d-\d\d$/.test(text);
    super(isDay ? `${text}T00:00` : date);
    this.#text = text;
  }

  override toString(): string {
    return this.#text;
  }
}

/** What to hand to a view that may be a native input or a date picker. */
export function valueForView(node: ValueNode): unknown {
  const { input, text } = node;
  const isPlainDate = input instanceof Date && !(input instanceof ShownDate);
  return isPlainDate && text !== undefined ? new ShownDate(input, text) : node.shown;
}

/** Material's native adapter reads a bare day as midnight in UTC, and no time without its seconds. */
export function textForPicker(text: string): string {
  return text.replace(/^\d{4}-\d\d-\d\d$/, "$&T00:00").replace(/T\d\d:\d\d$/, "$&:00");
}
