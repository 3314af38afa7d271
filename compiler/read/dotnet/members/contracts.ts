/** Which members each binder sets, and under what names. */
import type { Context } from "../context.js";
import type { Attribute } from "../declarations.js";
import { isStrictNumberHandling } from "../json-options.js";
import {
  annotations,
  attributeName,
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
import type { Contract } from "./member.js";
import { newtonsoft } from "./newtonsoft.js";
import { canBeFilled, type Settable } from "./settable.js";

const setsRequiredMembers = "System.Diagnostics.CodeAnalysis.SetsRequiredMembersAttribute";
const ignoreConditions = ["Never", "Always", "WhenWritingDefault", "WhenWritingNull", "WhenWriting", "WhenReading"];

function systemTextJson(member: Settable, policyName: string, server: DotnetServer): Contract {
  const { declared, attributes, owner } = member;
  const { property, isField, overridden } = declared;
  const find = (name: string, among = attributes): Attribute | undefined =>
    findAttribute(among, `${jsonSerialization}.${name}Attribute`);
  const ignore = find("JsonIgnore");
  const condition = ignore && (enumMemberOf(ignore.properties.get("Condition"), ignoreConditions) ?? "Always");
  const isIgnored = condition === "Always" || condition === "WhenReading" || find("JsonExtensionData") !== undefined;
  const isSettable = find("JsonInclude") ? property.setter !== "none" : property.setter === "public" && !isField;
  const creation = firstArgument(
    find("JsonObjectCreationHandling") ?? find("JsonObjectCreationHandling", owner.attributes),
  );
  const isFilledInPlace = enumMemberOf(creation, ["Replace", "Populate"]) === "Populate" && canBeFilled(member);
  const numbers = firstArgument(find("JsonNumberHandling") ?? find("JsonNumberHandling", owner.attributes));
  const nameAmong = (among: readonly Attribute[]): string =>
    textOf(firstArgument(find("JsonPropertyName", among))) ?? policyName;
  const jsonName = nameAmong(attributes);
  const otherName = overridden ? nameAmong(overridden.attributes) : jsonName;
  return {
    jsonName,
    isSent: !isIgnored && (isSettable || member.isParameter || isFilledInPlace),
    mustBeSent:
      (property.isRequired && !findAttribute(owner.called?.attributes ?? [], setsRequiredMembers)) ||
      find("JsonRequired") !== undefined,
    onNull:
      (isFilledInPlace && !isSettable && "refused") ||
      (server.ignoresNull && member.type.nullable ? "ignored" : undefined),
    refusesQuotedNumbers: numbers ? isStrictNumberHandling(numbers) : server.refusesQuotedNumbers,
    isFilledInPlace,
    unknownOption: otherName === jsonName ? undefined : `the property that it overrides, which is sent as ${otherName}`,
  };
}

function postedForm(member: Settable, policyName: string, server: DotnetServer): Contract {
  const { declared, attributes, owner } = member;
  const { property, isField } = declared;
  const behaviour = (name: string): boolean =>
    findAttribute([...attributes, ...owner.attributes], `${mvc}.ModelBinding.${name}Attribute`) !== undefined;
  const named = (...names: string[]): Attribute | undefined =>
    findAttribute(attributes, ...names.map((name) => `${mvc}.${name}Attribute`));
  const ownSource = server.inputSource === "query" ? "FromQuery" : "FromForm";
  const otherSource = ownSource === "FromQuery" ? "FromForm" : "FromQuery";
  const elsewhere = named("FromRoute", otherSource, "FromHeader", "FromServices", "FromBody");
  const isElsewhere = elsewhere !== undefined;
  const format = findAttribute(attributes, `${annotations}.DisplayFormatAttribute`);
  const isFilledInPlace = property.setter !== "public" && !member.isParameter && canBeFilled(member);
  const isSettable = property.setter === "public" || member.isParameter || isFilledInPlace;
  return {
    jsonName: textOf(named(ownSource, "BindProperty", "ModelBinder")?.properties.get("Name")) ?? policyName,
    isSent:
      isSettable && !isField && !isElsewhere && !behaviour("BindNever") && isIncluded(property.name, owner.attributes),
    mustBeSent: behaviour("BindRequired") || (server.needsEachInput && !isElsewhere && needsInput(member)),
    keepsBlank: server.nullText === "none" || flagOf(format?.properties.get("ConvertEmptyStringToNull")) === false,
    isFilledInPlace,
    otherSource: elsewhere && attributeName(elsewhere),
  };
}

function needsInput({ declared: { declaredType }, type, isParameter, initial }: Settable): boolean {
  const hasDefault = isParameter && initial.kind !== "default";
  const isInput = type.kind === "scalar" || type.kind === "enum";
  return isInput && !hasDefault && (!type.nullable || declaredType.nullability === "notNull");
}

/** `[Bind]` on a class lists the members that are bound, unless it lists none. */
function isIncluded(name: string, ofClass: readonly Attribute[]): boolean {
  const given = findAttribute(ofClass, `${mvc}.BindAttribute`)?.arguments ?? [];
  const lists = given.flatMap(({ value }) => (value.kind === "array" ? value.items : value)).map(textOf);
  const names = lists.flatMap((list) => list?.match(/[^\s,]+/g) ?? []);
  return names.length === 0 || lists.includes(undefined) || names.includes(name);
}

const binders = { json: systemTextJson, newtonsoft, form: postedForm };

export function contractOf(member: Settable, { server }: Context): Contract {
  return binders[server.binder](member, namingPolicies[server.naming](member.declared.property.name), server);
}
