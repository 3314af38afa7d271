/** Fills in a message template as FluentValidation's `MessageFormatter` does. */

import { call, constant } from "../../../../model/build.js";
import type { Expression, Message, TextPart } from "../../../../model/index.js";
import { readsInput } from "../../../../model/walk.js";
import {
  attempt,
  concatenated,
  type Frame,
  knownText,
  partsOf,
  Refusal,
  textOf,
  textValue,
  type Value,
} from "../../translate/index.js";

/** It is worked out only if a message has it, and is told the format that it has there. */
export type Placeholder = (format?: string) => Value;

export type Placeholders = ReadonlyMap<string, Placeholder>;

export function placeholdersOf(values: Readonly<Record<string, Value>> = {}): Placeholders {
  return new Map(Object.entries(values).map(([name, value]) => [name, () => value]));
}

const placeholder = /(\{[^{}:]+(?::[^{}]+)?\})/;

export function filled({ parts }: Message, values: Placeholders, frame: Frame): Message {
  return { parts: partsOf(filledText(parts, values, frame)) };
}

/** These tell of the field, or count what was typed. */
const harmless = /^(?:PropertyName|PropertyPath|CollectionIndex|TotalLength|Digits|ActualScale)$/;

/**
 * For a default message that stands in for the author's, which may be there to keep a password off the screen. The
 * other field's label takes the place of its value.
 */
export function filledWithoutInput({ parts }: Message, values: Placeholders, frame: Frame): Message {
  const otherField = values.get("ComparisonProperty")?.();
  const hasOtherField = otherField?.kind === "datum" && Boolean(knownText(otherField));
  const masked =
    (name: string, given: Placeholder): Placeholder =>
    (format) => {
      const value = given(format);
      const isFixed = value.kind === "datum" && !readsInput(value.code);
      if (isFixed || harmless.test(name)) return value;
      return name === "ComparisonValue" && hasOtherField ? otherField : textValue("…");
    };
  const template = parts.map((part) =>
    typeof part === "string" ? part.replace(/ You entered \{(?:Property)?Value\}\.$/, "") : part,
  );
  return filled(
    { parts: template },
    new Map(Array.from(values, ([name, value]) => [name, masked(name, value)])),
    frame,
  );
}

/** The holes of an interpolated string hold values, and are not searched for placeholders. */
function filledText(template: readonly TextPart[], values: Placeholders, frame: Frame): Expression {
  const [only] = template;
  if (template.length === 1 && typeof only === "object") return filledLater(only, values, frame);
  const fill = (piece: string, index: number): TextPart => (index % 2 === 0 ? piece : printed(piece, values, frame));
  return concatenated(template.flatMap((part) => (typeof part === "string" ? part.split(placeholder).map(fill) : part)))
    .code;
}

function filledLater(template: Expression, values: Placeholders, frame: Frame): Expression {
  if (template.kind === "conditional") {
    const arm = (text: Expression): Expression => filledText(partsOf(text), values, frame);
    return { ...template, yes: arm(template.yes), no: arm(template.no) };
  }
  const entries = [...values].flatMap(([name, value]) => {
    const text =
      name === "PropertyPath" || name === "CollectionIndex" ? undefined : attempt(frame, () => textOf(value(), frame));
    return text && !(text instanceof Refusal) ? [[name, text] as const] : [];
  });
  return entries.length === 0 ? template : call("withPlaceholders", template, { kind: "record", entries });
}

function printed(whole: string, values: Placeholders, frame: Frame): Expression {
  const [name = "", format] = whole.slice(1, -1).split(/:(.*)/s);
  const value = values.get(name);
  const text = value ? attempt(frame, () => textOf(value(format), frame, format)) : constant(whole);
  if (!(text instanceof Refusal)) return text;
  frame.run.site.diagnostics.report("validator-placeholder", frame.run.source, { placeholder: whole });
  return constant("…");
}
