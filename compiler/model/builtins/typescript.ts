/** What class-validator, class-transformer and NestJS do. */
export type TypeScriptBuiltin = Conversion | Pipe | Test | "defaultExportOf" | "fillTokens" | "isJsonObject";

type Conversion =
  | ("castToString" | "castToNumber" | "castToBoolean" | "castToDate" | "castToArray" | "castToClass" | "castToSubType")
  | ("plainCopy" | "copiedMembers" | "unlessUndefined" | "withClass");

type Pipe =
  | ("pipeBody" | "pipeChecker" | "nestedChecker" | "checkByClass")
  | ("refuseOthers" | "refuseUnknownValue" | "whitelisted");

type Test =
  | ("holdsForEach" | "isTextOfLength" | "isTextMatching" | "isNumberWithin" | "instantOf" | "instantOfLimit")
  | ("isAmong" | "hasUniqueItems" | "hasAnyMember" | "isTimeZoneName" | "isPhoneNumberIn");
