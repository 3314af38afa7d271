/** `IStringLocalizer`, and where `AddDataAnnotationsLocalization` makes MVC ask one. */
import type { AttributeUse } from "../attributes/use.js";
import type { Context } from "../context.js";
import { setOfLocalizer, textIn } from "./resource-sets.js";

/** Gives the key itself where it has no text for it. */
export type Localizer = (key: string) => string;

export function localizerOf(typeName: string, context: Context): Localizer {
  const set = setOfLocalizer(typeName, context);
  return (key) => textIn(set, key, context) ?? key;
}

/** The one that MVC asks about the members of a type, if it asks any. */
export function annotationsLocalizer(typeName: string, context: Context): Localizer | undefined {
  const { ofAnnotations, sharedResource = typeName } = context.server.localization;
  return ofAnnotations ? localizerOf(sharedResource, context) : undefined;
}

/** The `ErrorMessage` of these is their default text until it is set, so MVC looks that up too. */
const withDefaultKey: ReadonlySet<string> = new Set(["CreditCard", "EmailAddress", "FileExtensions", "Phone", "Url"]);

/** The same with the attributes that MVC has no adapter for. */
export const withDefaultMessage: ReadonlySet<string> = new Set([
  ...withDefaultKey,
  "AllowedValues",
  "Base64String",
  "DeniedValues",
]);

/** MVC localises through adapters, which it has for these very classes alone. */
const adapted = new Set([...withDefaultKey, "Compare", "MaxLength", "MinLength", "Range", "Required", "StringLength"]);
const adaptedWithSubclasses = new Set(["RegularExpression", "Remote", "PageRemote"]);

export function isLocalized(
  { builtin, isSubclass, properties }: AttributeUse,
  { localizer, server }: Context,
): boolean {
  if (server.engine !== "mvc") return false;
  const hasAdapter = adaptedWithSubclasses.has(builtin) || (adapted.has(builtin) && !isSubclass);
  const hasKey = properties.has("ErrorMessage") || withDefaultKey.has(builtin);
  return localizer !== undefined && hasAdapter && hasKey && !properties.has("ErrorMessageResourceName");
}
