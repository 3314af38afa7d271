/** Prints the texts that people read. One that no language translates is a plain literal. */
import { type Code, literal } from "../../compiler/emit/code.js";
import { callOf, type Getter, listOf } from "../../compiler/emit/layout.js";
import type { OutputModule } from "../../compiler/emit/output-module.js";
import type { Display, DisplayText, Message, TextPart } from "../../compiler/model/index.js";
import { type Place, printExpression, printText } from "./expressions.js";

export function printMessage(message: Message, place: Place): Code {
  const { parts, translations } = message;
  if (!translations) return printText(parts, place);
  const computed = [parts, ...Object.values(translations)].flat().filter((part) => typeof part !== "string");
  const distinct = new Map(computed.map((part) => [JSON.stringify(part), part]));
  const numbered = (part: TextPart): string =>
    typeof part === "string" ? part.replaceAll("{", "{{") : `{${[...distinct.keys()].indexOf(JSON.stringify(part))}}`;
  const values = Array.from(distinct.values(), (value) => printExpression(value, place));
  return printTranslated(message, values.length > 0 ? numbered : String, values, place.module);
}

export function printDisplayText(display: Display, kind: DisplayText, module: OutputModule): Code {
  const [text = "", translations] = [display[kind], display.translations?.[kind]];
  return translations ? printTranslated({ parts: [text], translations }, String, [], module) : literal(text);
}

/** For a property of an object. A translated text is looked up whenever the property is read. */
export function displayProperty(display: Display, kind: DisplayText, module: OutputModule): Code | Getter | undefined {
  if (display[kind] === undefined) return undefined;
  const text = printDisplayText(display, kind, module);
  return display.translations?.[kind] ? { get: text } : text;
}

function printTranslated(
  { parts, translations = {} }: Message,
  spell: (part: TextPart) => string,
  values: readonly Code[],
  module: OutputModule,
): Code {
  const text = parts.map(spell).join("");
  const phrase = new Map(Object.entries(translations).map(([name, other]) => [name, other.map(spell).join("")]));
  const key = module.context.phrases.add(text, phrase);
  const further = key !== text ? [listOf(values), literal(key)] : values.length > 0 ? [listOf(values)] : [];
  return callOf(module.runtime("js", "translated"), [literal(text), ...further]);
}
