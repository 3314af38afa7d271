/** Comparing and searching texts, as a `StringComparison` says. */
import { binary, call, constant } from "../../../../model/build.js";
import type { Builtin, Expression } from "../../../../model/index.js";
import { asDatum, codeOf } from "../core/choices.js";
import { type Frame, hold } from "../core/frame.js";
import { method } from "../core/logic.js";
import { refuse, refuseInCulture } from "../core/refusal.js";
import { isNamed } from "../core/types.js";
import { certain, countValue, datum, knownNumber, knownText, mayBeNull, type Value } from "../core/values.js";
import { casing, collatingCulture, currentCulture, invariantCulture } from "../meaning/culture.js";
import { computed, type Meaning, type Row } from "./rows.js";

/** The members of `StringComparison` come in pairs, of which the second ignores case. */
const comparisonCultures = [currentCulture, invariantCulture, undefined];
const [byCulture, ordinal] = [0, 4];

interface Comparing {
  readonly a: Expression;
  readonly b: Expression;
  /** Undefined for an ordinal comparison. */
  readonly culture: Expression | undefined;
}

/** Both texts, in one letter case if the comparison ignores it. */
function comparing(frame: Frame, texts: readonly [Value, Value], given: Value | undefined, usual: number): Comparing {
  const kind = given ? (knownNumber(given) ?? refuse("a StringComparison that is not constant")) : usual;
  const provider = comparisonCultures[kind >> 1];
  const fold = (text: Value): Expression => {
    if (kind % 2 === 0) return codeOf(text);
    if (mayBeNull(asDatum(text)))
      return textOrNull(text, provider ? casing("lower", frame, provider) : "foldCase", frame);
    const known = knownText(text);
    if (!provider && known !== undefined && /^[ -~]*$/.test(known)) return constant(known.toUpperCase());
    return call(provider ? casing("lower", frame, provider) : "foldCase", codeOf(text));
  };
  return { a: fold(texts[0]), b: fold(texts[1]), culture: provider && collatingCulture(frame, provider) };
}

function textOrNull(text: Value, change: Builtin, frame: Frame): Expression {
  const code = hold(frame, codeOf(text), "text");
  return binary(code, "&&", call(change, code));
}

function searching(name: "startsWith" | "endsWith" | "includes" | "indexOf" | "lastIndexOf", usual: number): Meaning {
  return (frame, text, sought, kind?) => {
    const isCharacter = isNamed(asDatum(sought).type, "char");
    const { a, b, culture } = comparing(frame, [text, sought], kind, isCharacter ? ordinal : usual);
    const found = (code: Expression): Value => (name.endsWith("Of") ? countValue(code) : datum("bool", code));
    if (!culture) return found(method(a, name, b));
    if (!name.endsWith("With")) {
      const isEnglish = culture.kind === "constant" && /^en(?:-US|-GB)?$/.test(String(culture.value));
      const isPlain = /^[ -~]*$/.test(knownText(sought) ?? "");
      if (!isEnglish || !isPlain) refuseInCulture("a search for a text");
      const checked = (each: Value): Value => certain("string", call("plainlySearchable", codeOf(each)));
      const plainly = comparing(frame, [checked(text), checked(sought)], kind, usual);
      return found(method(plainly.a, name, plainly.b));
    }
    return datum("bool", call(name === "startsWith" ? "startsInCulture" : "endsInCulture", a, b, culture));
  };
}

const equals: Meaning = (frame, left, right, kind?) => {
  if (knownNumber(kind) === ordinal + 1) return datum("bool", call("equalsIgnoringCase", codeOf(left), codeOf(right)));
  const { a, b, culture } = comparing(frame, [left, right], kind, ordinal);
  return datum("bool", culture ? binary(call("collate", a, b, culture), "===", constant(0)) : binary(a, "===", b));
};

const compare: Meaning = (frame, left, right, kind?) => {
  const { a, b, culture } = comparing(frame, [left, right], kind, byCulture);
  return countValue(culture ? call("collate", a, b, culture) : call("compareOrdinal", a, b));
};

export const stringComparisons: Row[] = computed({
  "string.StartsWith(char)": searching("startsWith", ordinal),
  "string.StartsWith(string, [StringComparison])": searching("startsWith", byCulture),
  "string.EndsWith(char)": searching("endsWith", ordinal),
  "string.EndsWith(string, [StringComparison])": searching("endsWith", byCulture),
  "string.Contains(char)": searching("includes", ordinal),
  "string.Contains(string, [StringComparison])": searching("includes", ordinal),
  "string.IndexOf(char)": searching("indexOf", ordinal),
  "string.IndexOf(string, [StringComparison])": searching("indexOf", byCulture),
  "string.LastIndexOf(char)": searching("lastIndexOf", ordinal),
  "string.LastIndexOf(string, [StringComparison])": searching("lastIndexOf", byCulture),
  "string.Equals(string?, [StringComparison])": equals,
  "static string.Equals(string?, string?, [StringComparison])": equals,
  "static string.Compare(string?, string?, [StringComparison])": compare,
  "static string.Compare(string?, string?, bool)": (frame, a, b, flag) => {
    const { code } = asDatum(flag);
    if (code.kind !== "constant") refuse("an ignoreCase that is not constant");
    return compare(frame, a, b, countValue(constant(byCulture + Number(code.value))));
  },
  "string.Replace(string, string?, StringComparison)": (_, text, old, replacement, kind) =>
    knownNumber(kind) === ordinal
      ? certain("string", call("replaceText", codeOf(text), codeOf(old), codeOf(replacement)))
      : refuse("Replace with a comparison other than Ordinal"),
  "static string.CompareOrdinal(string?, string?)": (_, a, b) =>
    countValue(call("compareOrdinal", codeOf(a), codeOf(b))),
});
