/** Texts from resource files. A program is lowered once for each language, so each is a constant. */

import type { TypeReference } from "../../../dotnet/declarations.js";
import { resourceText } from "../../../dotnet/messages/resources.js";
import { simpleName } from "../../../dotnet/names.js";
import { referenceTo } from "../../../dotnet/types/lineage.js";
import { asDatum } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import type { Refusal } from "../core/refusal.js";
import { refuse } from "../core/refusal.js";
import type { Type } from "../core/types.js";
import { isNamed } from "../core/types.js";
import { knownText, type Special, textValue, type Value } from "../core/values.js";
import { formatted } from "./text.js";
import { isTranslationService, translationService } from "./translations.js";

/** A property of the class that is generated for a `.resx` file. */
export function resourceValue(type: TypeReference, key: string, { run }: Frame): Value {
  return textValue(resourceText({ type, key }, run.source, run.site) ?? refuse(`the resource ${key}`));
}

export function referenceOf(type: Type): TypeReference | undefined {
  return type.kind === "model" ? referenceTo(type.model) : type.kind === "other" ? type.reference : undefined;
}

/** The services that give texts. `refusal` is the reason for a use whose answer only the server has. */
export function findService(reference: TypeReference | undefined, refusal: () => Refusal): Special | undefined {
  if (!reference || reference.kind === "array" || reference.kind === "parameter") return undefined;
  const typeName = simpleName(reference.name);
  const [type] = typeName.endsWith("Localizer") ? reference.arguments : [];
  if (!type) return isTranslationService(reference.name) ? translationService(typeName, refusal) : undefined;
  const call: Special["call"] = (name, [given, ...values], frame) => {
    const key = (name === "[]" || name === "GetString") && given ? knownText(asDatum(given)) : undefined;
    const { source, site } = frame.run;
    const text = key === undefined ? undefined : resourceText({ type, key, isOfLocalizer: true }, source, site);
    if (text === undefined) throw refusal();
    return values.length > 0 ? formatted(text, values, frame) : textValue(text);
  };
  return { kind: "special", typeName, call };
}

/** A service gives a `LocalizedString` or a task, which is held as its text. A `string` has no such members. */
export function readWrappedText(value: Value, name: string): Value | undefined {
  return (name === "Value" || name === "Result") && value.kind === "datum" && isNamed(value.type, "string")
    ? value
    : undefined;
}
