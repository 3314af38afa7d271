/** The options of the JSON serializer that decide what it accepts. */
import type { Diagnostics } from "../../diagnostics/index.js";
import type { Constant, JsonSetup, NamingPolicy, TypeReference } from "./declarations.js";
import { enumMemberOf, flagOf, numberOf } from "./names.js";
import type { Naming } from "./naming.js";

/** How a converter reads enums by name. */
export interface EnumNames {
  readonly naming: Naming;
  readonly allowsNumbers: boolean;
}

export const declaredEnumNames: EnumNames = { naming: "none", allowsNumbers: true };

export interface JsonOptions {
  readonly naming?: Naming;
  /** Set if enums are read by name unless they say otherwise. */
  readonly enumNames?: EnumNames;
  /** The other converters that serve every value of their type. */
  readonly converters: readonly TypeReference[];
  readonly refusesQuotedNumbers: boolean;
  readonly refusesUnknownMembers: boolean;
  readonly isCaseSensitive: boolean;
  readonly depthLimit?: number;
}

/** Options that change what is accepted, and that the client does not follow. */
const unfollowed = new Set([
  "AllowOutOfOrderMetadataProperties",
  "DateFormatString",
  "IgnoreNullValues",
  "IncludeFields",
  "MissingMemberHandling",
  "NullValueHandling",
  "PreferredObjectCreationHandling",
  "RespectNullableAnnotations",
  "RespectRequiredConstructorParameters",
  "TypeNameHandling",
]);

export function isStrictNumberHandling(handling: Constant | undefined): boolean {
  const name = enumMemberOf(handling, ["Strict", "AllowReadingFromString", "WriteAsString"]);
  return name === "Strict" || name === "WriteAsString";
}

export function disallowsUnmapped(handling: Constant | undefined): boolean {
  return enumMemberOf(handling, ["Skip", "Disallow"]) === "Disallow";
}

export function jsonOptionsOf(setup: JsonSetup, diagnostics: Diagnostics): JsonOptions {
  const { namingPolicy, stringEnums, converters, options } = setup;
  const known = (policy: NamingPolicy | undefined): Naming | undefined => {
    if (policy !== "unknown") return policy;
    diagnostics.report("option-not-followed", undefined, { option: "a naming policy of its own" });
    return undefined;
  };
  for (const option of options.keys()) {
    if (unfollowed.has(option)) diagnostics.report("option-not-followed", undefined, { option });
  }
  const depthLimit = numberOf(options.get("MaxDepth"));
  return {
    naming: known(namingPolicy),
    enumNames: stringEnums && {
      naming: known(stringEnums.namingPolicy) ?? "none",
      allowsNumbers: stringEnums.allowsNumbers,
    },
    converters,
    refusesQuotedNumbers: isStrictNumberHandling(options.get("NumberHandling")),
    refusesUnknownMembers: disallowsUnmapped(options.get("UnmappedMemberHandling")),
    isCaseSensitive: flagOf(options.get("PropertyNameCaseInsensitive")) === false,
    ...(depthLimit && { depthLimit }),
  };
}
