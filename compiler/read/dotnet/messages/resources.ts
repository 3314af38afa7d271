/** Texts that attributes take from resource files. None is looked up: each falls back, and the user is told. */

import type { Message, SourcePosition } from "../../../model/index.js";
import type { AttributeUse } from "../attributes/use.js";
import type { Context } from "../context.js";
import type { Attribute, TypeReference } from "../declarations.js";
import { textOf } from "../names.js";

/** A text of `[Display]`, which with a `ResourceType` is only the key to one. */
export function displayText(display: Attribute | undefined, property: string, context: Context): string | undefined {
  const text = textOf(display?.properties.get(property));
  if (text === undefined || !display?.properties.has("ResourceType")) return text;
  context.diagnostics.report("resource-not-read", display.source, { key: text });
  return undefined;
}

/** A text that code asks for: of the class of a `.resx` file, or of an `IStringLocalizer<T>`, whose `T` is the `type`. */
export interface Resource {
  readonly type: TypeReference | undefined;
  readonly key: string;
}

/** As it stands in the file, with its placeholders. */
export function resourceTemplate({ key }: Resource, source: SourcePosition, context: Context): Message | undefined {
  context.diagnostics.report("resource-not-read", source, { key });
  return undefined;
}

/** The composite format that an attribute is given for its message, if it is given one that can be had. */
export function givenTemplate({ properties, source }: AttributeUse, { diagnostics }: Context): string | undefined {
  const key = properties.get("ErrorMessageResourceName");
  if (key) diagnostics.report("resource-not-read", source, { key: textOf(key) ?? "of this message" });
  const template = properties.get("ErrorMessage");
  if (template?.kind === "unknown") diagnostics.report("message-computed", source, { code: template.text });
  return textOf(template) || undefined;
}
