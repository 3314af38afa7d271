/**
 * The application's own translation service. What it answers is not known, so it never decides a verdict. In a message,
 * its constant key stands for the text that a catalogue has under it.
 */
import { attempt, type Frame } from "../core/frame.js";
import { Refusal } from "../core/refusal.js";
import { knownText, type Special, textValue, type Value } from "../core/values.js";
import { concatenated, formatted, textOf } from "./text.js";

/** By the full name of a class, an interface or a delegate. A wrong guess changes a message, with a warning. */
export function isTranslationService(fullName: string): boolean {
  return /Locali[sz]|Translat|I18n/i.test(fullName);
}

/** `refusal` gives the reason for any use of it outside a message. */
export function translationService(typeName: string, refusal: () => Refusal): Special {
  return {
    kind: "special",
    typeName,
    get() {
      throw refusal();
    },
    call: (_, values, frame) => translation({ values }, refusal(), frame),
  };
}

export interface Lookup {
  /** The key is the first that is a constant string. Those after it fill the text. */
  readonly values: readonly Value[];
  /** The text that the call gives for a key which has none. */
  readonly fallback?: Value | undefined;
}

export function translation({ values, fallback }: Lookup, refusal: Refusal, frame: Frame): Value {
  const { site, source, isInMessage } = frame.run;
  const keys = values.map((value) => (value.kind === "datum" ? knownText(value) : undefined));
  const position = keys.findIndex(Boolean);
  const key = keys[position];
  const hasText = key === undefined ? fallback !== undefined : !site.kept.covering([key]);
  // A static member's value is kept for all rules, so it may not be one that only a message can use.
  if (!hasText || frame.initialising) throw refusal;
  refusal.isOfTranslation = true;
  if (!isInMessage) throw refusal;
  const text = key === undefined ? undefined : site.language.catalogue.get(key);
  if (text === undefined && fallback) {
    if (key !== undefined) site.diagnostics.report("message-key-fallback", source, { key });
    return fallback;
  }
  if (key === undefined) throw refusal;
  if (text === undefined) site.diagnostics.report("message-key", source, { key });
  return filled(text ?? key, values.slice(position + 1), frame);
}

/** The members of an anonymous object fill `{name}`, and other arguments fill `{0}`. */
function filled(text: string, values: readonly Value[], frame: Frame): Value {
  const [first] = values;
  if (!first || !text.includes("{")) return textValue(text);
  if (first.kind !== "special" || !first.members) return formatted(text, values, frame);
  const parts = text.split(/(\{\w+\})/).map((piece, index) => {
    const value = index % 2 === 1 ? first.get?.(piece.slice(1, -1), frame) : undefined;
    return value ? textOf(value, frame) : piece;
  });
  return concatenated(parts);
}

/** Gives what `call` gives. Where a static method of a translation class cannot be followed, its key is looked up. */
export function orTranslation(call: () => Value, lookup: Lookup, frame: Frame): Value {
  const result = attempt(frame, call);
  return result instanceof Refusal ? translation(lookup, result, frame) : result;
}
