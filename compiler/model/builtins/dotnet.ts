/** What .NET servers do and JavaScript has no word for. */
export type DotnetBuiltin = ScalarConverter | ConverterMaker | Spelling | Operation;

type ScalarConverter =
  | ("text" | "character" | "bool" | "guid" | "bytes" | "lenientBytes" | "uploadedFile")
  | ("int8" | "uint8" | "int16" | "uint16" | "int32" | "uint32" | "int64" | "uint64")
  | ("float32" | "float64" | "decimal")
  | ("dateTime" | "dateTimeOffset" | "dateOnly" | "timeOnly" | "timeSpan");

/** These make a converter, a binder or a checker out of others. */
type ConverterMaker =
  | ("orNull" | "notNull" | "nullAs" | "unquoted" | "respelled" | "emptyAsNull" | "filledInto" | "asInput" | "ifPosted")
  | ("convertedText" | "storedAs" | "enumNumber" | "enumName" | "definedOnly")
  | ("objectOf" | "listOf" | "setOf" | "dictionaryOf" | "uploadedFiles")
  | ("agreedBy" | "withOnlyMembers" | "derivedBy" | "byDerivedType");

/** Further ways to write a value, for `respelled`. */
type Spelling =
  | ("looseText" | "looseInteger" | "looseFloat" | "looseDecimal" | "looseBool" | "looseGuid" | "looseBytes")
  | ("looseDate" | "looseTime" | "longTime" | "endOfDay" | "withoutLastComma" | "namesOnly")
  | ("roundedInteger" | "numberAsBool" | "castEnum" | "exactTime" | "codeAsCharacter" | "signedDecimal")
  | ("postedInteger" | "postedText" | "trimmedText");

type Operation =
  | ("isNullOrWhiteSpace" | "isEmailAddress" | "hasOneInnerAtSign" | "isPhone" | "hasUrlScheme" | "passesLuhn")
  | ("isBase64String" | "isLenientBase64String" | "extensionOf" | "trimWhiteSpace" | "htmlEncode")
  | ("parseInteger" | "parseDouble" | "wrapInteger" | "doubleToText" | "singleToText")
  | ("compareDecimals" | "decimalToDouble" | "ticksOf")
  | ("parseEnum" | "isCombinationOf");
