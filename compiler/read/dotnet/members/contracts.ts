/** Which members each binder sets, and under what names. */
import type { Context } from "../context.js";
import type { Attribute, Property } from "../declarations.js";
import { isStrictNumberHandling } from "../json-options.js";
import {
  annotations,
  enumMemberOf,
  findAttribute,
  firstArgument,
  flagOf,
  jsonSerialization,
  mvc,
  textOf,
} from "../names.js";
import { namingPolicies } from "../naming.js";
import type { DotnetServer } from "../settings.js";
import { isCollection, type MemberType } from "../types/member-type.js";
import type { Contract } from "./member.js";
import type { Owner } from "./owner.js";

/** What a binder goes by. */
export interface Settable {
  readonly property: Property;
  readonly type: MemberType;
  readonly isField: boolean;
  /** Whether the constructor that the binder calls has a parameter for it. */
  readonly isParameter: boolean;
  readonly attributes: readonly Attribute[];
  readonly owner: Owner;
}

const setsRequiredMembers = "System.Diagnostics.CodeAnalysis.SetsRequiredMembersAttribute";
const ignoreConditions = ["Never", "Always", "WhenWritingDefault", "WhenWritingNull", "WhenWriting", "WhenReading"];

function systemTextJson(member: Settable, policyName: string, server: DotnetServer): Contract {
  const { property, attributes, owner } = member;
  const find = (name: string, among = attributes): Attribute | undefined =>
    findAttribute(among, `${jsonSerialization}.${name}Attribute`);
  const ignore = find("JsonIgnore");
  const condition = ignore && (enumMemberOf(ignore.properties.get("Condition"), ignoreConditions) ?? "Always");
  const isIgnored = condition === "Always" || condition === "WhenReading" || find("JsonExtensionData") !== undefined;
  const isSettable = find("JsonInclude") ? property.setter !== "none" : property.setter === "public" && !member.isField;
  const creation = firstArgument(
    find("JsonObjectCreationHandling") ?? find("JsonObjectCreationHandling", owner.attributes),
  );
  const isFilledInPlace = enumMemberOf(creation, ["Replace", "Populate"]) === "Populate" && canBeFilled(member);
  const numbers = firstArgument(find("JsonNumberHandling") ?? find("JsonNumberHandling", owner.attributes));
  return {
    jsonName: textOf(firstArgument(find("JsonPropertyName"))) ?? policyName,
    isSent: !isIgnored && (isSettable || member.isParameter || isFilledInPlace),
    mustBeSent:
      (property.isRequired && !findAttribute(owner.called?.attributes ?? [], setsRequiredMembers)) ||
      find("JsonRequired") !== undefined,
    onNull: isFilledInPlace && !isSettable ? "refused" : undefined,
    refusesQuotedNumbers: numbers ? isStrictNumberHandling(numbers) : server.refusesQuotedNumbers,
    isFilledInPlace,
  };
}

const harmlessOptions = new Set(["PropertyName", "Order", "Required", "NullValueHandling", "ReferenceLoopHandling"]);

function newtonsoft(member: Settable, policyName: string, server: DotnetServer): Contract {
  const { property, attributes, owner } = member;
  const options = findAttribute(attributes, "Newtonsoft.Json.JsonPropertyAttribute");
  const option = (name: string, values: string[]): string | undefined =>
    enumMemberOf(options?.properties.get(name), values);
  const hasContract =
    findAttribute(owner.attributes, "System.Runtime.Serialization.DataContractAttribute") !== undefined;
  const dataMember = hasContract
    ? findAttribute(attributes, "System.Runtime.Serialization.DataMemberAttribute")
    : undefined;
  const isListed = options !== undefined || dataMember !== undefined;
  const ignore = findAttribute(
    attributes,
    "Newtonsoft.Json.JsonIgnoreAttribute",
    "Newtonsoft.Json.JsonExtensionDataAttribute",
    "System.Runtime.Serialization.IgnoreDataMemberAttribute",
  );
  const isSettable = member.isParameter || (isListed ? property.setter !== "none" : property.setter === "public");
  const isFilledInPlace = canBeFilled(member) && !member.isParameter;
  const required = findAttribute(attributes, "Newtonsoft.Json.JsonRequiredAttribute")
    ? "Always"
    : option("Required", ["Default", "AllowNull", "Always", "DisallowNull"]);
  // Web API 2 has the parser demand a [Required] value type, on which the attribute itself could never fail.
  const isDemanded =
    server.isFramework && !member.type.nullable && !!findAttribute(attributes, `${annotations}.RequiredAttribute`);
  const ignoresNull = option("NullValueHandling", ["Include", "Ignore"]) === "Ignore" || !isSettable;
  const givenName =
    firstArgument(options) ?? options?.properties.get("PropertyName") ?? dataMember?.properties.get("Name");
  return {
    jsonName: textOf(givenName) ?? policyName,
    isSent: !ignore && (isListed || !(hasContract || optsIn(owner.attributes))) && (isSettable || isFilledInPlace),
    mustBeSent:
      isDemanded ||
      required === "Always" ||
      required === "AllowNull" ||
      flagOf(dataMember?.properties.get("IsRequired")) === true,
    onNull: required === "Always" || required === "DisallowNull" ? "refused" : ignoresNull ? "ignored" : undefined,
    isFilledInPlace,
    unknownOption: [...(options?.properties.keys() ?? [])].find((name) => !harmlessOptions.has(name)),
  };
}

function optsIn(attributes: readonly Attribute[]): boolean {
  const options = findAttribute(attributes, "Newtonsoft.Json.JsonObjectAttribute");
  const mode = firstArgument(options) ?? options?.properties.get("MemberSerialization");
  return enumMemberOf(mode, ["OptOut", "OptIn"]) === "OptIn";
}

function postedForm(member: Settable): Contract {
  const { property, attributes, owner } = member;
  const behaviour = (name: string): boolean =>
    findAttribute([...attributes, ...owner.attributes], `${mvc}.ModelBinding.${name}Attribute`) !== undefined;
  const named = (...names: string[]): Attribute | undefined =>
    findAttribute(attributes, ...names.map((name) => `${mvc}.${name}Attribute`));
  const isElsewhere = named("FromRoute", "FromQuery", "FromHeader", "FromServices", "FromBody") !== undefined;
  const format = findAttribute(attributes, `${annotations}.DisplayFormatAttribute`);
  const isFilledInPlace = property.setter !== "public" && !member.isParameter && canBeFilled(member);
  const isSettable = property.setter === "public" || member.isParameter || isFilledInPlace;
  return {
    jsonName: textOf(named("FromForm", "BindProperty", "ModelBinder")?.properties.get("Name")) ?? property.name,
    isSent: isSettable && !member.isField && !isElsewhere && !behaviour("BindNever"),
    mustBeSent: behaviour("BindRequired"),
    keepsBlank: flagOf(format?.properties.get("ConvertEmptyStringToNull")) === false,
    isFilledInPlace,
    unknownOption: isElsewhere ? "its binding source" : undefined,
  };
}

function canBeFilled({ property, type }: Settable): boolean {
  const isArray = type.kind === "list" && type.collection === "array";
  const hasInstance = property.initializer !== undefined && !["null", "default"].includes(property.initializer.kind);
  return property.getter === "public" && hasInstance && !isArray && (isCollection(type) || type.kind === "model");
}

const binders = { json: systemTextJson, newtonsoft, form: postedForm };

export function contractOf(member: Settable, { server }: Context): Contract {
  return binders[server.binder](member, namingPolicies[server.naming](member.property.name), server);
}
