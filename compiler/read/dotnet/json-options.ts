/** The options of the JSON serializer that decide what it accepts. */
import type { EnumNames, JsonSetup, RegisteredConverter } from "./application.js";
import type { Constant } from "./declarations.js";
import { enumMemberOf, flagOf, numberOf } from "./names.js";

export const declaredEnumNames: EnumNames = { naming: "none", allowsNumbers: true };

export interface JsonOptions {
  /** Set if enums are read by name unless they say otherwise. */
  readonly enumNames?: EnumNames | undefined;
  /** The other converters, or for a posted form the binders. */
  readonly converters: readonly RegisteredConverter[];
  readonly refusesQuotedNumbers: boolean;
  readonly refusesUnknownMembers: boolean;
  readonly isCaseSensitive: boolean;
  /** Whether null leaves a member as it started. */
  readonly ignoresNull: boolean;
  readonly depthLimit?: number | undefined;
}

/** The options that `jsonOptionsOf` reads. */
export const followedJsonOptions: readonly string[] = [
  "MaxDepth",
  "NumberHandling",
  "UnmappedMemberHandling",
  "PropertyNameCaseInsensitive",
  "NullValueHandling",
  "IgnoreNullValues",
];

export function isStrictNumberHandling(handling: Constant | undefined): boolean {
  const name = enumMemberOf(handling, ["Strict", "AllowReadingFromString", "WriteAsString"]);
  return name === "Strict" || name === "WriteAsString";
}

export function disallowsUnmapped(handling: Constant | undefined): boolean {
  return enumMemberOf(handling, ["Skip", "Disallow"]) === "Disallow";
}

export function jsonOptionsOf({ enumNames, converters, options }: JsonSetup): JsonOptions {
  const depthLimit = numberOf(options.get("MaxDepth"));
  const nullHandling = enumMemberOf(options.get("NullValueHandling"), ["Include", "Ignore"]);
  return {
    enumNames,
    converters,
    refusesQuotedNumbers: isStrictNumberHandling(options.get("NumberHandling")),
    refusesUnknownMembers: disallowsUnmapped(options.get("UnmappedMemberHandling")),
    isCaseSensitive: flagOf(options.get("PropertyNameCaseInsensitive")) === false,
    ignoresNull: nullHandling === "Ignore" || flagOf(options.get("IgnoreNullValues")) === true,
    ...(depthLimit && { depthLimit }),
  };
}
