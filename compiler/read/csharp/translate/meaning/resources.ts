/** Texts from resource files. A program is lowered once for each language, so each is a constant. */
import type { TypeReference } from "../../../dotnet/declarations.js";
import { resourceText } from "../../../dotnet/messages/resources.js";
import { referenceTo } from "../../../dotnet/types/lineage.js";
import { asDatum } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { refuse } from "../core/refusal.js";
import type { Type } from "../core/types.js";
import { knownText, type Special, textValue, type Value } from "../core/values.js";
import { otherName } from "./declared-types.js";
import { formatted } from "./text.js";

/** A property of the class that is generated for a `.resx` file. */
export function resourceValue(type: TypeReference, key: string, { run }: Frame): Value {
  return textValue(resourceText({ type, key }, run.source, run.site) ?? refuse(`the resource ${key}`));
}

export function referenceOf(type: Type): TypeReference | undefined {
  return type.kind === "model" ? referenceTo(type.model) : type.kind === "other" ? type.reference : undefined;
}

/** The one service whose answers are known: `IStringLocalizer<T>`. */
export function findService(service: Type): Special | undefined {
  const reference = referenceOf(service);
  const [type] =
    otherName(service) === "IStringLocalizer" && reference && "arguments" in reference ? reference.arguments : [];
  const call: Special["call"] = (name, [given, ...values], frame) => {
    const key = name === "[]" && given ? knownText(asDatum(given)) : undefined;
    const { source, site } = frame.run;
    const text = key === undefined ? undefined : resourceText({ type, key, isOfLocalizer: true }, source, site);
    return text === undefined ? undefined : values.length > 0 ? formatted(text, values, frame) : textValue(text);
  };
  return type && { kind: "special", typeName: "IStringLocalizer", call };
}
