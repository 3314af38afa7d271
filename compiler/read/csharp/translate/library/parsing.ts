/** `Parse`, `TryParse` and `Convert`. */

import { binary, call, constant } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { symbolsOf } from "../../../dotnet/messages/numbers.js";
import { isLong } from "../../../dotnet/types/scalars.js";
import { asDatum, choose, codeOf, held, isNull, withoutNull } from "../core/choices.js";
import { type Frame, hold } from "../core/frame.js";
import { refuse, refuseInCulture } from "../core/refusal.js";
import { isNamed, nameOf, scalarOf, scalarType, type Type } from "../core/types.js";
import { certain, type Datum, datum, knownNumber, knownText, refuseUse, type Value } from "../core/values.js";
import { defaultOf } from "../meaning/constants.js";
import { invariantCulture, isInvariant, serverIn } from "../meaning/culture.js";
import { castNumber, isNumber, limitsOf } from "../meaning/numbers.js";
import { textOf } from "../meaning/text.js";
import { freeDate } from "./free-dates.js";
import { rounding } from "./numbers.js";
import { computed, type Meaning, type Row } from "./rows.js";

/** Gives the value that a text spells, or null. */
type Parser = (text: Expression, provider: Value | undefined, frame: Frame) => Expression;

export function signsOf(provider: Value | undefined, frame: Frame): Expression[] {
  const { point, group, minus } = symbolsOf(serverIn(provider, frame).culture);
  return minus === "-" ? [constant(point), constant(group)] : refuseInCulture("reading a number from text");
}

const integerParser =
  (name: string): Parser =>
  (text, provider, frame) => {
    const { scalar } = scalarType(name);
    signsOf(provider, frame);
    const isUsual = name === "int" || name === "long";
    return call(isLong(scalar) ? "tryParseLong" : "tryParseInteger", text, ...(isUsual ? [] : limitsOf(scalar)));
  };

/** By type: the parser, and the `NumberStyles` for which it is right. */
const parsers = new Map<string, { readonly parse: Parser; readonly style?: number }>([
  ...["byte", "short", "ushort", "int", "uint", "long", "ulong"].map(
    (name) => [name, { parse: integerParser(name), style: 7 }] as const,
  ),
  [
    "decimal",
    { parse: (text, provider, frame) => call("tryParseDecimal", text, ...signsOf(provider, frame)), style: 111 },
  ],
  [
    "double",
    {
      style: 231,
      parse: (text, provider, frame) =>
        frame.run.site.server.isFramework
          ? refuseInCulture("reading a double from text")
          : call(
              "tryParseDouble",
              text,
              ...signsOf(provider, frame),
              constant(isInvariant(provider) ? "Infinity" : "∞"),
            ),
    },
  ],
  ["bool", { parse: (text) => call("tryParseBool", text) }],
  ["Guid", { parse: (text) => call("tryParseGuid", text) }],
]);

/** `TryParse`, from an expression that gives the value or null. */
export function tryParsed(parsed: Expression, type: Type, out: Value, frame: Frame): Value {
  if (out.kind !== "out") return refuseUse(out, "as an out argument");
  const code = out.name === "_" ? parsed : hold(frame, parsed, out.name);
  out.assign(certain(type, binary(code, "??", defaultOf(type).code)), frame);
  return datum("bool", binary(code, "!==", constant(null)));
}

function parsed(name: string, text: Value, provider: Value | undefined, frame: Frame): Datum {
  if (name === "DateTime") return freeDate(name, text, provider, frame);
  const { parse } = parsers.get(name) ?? refuse(`reading a ${name} from text`);
  const type = scalarType(name);
  if (name === "int" && /^\d{1,9}$/.test(knownText(text) ?? "")) return datum(type, constant(Number(knownText(text))));
  if (type.scalar.family !== "integer") return datum(type, call("parsedWith", parse(codeOf(text), provider, frame)));
  const code = hold(frame, codeOf(text), "text");
  return datum(type, call("parsedInteger", code, parse(code, provider, frame)));
}

