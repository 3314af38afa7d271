/** What C# code does, and the members of .NET's library that it may call. */
export type CSharpBuiltin = Exception | Arithmetic | Text | Parser | Calendar | Sequence | Address | Format;

type Exception = "raise" | "present" | "rethrowUnless" | "rethrowUnlessLeft";

type Arithmetic =
  | ("quotientOf" | "remainderOf" | "checkedWithin" | "truncatedWithin" | "roundToEven" | "roundDouble")
  | ("addDecimals" | "subtractDecimals" | "multiplyDecimals" | "divideDecimals" | "decimalRemainder")
  | ("negateDecimal" | "roundDecimal" | "trimDecimal" | "sameDecimal" | "scaleOf" | "doubleToDecimal")
  | ("doubleToExactDecimal" | "roundDoubleExactly");

type Text =
  | ("isNullOrEmpty" | "trimWhiteSpace" | "trimCharacters" | "sliceOf" | "splitText" | "replaceText" | "inCulture")
  | (
      | "upperCase"
      | "lowerCase"
      | "upperInvariant"
      | "lowerInvariant"
      | "foldCase"
      | "equalsIgnoringCase"
      | "compareOrdinal"
    )
  | ("padText" | "insertText" | "removeText" | "indexFrom" | "paddedInteger" | "decimalToText")
  | ("pathFileName" | "pathStem" | "pathExtension")
  | ("splitAt" | "collate" | "startsInCulture" | "endsInCulture" | "plainlySearchable")
  | ("characterAt" | "isDigit" | "isLetter" | "isLetterOrDigit" | "isUpper" | "isLower" | "isWhiteSpace")
  | ("isNumeral" | "isPunctuation" | "isSymbol" | "isControl");

type Parser =
  | ("tryParseInteger" | "tryParseLong" | "tryParseDouble" | "tryParseDecimal" | "tryParseBool")
  | ("tryParseGuid" | "tryParseDate" | "tryParseEnum" | "parsedInteger" | "parsedWith")
  | ("tryParseAnyDate" | "tryParseAnyDay" | "tryParseAnyTime" | "tryParseAnySpan" | "plainNumeralOrNull");

type Calendar =
  | ("utcNow" | "localNow" | "dateFrom" | "daysInMonth" | "addTicks" | "addMonths" | "addYears" | "ticksIn" | "unitsIn")
  | ("startOfDay" | "yearOf" | "monthOf" | "dayOf" | "weekdayOf" | "dayOfYear" | "dateToText" | "spanToText");

type Sequence =
  | ("itemAt" | "mapOf" | "valueAt" | "addIfAbsent" | "distinctItems" | "groupsOf" | "sortedBy" | "compositeKey")
  | ("lazyFilter" | "lazyMap" | "lazyFlatMap" | "lazyDistinct" | "lazyItems" | "integersFrom")
  | ("onlyItem" | "anyItem" | "firstItem" | "allItems" | "filledArray" | "setItem");

type Address =
  | ("tryCreateUri" | "createUri" | "isWellFormedUri" | "isAbsoluteUri" | "checkHostName" | "escapedUri" | "uriToText")
  | ("uriScheme" | "uriHost" | "uriHostType" | "uriPort" | "hasDefaultPort" | "uriAuthority" | "isLoopbackUri")
  | ("uriUserInfo" | "uriPath" | "uriQuery" | "uriFragment" | "uriPathAndQuery")
  | ("tryParseAddress" | "parseAddress" | "addressBytes" | "isLoopbackAddress")
  | ("tryCreateMailAddress" | "createMailAddress" | "mailPart");

type Format =
  | ("jsonKindOf" | "utf8Bytes" | "fromBase64" | "bytesOfInteger" | "bitsOfDecimal" | "numericValueOf")
  | ("tryParseBigInteger" | "digitsOrNull" | "tryParseHexadecimal" | "tryParseVersion" | "versionPart")
  | ("base64Length" | "withoutGroups" | "leadingCount" | "timeOfDayOrNull" | "compareUniversal");
