/** The attributes of a property, as `GetCustomAttributes` gives them. */
import { constant } from "../../../../../model/build.js";
import { builtinAttributes } from "../../../../dotnet/attributes/index.js";
import type { Attribute } from "../../../../dotnet/declarations.js";
import { labelOf } from "../../../../dotnet/members/display.js";
import { simpleName } from "../../../../dotnet/names.js";
import { basesOf, lineageOf } from "../../../symbols/names.js";
import type { SourceType } from "../../../symbols/symbols.js";
import { assignMember, construct } from "../../code/instances.js";
import { readOwn } from "../../code/objects.js";
import { inSetup } from "../../code/statics.js";
import type { Frame } from "../../core/frame.js";
import { refuse } from "../../core/refusal.js";
import { listType, nameOf, type Type } from "../../core/types.js";
import { datum, nullValue, type Special, seriesOf, textValue, thrown, type Value } from "../../core/values.js";
import { fromConstant } from "../../meaning/constants.js";
import { objectType } from "../../meaning/declared-types.js";

/** By class: the property that has the constructor's first argument. */
const firstArguments: Readonly<Record<string, string>> = {
  DisplayNameAttribute: "DisplayName",
  DescriptionAttribute: "Description",
  JsonPropertyNameAttribute: "Name",
  MaxLengthAttribute: "Length",
  MinLengthAttribute: "Length",
  StringLengthAttribute: "MaximumLength",
  RegularExpressionAttribute: "Pattern",
};
const displayTexts = ["Name", "ShortName", "Description", "Prompt", "GroupName", "ResourceType"];
/** The framework's attributes that derive from `DataTypeAttribute`. */
const dataTypes = ["CreditCard", "EmailAddress", "EnumDataType", "FileExtensions", "Phone", "Url"];

function withSuffix(name: string): string {
  return simpleName(name).replace(/(?:Attribute)?$/, "Attribute");
}

function sourceOf({ type }: Attribute, { run }: Frame): SourceType | undefined {
  return type.kind === "named" ? run.session.codebase.types.get(type.name) : undefined;
}

/** Whether an attribute is of a class. One from a package may derive from anything but a sealed or the project's class. */
function isOfClass(attribute: Attribute, target: Type, frame: Frame): boolean {
  const wanted = nameOf(target);
  if (wanted === "Attribute" || wanted === "object") return true;
  const source = sourceOf(attribute, frame);
  const layers = source ? lineageOf(source) : [];
  const root = layers.at(-1);
  const bases = root ? basesOf(root).map(({ syntax }) => syntax.name) : [attribute.type.name];
  const foreign = withSuffix(bases[0] ?? "");
  if (layers.some(({ name }) => name === wanted) || foreign === wanted) return true;
  if (!wanted.endsWith("Attribute")) refuse(`a test of whether an attribute is a ${wanted}`);
  const builtin = foreign.replace(/Attribute$/, "");
  if (wanted === "DataTypeAttribute" && dataTypes.includes(builtin)) return true;
  const isRule = builtinAttributes.has(builtin) || ["DataType", "CustomValidation", "Remote"].includes(builtin);
  if (wanted === "ValidationAttribute" && isRule) return true;
  const isKnown = root ? basesOf(root)[0]?.symbol !== undefined : attribute.type.kind === "named";
  if (!isKnown && target.kind !== "model" && wanted !== "DisplayAttribute") refuse(`the base classes of ${foreign}`);
  return false;
}

function attributeValue(attribute: Attribute, property: string, frame: Frame): Value {
  const typeName = withSuffix(attribute.type.name);
  const source = sourceOf(attribute, frame);
  const isInstanceOf = (target: Type): boolean => isOfClass(attribute, target, frame);
  if (source) {
    const get = (name: string, inner: Frame): Value => ownMember(attribute, source, name, inner);
    return { kind: "special", typeName, isInstanceOf, get };
  }
  const get = (name: string): Value | undefined => {
    const given = firstArguments[typeName] === name ? attribute.arguments[0]?.value : attribute.properties.get(name);
    if (given) return fromConstant(given, frame);
    return typeName === "DisplayAttribute" && displayTexts.includes(name) ? nullValue : undefined;
  };
  const call: Special["call"] = (name) => {
    if (typeName !== "DisplayAttribute" || name !== "GetName") return undefined;
    if (!attribute.properties.has("Name") || !attribute.properties.has("ResourceType")) return get("Name");
    return textValue(labelOf(property, [attribute], { ...frame.run.site, localizer: undefined }));
  };
  return { kind: "special", typeName, isInstanceOf, get, call };
}

function ownMember(attribute: Attribute, type: SourceType, name: string, frame: Frame): Value {
  const given = attribute.arguments.map(({ parameter, value }) => ({
    name: parameter,
    value: fromConstant(value, frame),
  }));
  const built = inSetup(frame, (inner) => {
    const self = construct(type, { arguments: given }, inner, () => {});
    for (const [member, value] of attribute.properties)
      assignMember(self, member, fromConstant(value, inner), { ...inner, building: self });
    return self;
  });
  return readOwn(built, name, frame) ?? refuse(`${type.name}.${name}`);
}

/** The attributes of a class, or without one all. */
export function attributesAmong(
  attributes: readonly Attribute[],
  wanted: Value | undefined,
  property: string,
  frame: Frame,
): Value[] {
  const found = attributes.filter((each) => wanted?.kind !== "type" || isOfClass(each, wanted.type, frame));
  return found.map((each) => attributeValue(each, property, frame));
}

export function attributeSeries(found: readonly Value[]): Value {
  return seriesOf(found, listType(objectType, "array"));
}

/** `GetCustomAttribute`, `GetCustomAttributes` and `IsDefined`. */
export function askAboutAttributes(method: string, found: () => readonly Value[]): Value | undefined {
  if (method === "GetCustomAttributes") return attributeSeries(found());
  if (method === "IsDefined") return datum("bool", constant(found().length > 0));
  if (method !== "GetCustomAttribute") return undefined;
  const [only = nullValue, another] = found();
  return another ? thrown("AmbiguousMatchException") : only;
}
