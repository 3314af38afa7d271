/** The members of `char`. */
import { and, binary, call, or } from "../../../../model/build.js";
import type { Builtin } from "../../../../model/index.js";
import { conditional, method } from "../core/logic.js";
import { invariantCulture } from "../meaning/culture.js";
import { computed, plain, type Row } from "./rows.js";
import { inCase } from "./strings.js";

const characterTests: Readonly<Record<string, Builtin>> = {
  IsDigit: "isDigit",
  IsLetter: "isLetter",
  IsLetterOrDigit: "isLetterOrDigit",
  IsUpper: "isUpper",
  IsLower: "isLower",
  IsWhiteSpace: "isWhiteSpace",
  IsNumber: "isNumeral",
  IsPunctuation: "isPunctuation",
  IsSymbol: "isSymbol",
  IsControl: "isControl",
};

const asciiClasses = {
  ...{ IsAscii: String.raw`\0-\x7F`, IsAsciiDigit: "0-9", IsAsciiHexDigit: "0-9A-Fa-f", IsAsciiLetter: "A-Za-z" },
  ...{ IsAsciiLetterLower: "a-z", IsAsciiLetterUpper: "A-Z", IsAsciiLetterOrDigit: "0-9A-Za-z" },
};

export const characters: Row[] = [
  ...computed({
    "static char.ToUpper(char, [CultureInfo])": inCase("upper"),
    "static char.ToLower(char, [CultureInfo])": inCase("lower"),
    "static char.ToUpperInvariant(char)": inCase("upper", invariantCulture),
    "static char.ToLowerInvariant(char)": inCase("lower", invariantCulture),
  }),
  ...plain({
    "static char.GetNumericValue(char): double": "numericValueOf",
    "static char.GetNumericValue(string, int): double": (text, index) =>
      call("numericValueOf", call("characterAt", text, index)),
    "static char.ToString(char): string": (unit) => unit,
    "static char.IsBetween(char, char, char): bool": (unit, first, last) =>
      // Ends in the wrong order make a range that wraps around.
      conditional(
        binary(first, "<=", last),
        and(binary(unit, ">=", first), binary(unit, "<=", last)),
        or(binary(unit, ">=", first), binary(unit, "<=", last)),
      ),
    "static char.IsSeparator(char): bool": (unit) =>
      method({ kind: "pattern", source: String.raw`\p{Z}`, flags: "u" }, "test", unit),
    "static char.IsSurrogate(char): bool": (unit) =>
      method({ kind: "pattern", source: String.raw`\p{Cs}`, flags: "u" }, "test", unit),
    "static Uri.IsHexDigit(char): bool": (unit) =>
      method({ kind: "pattern", source: "[0-9A-Fa-f]", flags: "" }, "test", unit),
  }),
  ...Object.entries(characterTests).flatMap(([name, builtin]) =>
    plain({
      [`static char.${name}(char): bool`]: builtin,
      [`static char.${name}(string, int): bool`]: (text, index) => call(builtin, call("characterAt", text, index)),
    }),
  ),
  ...Object.entries(asciiClasses).flatMap(([name, units]) =>
    plain({
      [`static char.${name}(char): bool`]: (unit) =>
        method({ kind: "pattern", source: `[${units}]`, flags: "" }, "test", unit),
    }),
  ),
];
