/** Which members Newtonsoft.Json sets, and under what names. */
import type { Attribute, Constant } from "../declarations.js";
import { annotations, enumMemberOf, findAttribute, firstArgument, flagOf, textOf } from "../names.js";
import { type Naming, namingPolicies } from "../naming.js";
import type { DotnetServer } from "../settings.js";
import { shortName } from "../types/lineage.js";
import type { Contract } from "./member.js";
import { canBeFilled, type Settable } from "./settable.js";

const harmlessOptions = new Set(["PropertyName", "Order", "Required", "NullValueHandling", "ReferenceLoopHandling"]);

export function newtonsoft(member: Settable, policyName: string, server: DotnetServer): Contract {
  const { declared, attributes, owner } = member;
  const { property, declaredType } = declared;
  const ofClass = findAttribute(owner.attributes, "Newtonsoft.Json.JsonObjectAttribute");
  const options = findAttribute(attributes, "Newtonsoft.Json.JsonPropertyAttribute");
  const option = (name: string, values: string[]): string | undefined =>
    enumMemberOf(options?.properties.get(name) ?? ofClass?.properties.get(`Item${name}`), values);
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
  const nullHandling = option("NullValueHandling", ["Include", "Ignore"]);
  const ignoresNull =
    (nullHandling ? nullHandling === "Ignore" : server.ignoresNull && !member.isParameter) || !isSettable;
  const givenName =
    firstArgument(options) ?? options?.properties.get("PropertyName") ?? dataMember?.properties.get("Name");
  const strategy = strategyNameOf(ofClass?.properties.get("NamingStrategyType"));
  const naming = strategies.get(strategy ?? "");
  const mayBeReadOnly = !isSettable && declaredType.kind === "named" && readOnlyViews.test(declaredType.name);
  const unknownOptions = [
    ...[...(options?.properties.keys() ?? [])].filter((name) => !harmlessOptions.has(name)),
    naming ? undefined : strategy,
    isFilledInPlace && mayBeReadOnly ? "its initial value, which may be read-only" : undefined,
  ];
  return {
    jsonName: textOf(givenName) ?? (naming ? namingPolicies[naming](property.name) : policyName),
    isSent: !ignore && (isListed || !(hasContract || optsIn(ofClass))) && (isSettable || isFilledInPlace),
    mustBeSent:
      isDemanded ||
      required === "Always" ||
      required === "AllowNull" ||
      flagOf(dataMember?.properties.get("IsRequired")) === true,
    onNull: required === "Always" || required === "DisallowNull" ? "refused" : ignoresNull ? "ignored" : undefined,
    isFilledInPlace,
    unknownOption: unknownOptions.find(Boolean),
  };
}

function optsIn(options: Attribute | undefined): boolean {
  const mode = firstArgument(options) ?? options?.properties.get("MemberSerialization");
  return enumMemberOf(mode, ["OptOut", "OptIn"]) === "OptIn";
}

const strategies = new Map<string, Naming>([
  ["DefaultNamingStrategy", "none"],
  ["CamelCaseNamingStrategy", "camelCase"],
  ["SnakeCaseNamingStrategy", "snakeCaseLower"],
  ["KebabCaseNamingStrategy", "kebabCaseLower"],
]);

function strategyNameOf(strategy: Constant | undefined): string | undefined {
  return strategy?.kind === "type" ? shortName(strategy.type) : undefined;
}

/** Without a setter, it depends on the class of the initial value whether one of these takes any items. */
const readOnlyViews = /^System\.Collections\.Generic\.I(?:Enumerable|ReadOnly)/;
