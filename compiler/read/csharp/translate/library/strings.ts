/** The members of `string`, and the cultures and comparers that they take. */

import { binary, call, constant, member } from "../../../../model/build.js";
import type { Builtin, Expression } from "../../../../model/index.js";
import { asDatum, codeOf, findDatum, held } from "../core/choices.js";
import { type Frame, hold } from "../core/frame.js";
import { isConstant, method } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isNamed, listType, scalarType } from "../core/types.js";
import { certain, countValue, datum, knownNumber, knownText, seriesOf, textValue, type Value } from "../core/values.js";
import { casing, currentCulture, invariantCulture } from "../meaning/culture.js";
import { otherName } from "../meaning/declared-types.js";
import { caselessComparer, ordinalComparer } from "../meaning/equality.js";
import { lambdaOf } from "../meaning/functions.js";
import { arrayValue, sequenceOf } from "../meaning/sequences.js";
import { concatenated, formatted, textOf } from "../meaning/text.js";
import { contains } from "./queries.js";
import { computed, type Meaning, plain, type Row } from "./rows.js";

/** For a text that is known, as the names in an attribute's argument are. */
function folding(builtin: Builtin, fold: (text: string | null) => string | boolean): (text: Expression) => Expression {
  return (text) => {
    const known = text.kind === "constant" ? text.value : undefined;
    const isPlain = known === null || (typeof known === "string" && /^[ -~]*$/.test(known));
    return isPlain ? constant(fold(known)) : call(builtin, text);
  };
}

function lengthOf(items: Expression): Expression {
  return items.kind === "constant" && typeof items.value === "string"
    ? constant(items.value.length)
    : member(items, "length");
}

/** A position, which may be counted from the end. */
export function positionIn(items: Expression, index: Value): Expression {
  return index.kind === "fromEnd" ? binary(lengthOf(items), "-", index.count.code) : codeOf(index);
}

export function inCase(to: "upper" | "lower", fixed?: Value): Meaning {
  return (frame, text, provider?) =>
    certain(asDatum(text).type, call(casing(to, frame, fixed ?? provider), codeOf(text)));
}

/** The characters of a `params char[]`, or the texts of a `string[]`. */
function gathered(values: readonly Value[]): Value {
  const [first] = values;
  return first && findDatum(first)?.type.kind !== "scalar" ? first : seriesOf(values, listType(scalarType("char")));
}

function trimming(...side: Expression[]): Meaning {
  return (_, text, ...characters) =>
    certain("string", call("trimCharacters", codeOf(text), codeOf(gathered(characters)), ...side));
}

function padding(side: "start" | "end"): (...operands: Expression[]) => Expression {
  return (text, length, filler = constant(" ")) => call("padText", text, length, filler, constant(side));
}

const indexOfAny: Meaning = (frame, text, characters) => {
  const sought = held(asDatum(characters), frame, "characters");
  const { code } = lambdaOf((inner, each) => contains(inner, sought, each), [scalarType("char")], frame);
  return countValue(method(sequenceOf(text).array, "findIndex", code));
};

