/** What class-validator, class-transformer and NestJS do. */
export type TypeScriptBuiltin =
  | Annotation
  | Conversion
  | Pipe
  | Test
  | Lodash
  | "textBuffer"
  | "defaultExportOf"
  | "fillTokens"
  | "i18nValueText"
  | "isJsonObject"
  | "own";

type Conversion =
  | ("castToString" | "castToNumber" | "castToBoolean" | "castToDate" | "castToArray" | "castToClass" | "castToSubType")
  | ("plainCopy" | "copiedMembers" | "unlessUndefined" | "withClass" | "withoutUnset" | "asInstance")
  | ("membersAsText" | "fromText");

type Pipe =
  | ("pipeBody" | "pipeChecker" | "withoutParentErrors" | "nestedChecker" | "checkByClass")
  | ("refuseOthers" | "refuseUnknownValue" | "whitelisted" | "pipesInTurn" | "reachesPipe");

type Test =
  | ("holdsForEach" | "isTextOfLength" | "isTextMatching" | "isNumberWithin" | "instantOf" | "instantOfLimit")
  | ("isAmong" | "hasUniqueItems" | "hasAnyMember" | "isTimeZoneName" | "isPhoneNumberIn")
  | ("isTextOfOlderLength" | "hasAnyOlderMember" | "isOlderPhoneNumber");

/** The converters of `rulecast/annotations`. */
type Annotation = "asIs" | "plainNumber" | "oneOf";

type Lodash =
  | ("lodashKeys" | "lodashValues" | "lodashIncludes" | "lodashCloneDeep" | "lodashToString" | "lodashTrim")
  | ("lodashToLower" | "lodashToUpper" | "lodashCompact" | "lodashUniq" | "lodashDifference");
