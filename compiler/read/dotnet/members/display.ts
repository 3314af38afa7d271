/** What attributes say of how a member is shown. */

import type { Display, InputKind } from "../../../model/index.js";
import { displayNameAmong } from "../attributes/extensions.js";
import type { Context } from "../context.js";
import type { Attribute, Parameter, TypeDeclaration } from "../declarations.js";
import { givesText, keptNameIn, valuesGivenTo } from "../kept.js";
import { annotationsLocalizer } from "../messages/localizer.js";
import { displayText, localized } from "../messages/resources.js";
import { annotations, enumMemberOf, findAttribute, firstArgument, flagOf, mvc, numberOf, textOf } from "../names.js";
import { splitAtCapitals } from "../naming.js";
import { isMinimal10, isMinimal11 } from "../versions.js";
import { declaringLayer } from "./generated.js";
import type { Member } from "./member.js";
import type { Owner } from "./owner.js";

const display = `${annotations}.DisplayAttribute`;

export function labelOf(name: string, attributes: readonly Attribute[], context: Context): string {
  if (!context.kept.isEmpty) reportKeptTexts(attributes, context);
  return givenLabel(attributes, context) || (context.server.splitLabels ? splitAtCapitals(name) : name);
}

/** Whoever keeps a whole class back expects to lose its texts. */
function reportKeptTexts(attributes: readonly Attribute[], { diagnostics }: Context): void {
  for (const attribute of attributes.filter((each) => givesText(each) && !each.keptName)) {
    const name = valuesGivenTo(attribute).map(keptNameIn).find(Boolean);
    if (name) diagnostics.report("kept-text", attribute.source, { name });
  }
}

export function labelOfModel({ name, fullName, attributes }: TypeDeclaration, context: Context): string {
  const localizer = isMinimal11(context.server) ? annotationsLocalizer(fullName, context) : context.localizer;
  return labelOf(name, attributes, { ...context, localizer });
}

function givenLabel(attributes: readonly Attribute[], context: Context): string | undefined {
  const { server } = context;
  const shown = findAttribute(attributes, display);
  // The generator of .NET 10 copies the name, even where it is the key to a resource.
  if (isMinimal10(server)) return textOf(shown?.properties.get("Name"));
  const name = displayText(shown, "Name", context);
  if (name !== undefined) return name;
  if (isMinimal11(server)) {
    return localized(
      textOf(firstArgument(findAttribute(attributes, "System.ComponentModel.DisplayNameAttribute"))),
      context,
    );
  }
  return server.readsDisplayName ? localized(displayNameAmong(attributes, context), context) : undefined;
}

type LabelSource = Pick<Parameter, "name" | "attributes">;

/** Minimal APIs label a record's member by its parameter: alone in .NET 10, and before the property in 11. */
export function labelSource(member: LabelSource, positional: Parameter | undefined, { server }: Context): LabelSource {
  if (!positional || server.engine !== "minimal") return member;
  if (isMinimal10(server)) return positional;
  return { name: member.name, attributes: [...positional.attributes, ...member.attributes] };
}

/** The type whose resources have the texts of a member. To MVC, the parameter of a record belongs to no type. */
export function localizingType(
  name: string,
  positional: Parameter | undefined,
  owner: Owner,
  context: Context,
): string {
  if (context.server.engine === "minimal") return (declaringLayer(name, owner.layers) ?? owner.declaration).fullName;
  return positional ? "" : owner.declaration.fullName;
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