const split: Meaning = (_, text, ...rest) => {
  const last = rest.at(-1);
  const hasOptions = last !== undefined && findDatum(last)?.type.kind === "enum";
  const options = hasOptions ? (knownNumber(last) ?? refuse("StringSplitOptions that are not constant")) : 0;
  const given = gathered(hasOptions ? rest.slice(0, -1) : rest);
  const items = given.kind === "series" ? given.items : isConstant(codeOf(given), null) ? [] : undefined;
  const separators =
    items?.map(
      ({ value, when }) =>
        (isConstant(when, true) && knownText(value)) || refuse("a separator that is empty or not constant"),
    ) ?? refuse("separators that are not constant");
  const escaped = separators.map((each) =>
    each.replace(/[^\w ,;:]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
  const pattern: Expression = {
    kind: "pattern",
    source: escaped.join("|") || String.raw`\p{White_Space}`,
    flags: escaped.length > 0 ? "" : "u",
  };
  const item = { ...scalarType("string"), nullable: false };
  const known = knownText(text);
  if (known !== undefined && /^[ -~]*$/.test(known)) {
    const entries = known
      .split(new RegExp(pattern.source, pattern.flags))
      .map((entry) => (options & 2 ? entry.trim() : entry));
    return seriesOf(
      entries.filter((entry) => entry !== "" || (options & 1) === 0).map(textValue),
      listType(item, "array"),
    );
  }
  const separator = separators.length === 1 ? constant(separators[0]) : pattern;
  return arrayValue(
    item,
    options === 0
      ? method(codeOf(text), "split", separator)
      : call("splitText", codeOf(text), separator, constant(options)),
  );
};

const join: Meaning = (frame, separator, ...values) => {
  const [first] = values;
  const isCollection =
    values.length === 1 && first && (first.kind === "series" || findDatum(first)?.type.kind === "list");
  const items = isCollection ? first : seriesOf(values);
  const between = textOf(separator, frame);
  if (items.kind === "series" && !items.table && items.items.every(({ when }) => isConstant(when, true))) {
    return concatenated(items.items.flatMap(({ value }, index) => [index > 0 ? between : "", textOf(value, frame)]));
  }
  const { item, array } = sequenceOf(items);
  const asTexts = (): Expression =>
    lambdaOf((inner, each) => certain("string", textOf(each, inner)), [item], frame).code;
  return certain(
    "string",
    method(isNamed(item, "string", "char", "Guid") ? array : method(array, "map", asTexts()), "join", between),
  );
};

/** An `object[]` that is given for `params` stands for its items. */
function paramsIn(given: readonly Value[]): readonly Value[] {
  const [first, another] = given;
  if (first?.kind !== "series" || another || !first.items.every(({ when }) => isConstant(when, true))) return given;
  const isOfObjects = first.type?.collection === "array" && otherName(first.type.item) === "Object";
  return isOfObjects ? first.items.map(({ value }) => value) : given;
}

function format(frame: Frame, provider: Value | undefined, template: Value, given: readonly Value[]): Value {
  const values = paramsIn(given);
  if (values.some(({ kind }) => kind === "series")) refuse("an array as the arguments of a format");
  return formatted(knownText(template) ?? refuse("a format that is not constant"), values, frame, provider);
}

export const strings: Row[] = [
  ...plain({
    "static string.IsNullOrEmpty(string?): bool": folding("isNullOrEmpty", (text) => !text),
    "static string.IsNullOrWhiteSpace(string?): bool": folding("isNullOrWhiteSpace", (text) => !text?.trim()),
    "string.Length: count": lengthOf,
    "string.Trim(): string": folding("trimWhiteSpace", (text) => text?.trim() ?? ""),
    "string.Substring(int): string": "sliceOf",
    "string.Substring(int, int): string": (text, start, length) =>
      call("sliceOf", text, start, binary(start, "+", length)),
    "string.Replace(char, char): string": "replaceText",
    "string.Replace(string, string?): string": "replaceText",
    "string.PadLeft(int, [char]): string": padding("start"),
    "string.PadRight(int, [char]): string": padding("end"),
    "static string.new(char, int): string": (unit, count) =>
      call("padText", constant(""), count, unit, constant("end")),
    "string.Insert(int, string): string": "insertText",
    "string.Remove(int, [int]): string": "removeText",
    "string.IndexOf(char, int): count": "indexFrom",
    "string.[](int): char": "itemAt",
  }),
  ...computed({
    "string.[](Index)": (frame, text, index) => {
      const code = hold(frame, codeOf(text), "text");
      return datum("char", call("itemAt", code, positionIn(code, index)));
    },
    "string.[](Range)": (frame, text, range) => {
      const code = hold(frame, codeOf(text), "text");
      const ends =
        range.kind === "range" ? [range.from ?? countValue(constant(0)), ...(range.to ? [range.to] : [])] : [];
      return certain("string", call("sliceOf", code, ...ends.map((end) => positionIn(code, end))));
    },
    "string.ToUpper([CultureInfo])": inCase("upper"),
    "string.ToLower([CultureInfo])": inCase("lower"),
    "string.ToUpperInvariant()": inCase("upper", invariantCulture),
    "string.ToLowerInvariant()": inCase("lower", invariantCulture),
    "string.Trim(params char)": trimming(),
    "string.Trim(char[])": trimming(),
    "string.TrimStart(params char)": trimming(constant("start")),
    "string.TrimEnd(params char)": trimming(constant("end")),
    "string.Split(params char)": split,
    "string.Split(char, StringSplitOptions)": split,
    "string.Split(char[], [StringSplitOptions])": split,
    "string.Split(string[], StringSplitOptions)": split,
    "string.Split(string, [StringSplitOptions])": split,
    "string.IndexOfAny(char[])": indexOfAny,
    "string.ToCharArray()": (_, text) => arrayValue(scalarType("char"), sequenceOf(text).array),
    "static string.new(char[])": (_, characters) =>
      certain("string", method(sequenceOf(characters).array, "join", constant(""))),
    "static string.Join(T, params T)": join,
    "static string.Concat(params T)": (frame, ...values) => join(frame, textValue(""), ...values),
    "static string.Format(string, params T)": (frame, template, ...values) =>
      format(frame, undefined, template, values),
    "static string.Format(CultureInfo, string, params T)": (frame, provider, template, ...values) =>
      format(frame, provider, template, values),
    "static CultureInfo.InvariantCulture": () => invariantCulture,
    "static CultureInfo.CurrentCulture": () => currentCulture,
    "static StringComparer.Ordinal": () => ordinalComparer,
    "static StringComparer.OrdinalIgnoreCase": () => caselessComparer,
  }),
];
