/** What gives a JavaScript regular expression the Unicode classes of .NET. */
export type PatternBuiltin =
  "withUnicode" | "unicodeClass" | "unicodeBoundaries" | "unicodeDigits" | "unicodeSpaces" | "unicodeWords";
