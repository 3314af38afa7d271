/**
 * Texts from resource files, in the language of this lowering. A program is lowered once for each language, so to
 * its callers such a text is a constant like any other.
 */
import type { SourcePosition } from "../../../model/index.js";
import type { AttributeUse } from "../attributes/use.js";
import type { Context } from "../context.js";
import type { Attribute, Constant, TypeReference } from "../declarations.js";
import { simpleName, textOf } from "../names.js";
import { isLocalized, localizerOf } from "./localizer.js";
import { propertyText } from "./resource-sets.js";

/** A text that code asks for: of the class of a `.resx` file, or of an `IStringLocalizer<T>`, whose `T` is the `type`. */
export interface Resource {
  readonly type: TypeReference | undefined;
  readonly key: string;
  readonly isOfLocalizer?: boolean;
}

/** As it stands in the file, with its placeholders. One that cannot be had is reported. */
export function resourceText(resource: Resource, source: SourcePosition, context: Context): string | undefined {
  const { type, key, isOfLocalizer } = resource;
  const name = context.kept.covering(type && type.kind !== "array" ? [simpleName(type.name), key] : [key]);
  if (name) {
    context.diagnostics.report("kept-text", source, { name });
    return undefined;
  }
  if (isOfLocalizer && type?.kind === "named") return localizerOf(type.name, context)(key);
  const text = type && !isOfLocalizer ? propertyText(type, key, context) : context.language.catalogue.get(key);
  if (text === undefined) context.diagnostics.report("resource-not-read", source, { key });
  return text;
}

function typeOf(constant: Constant | undefined): TypeReference | undefined {
  return constant?.kind === "type" ? constant.type : undefined;
}

export function localized(text: string | undefined, { localizer }: Context): string | undefined {
  return text && localizer ? localizer(text) : text;
}

/** A text of `[Display]`, which with a `ResourceType` is only the key to one. */
export function displayText(display: Attribute | undefined, property: string, context: Context): string | undefined {
  const key = textOf(display?.properties.get(property));
  const type = display?.properties.get("ResourceType");
  if (key === undefined || !display || !type) return localized(key, context);
  return resourceText({ type: typeOf(type), key }, display.source, context);
}

/** The composite format that takes the place of an attribute's `standard` one, if there is one that can be had. */
export function givenTemplate(use: AttributeUse, standard: string, context: Context): string | undefined {
  const { properties, source } = use;
  const [name, template] = [properties.get("ErrorMessageResourceName"), properties.get("ErrorMessage")];
  const unknown = [name, template].find((constant) => constant?.kind === "unknown");
  if (unknown) context.diagnostics.report("message-computed", source, { code: unknown.text });
  const key = textOf(name);
  if (key) return resourceText({ type: typeOf(properties.get("ErrorMessageResourceType")), key }, source, context);
  const written = textOf(template) || undefined;
  return isLocalized(use, context) ? localized(written ?? standard, context) : written;
}