const parseRows = Array.from(parsers).flatMap(([name, { parse, style }]) => {
  const type = scalarType(name);
  const tryParse = (frame: Frame, text: Value, out: Value, provider?: Value): Value =>
    tryParsed(parse(codeOf(text), provider, frame), type, out, frame);
  const isNumeric = isNumber(type);
  return computed({
    [`static ${name}.Parse(string${isNumeric ? ", [CultureInfo]" : ""})`]: (frame, text, provider?) =>
      parsed(name, text, provider, frame),
    [`static ${name}.TryParse(string?, out)`]: tryParse,
    ...(isNumeric && {
      [`static ${name}.TryParse(string?, CultureInfo, out)`]: (frame, text, provider, out) =>
        tryParse(frame, text, out, provider),
    }),
    ...(style !== undefined && {
      [`static ${name}.TryParse(string?, NumberStyles, CultureInfo, out)`]: (frame, text, given, provider, out) => {
        const styles = knownNumber(given);
        if (styles === style) return tryParse(frame, text, out, provider);
        if (styles === 0 && type.scalar.family === "integer")
          return tryParse(frame, datum("string", call("digitsOrNull", codeOf(text))), out, invariantCulture);
        if (styles === 167 && name === "double") {
          const { group } = symbolsOf(serverIn(provider, frame).culture);
          if (group !== "," && group !== ".") refuseInCulture("reading a number from text");
          return tryParse(frame, datum("string", call("withoutGroups", codeOf(text), constant(group))), out, provider);
        }
        if (styles === 515 && name === "int")
          return tryParsed(call("tryParseHexadecimal", codeOf(text)), type, out, frame);
        const allStyles = 511;
        if (styles === undefined || styles > allStyles || type.scalar.family === "integer")
          refuse(`such NumberStyles for ${name}`);
        const [point = constant(".")] = signsOf(provider, frame);
        const numeral = call("plainNumeralOrNull", codeOf(text), constant(styles), point);
        return tryParse(frame, datum("string", numeral), out, provider);
      },
    }),
  });
});

/** `Convert.ToInt32` and its kin, which take null for zero, round to even, and are checked. */
export function converting(name: string): Meaning {
  const type = scalarType(name);
  const convert = (value: Datum, provider: Value | undefined, frame: Frame): Value => {
    const from = scalarOf(value.type);
    if (nameOf(value.type) === name) return datum(type, value.code);
    if (isNamed(value.type, "string")) return parsed(name, value, provider, frame);
    if (
      !from ||
      !isNumber(type) ||
      (isNamed(value.type, "char") && type.scalar.family !== "integer") ||
      !(value.type.kind === "enum" || isNumber(value.type))
    ) {
      return refuse(`Convert from ${nameOf(value.type)} to ${name}`);
    }
    const round =
      from.family === "float"
        ? call("roundToEven", value.code)
        : from.family === "decimal"
          ? rounding(0)(value.code)
          : value.code;
    return castNumber(type.scalar.family === "integer" ? { ...value, code: round } : value, type, {
      ...frame,
      isChecked: true,
    });
  };
  return (frame, given, provider?) => {
    const value = held(asDatum(given), frame, "operand");
    return choose(
      frame,
      isNull(value, frame),
      () => defaultOf(type),
      (inner) => convert(asDatum(withoutNull(value)), provider, inner),
    );
  };
}

function guidFormat(format: Value): Expression {
  const letter = knownText(format)?.toUpperCase() ?? "";
  return /^[NDBPX]$/.test(letter) ? constant(letter) : refuse("a format of Guid that is not constant");
}

export const parsing: Row[] = [
  ...parseRows,
  ...["Boolean", "Byte", "Int16", "Int32", "UInt32", "Int64", "UInt64", "Double", "Decimal", "DateTime"].flatMap(
    (name) => computed({ [`static Convert.To${name}(T, [CultureInfo])`]: converting(nameOf(scalarType(name))) }),
  ),
  ...computed({
    "static Convert.ToString(T, [CultureInfo])": (frame, value, provider?) => {
      const { type } = asDatum(value);
      return isNamed(type, "string") && !type.isBoxed ? value : certain("string", textOf(value, frame, "", provider));
    },
    "static Guid.Empty": () => defaultOf(scalarType("Guid")),
    "static Guid.new()": () => defaultOf(scalarType("Guid")),
    "static Guid.new(string)": (frame, text) => parsed("Guid", text, undefined, frame),
    "static Guid.ParseExact(string, string)": (_, text, format) =>
      datum("Guid", call("parsedWith", call("tryParseGuid", codeOf(text), guidFormat(format)))),
    "static Guid.TryParseExact(string?, string, out)": (frame, text, format, out) =>
      tryParsed(call("tryParseGuid", codeOf(text), guidFormat(format)), scalarType("Guid"), out, frame),
  }),
];
