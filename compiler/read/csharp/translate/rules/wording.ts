/** What `ValidationAttribute` does about messages. */
import type { TextPart } from "../../../../model/index.js";
import type { AttributeUse } from "../../../dotnet/attributes/use.js";
import type { Constant } from "../../../dotnet/declarations.js";
import { messageOf, type Wording } from "../../../dotnet/messages/message.js";
import { givenTemplate } from "../../../dotnet/messages/resources.js";
import { across, asDatum } from "../core/choices.js";
import { type Frame, tolerating } from "../core/frame.js";
import { refuse } from "../core/refusal.js";
import { isNullLiteral, knownText, textValue, type Value } from "../core/values.js";
import { convert } from "../meaning/conversions.js";
import { invoke } from "../meaning/functions.js";
import { resultType } from "../meaning/results.js";
import { concatenated, partsOf, textOf } from "../meaning/text.js";

/** An attribute, as far as its messages go. */
export interface Worded {
  /** With the properties that are constant. */
  readonly use: AttributeUse;
  /** Its `ErrorMessage`, if that is set. */
  readonly errorMessage: Value | undefined;
  /** What it passed to `ValidationAttribute`'s constructor: a text, or a function that gives one. */
  readonly given: Value | undefined;
  readonly standard: Wording;
}

export function errorMessageString(worded: Worded, frame: Frame): Value {
  const { template, statedTemplate = template } = worded.standard;
  return templateOf({ ...worded, standard: { template: statedTemplate } }, frame);
}

function templateOf({ use, errorMessage, given, standard }: Worded, frame: Frame): Value {
  if (errorMessage && !isNullLiteral(errorMessage)) return errorMessage;
  if (given && !use.properties.has("ErrorMessageResourceName"))
    return given.kind === "callable" ? invoke(given, [], frame) : given;
  return textValue(givenTemplate({ ...use, isSubclass: true }, standard.template, frame.run.site) ?? standard.template);
}

/** Keeps the place of a name that the browser works out. It is a noncharacter, which no text has. */
const nameMark = "\uFDD0";

/** The framework's `FormatErrorMessage`. */
export function formatMessage(worded: Worded, name: Value, frame: Frame): Value {
  const template = asDatum(templateOf(worded, frame));
  const known = knownText(template);
  if (known === undefined) {
    const hasBraces = partsOf(template.code).some((part) => typeof part === "string" && /[{}]/.test(part));
    return hasBraces ? refuse("a format that is not constant") : template;
  }
  // An `ErrorMessage` that is empty counts as none, but a resource that is empty is the message.
  if (known === "" && worded.use.properties.has("ErrorMessageResourceName")) return template;
  const label = knownText(asDatum(name));
  if (label === undefined && /\{0 *,/.test(known)) refuse("padding of a name that is not constant");
  const properties = new Map<string, Constant>([["ErrorMessage", { kind: "string", value: known }]]);
  const use = { ...worded.use, properties, isSubclass: true };
  const { parts } = messageOf(use, label ?? nameMark, worded.standard, frame.run.site);
  const withName = (text: string): TextPart[] =>
    text.split(nameMark).flatMap((piece, index) => (index > 0 ? [textOf(name, frame), piece] : [piece]));
  return concatenated(parts.flatMap((part) => (typeof part === "string" ? withName(part) : [part])));
}

/** A result without a message is given the attribute's own. */
export function withMessage(returned: Value, own: (frame: Frame) => Value, frame: Frame): Value {
  return across(convert(returned, resultType, frame), frame, (result, inner) => {
    const isBare = result.kind === "result" && (isNullLiteral(result.message) || knownText(result.message) === "");
    return isBare ? { ...result, message: tolerating(inner, () => own(inner)) } : result;
  });
}
