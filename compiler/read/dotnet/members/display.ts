/** What attributes say of how a member is shown. */
import type { Display, InputKind } from "../../../model/index.js";
import { displayNameAmong } from "../attributes/extensions.js";
import type { Context } from "../context.js";
import type { Attribute } from "../declarations.js";
import { displayText, localized } from "../messages/resources.js";
import { annotations, enumMemberOf, findAttribute, firstArgument, flagOf, mvc, numberOf, textOf } from "../names.js";
import { splitAtCapitals } from "../naming.js";
import type { Member } from "./member.js";

const display = `${annotations}.DisplayAttribute`;

export function labelOf(name: string, attributes: readonly Attribute[], context: Context): string {
  const { readsDisplayName, splitLabels } = context.server;
  const given =
    displayText(findAttribute(attributes, display), "Name", context) ??
    (readsDisplayName ? localized(displayNameAmong(attributes, context), context) : undefined);
  return given || (splitLabels ? splitAtCapitals(name) : name);
}

/** The members of `DataType`, in order, as far as an input tells them apart. */
export const dataTypes: ReadonlyMap<string, InputKind | undefined> = new Map<string, InputKind | undefined>([
  ["Custom", undefined],
  ["DateTime", "datetime-local"],
  ["Date", "date"],
  ["Time", "time"],
  ["Duration", undefined],
  ["PhoneNumber", "tel"],
  ["Currency", undefined],
  ["Text", undefined],
  ["Html", "multiline"],
  ["MultilineText", "multiline"],
  ["EmailAddress", "email"],
  ["Password", "password"],
  ["Url", "url"],
  ["ImageUrl", "url"],
]);

const inputAttributes: readonly (readonly [string, InputKind])[] = [
  [`${mvc}.HiddenInputAttribute`, "hidden"],
  ["System.Web.Mvc.HiddenInputAttribute", "hidden"],
  [`${annotations}.EmailAddressAttribute`, "email"],
  [`${annotations}.PhoneAttribute`, "tel"],
  [`${annotations}.UrlAttribute`, "url"],
];

function inputOf(attributes: readonly Attribute[]): InputKind | undefined {
  const dataType = firstArgument(findAttribute(attributes, `${annotations}.DataTypeAttribute`));
  const stated = dataType && dataTypes.get(enumMemberOf(dataType, [...dataTypes.keys()]) ?? "");
  return stated ?? inputAttributes.find(([name]) => findAttribute(attributes, name))?.[1];
}

function isReadOnly(attributes: readonly Attribute[]): boolean {
  const editable = flagOf(firstArgument(findAttribute(attributes, `${annotations}.EditableAttribute`)));
  const readOnly = flagOf(firstArgument(findAttribute(attributes, "System.ComponentModel.ReadOnlyAttribute")));
  return editable === undefined ? readOnly === true : !editable;
}

export function displayOf(member: Member, outer: Context): Display {
  const context = { ...outer, localizer: member.localizer };
  const attributes = [...member.attributes, ...member.overlooked];
  const shown = findAttribute(attributes, display);
  const described = textOf(firstArgument(findAttribute(attributes, "System.ComponentModel.DescriptionAttribute")));
  const description = displayText(shown, "Description", context) ?? described ?? member.summary;
  const placeholder = displayText(shown, "Prompt", context);
  const order = numberOf(shown?.properties.get("Order"));
  const input = inputOf(attributes);
  return {
    label: member.label,
    ...(description && { description }),
    ...(placeholder && { placeholder }),
    ...(order !== undefined && { order }),
    ...(input && { input }),
    ...(isReadOnly(attributes) && { readOnly: true }),
  };
}
