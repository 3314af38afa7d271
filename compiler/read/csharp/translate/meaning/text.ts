/** Values as .NET turns them into text. */
import { binary, call, constant, once } from "../../../../model/build.js";
import type { Expression, TextPart } from "../../../../model/index.js";
import type { Formattable } from "../../../dotnet/messages/composite-format.js";
import { exactNumber, floatNumber, symbolsOf } from "../../../dotnet/messages/numbers.js";
import type { DotnetServer } from "../../../dotnet/settings.js";
import { isFlags } from "../../../dotnet/types/enums.js";
import { limits } from "../../limits.js";
import { across, codeOf, discard, held, refined } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { conditional, global } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isNamed, nameOf, scalarOf, scalarType, type Type } from "../core/types.js";
import {
  certain,
  type Datum,
  isNullLiteral,
  knownNumber,
  mayBeNull,
  refuseUse,
  textValue,
  type Value,
} from "../core/values.js";
import { findConstant } from "./constants.js";
import { lifted } from "./conversions.js";
import { isInvariant, serverIn } from "./culture.js";
import { amountLayout, dateLayout } from "./layouts.js";
import { castNumber } from "./numbers.js";

/** A text of parts, each of which is a text already. */
export function concatenated(parts: readonly TextPart[]): Datum {
  const joined: TextPart[] = [];
  for (const part of parts.flatMap((each) => (typeof each === "string" ? each : partsOf(each)))) {
    const last = joined.at(-1);
    if (typeof part === "string" && typeof last === "string") joined[joined.length - 1] = last + part;
    else if (part !== "") joined.push(part);
  }
  const length = joined.reduce((sum, part) => sum + (typeof part === "string" ? part.length : 1), 0);
  if (length > limits.stringLength) refuse("a text that is too long");
  const [first = ""] = joined;
  return joined.length < 2 && typeof first === "string"
    ? textValue(first)
    : certain("string", { kind: "text", parts: joined });
}

/** A text as the parts of a template, which turns a number into text by itself. */
export function partsOf(text: Expression): readonly TextPart[] {
  if (text.kind === "constant") return [String(text.value)];
  const isNumeral = text.kind === "call" && text.callee.kind === "global" && text.callee.name === "String";
  return text.kind === "text" ? text.parts : isNumeral ? text.arguments : [text];
}

/** As in an interpolated string: null is nothing. `provider` is a culture. */
export function textOf(value: Value, frame: Frame, format = "", provider?: Value): Expression {
  const text = across(value, frame, (arm, outer) => {
    if (isNullLiteral(arm)) return textValue("");
    const own = arm.kind === "datum" ? refined(arm, outer) : refuseUse(arm, "as text");
    if (isNamed(own.type, "string"))
      return certain("string", mayBeNull(own) ? binary(own.code, "??", constant("")) : own.code);
    return lifted(
      [own],
      outer,
      (inner, sure) => certain("string", printed(sure, format, provider, inner)),
      textValue(""),
    );
  });
  return codeOf(text);
}

/** Of a number that is known. */
function formattableOf(value: Datum, server: DotnetServer): Formattable | undefined {
  const known = findConstant(value);
  if (known?.kind !== "number") return undefined;
  if (!isNamed(value.type, "float", "double")) return exactNumber(known.text, server);
  return known.type === "Double" && known.text !== "-0" ? floatNumber(Number(known.text), server) : undefined;
}

function printed(value: Datum, format: string, provider: Value | undefined, frame: Frame): Expression {
  const { type, code } = value;
  const server = serverIn(provider, frame);
  // The invariant culture has other signs for these than English, and another number of places.
  const isAsInCulture = !(isInvariant(provider) && /^[CP]|^[NF]$/i.test(format));
  const known = isAsInCulture ? formattableOf(value, server)?.format(format) : undefined;
  if (known !== undefined) return constant(known);
  if (isNamed(type, "DateTime", "DateOnly", "TimeOnly"))
    return call("dateToText", code, constant(dateLayout(type, format, provider, server)));
  if (format !== "") {
    const text = isAsInCulture ? formattedNumber(value, format, server, frame) : undefined;
    return text ?? refuse(`the format "${format}" on a ${nameOf(type)} that is not constant`);
  }
  if (isNamed(type, "TimeSpan")) return call("spanToText", code);
  if (type.kind === "enum") return enumText(held(value, frame, "member"), type);
  if (isNamed(type, "char", "Guid", "IPAddress", "Version")) return code;
  if (isNamed(type, "Uri")) return call("uriToText", code);
  if (isNamed(type, "bool")) return conditional(code, constant("True"), constant("False"));
  return inCulture(value, numeral(value, server, isInvariant(provider)), server);
}

function formattedNumber(value: Datum, format: string, server: DotnetServer, frame: Frame): Expression | undefined {
  const family = value.type.kind === "scalar" ? value.type.scalar.family : undefined;
  if (family === "integer" && /^(?:D\d{0,2}|0+)$/i.test(format)) {
    const digits = format.startsWith("0") ? format.length : Number(format.slice(1));
    return inCulture(value, call("paddedInteger", value.code, constant(digits)), server);
  }
  const layout = (family === "integer" || family === "decimal") && !/^D/i.test(format) && amountLayout(format, server);
  return layout ? call("decimalToText", castNumber(value, scalarType("decimal"), frame).code, ...layout) : undefined;
}

function numeral(value: Datum, { isFramework }: DotnetServer, isInvariantCulture: boolean): Expression {
  const family = scalarOf(value.type)?.family;
  if (family === "decimal") return value.code;
  if (family === "integer" || isNamed(value.type, "BigInteger")) return call(global("String"), value.code);
  if (family !== "float" || isFramework) return refuseUse(value, "as text");
  const text = call(isNamed(value.type, "float") ? "singleToText" : "doubleToText", value.code);
  return isInvariantCulture ? call("replaceText", text, constant("∞"), constant("Infinity")) : text;
}

function inCulture({ type }: Datum, text: Expression, { culture }: DotnetServer): Expression {
  const { point, minus } = symbolsOf(culture);
  const isAlike = minus === "-" && (point === "." || scalarOf(type)?.family === "integer");
  return isAlike ? text : call("inCulture", text, constant(point), constant(minus));
}

function enumText(value: Datum, { declaration }: Extract<Type, { kind: "enum" }>): Expression {
  const names = new Map(declaration.enumMembers.map((member) => [String(member.value), member.name]));
  if (names.size < declaration.enumMembers.length)
    refuse(`the text of ${declaration.name}, whose members share values`);
  const known = names.get(String(knownNumber(value)));
  if (known !== undefined) return constant(known);
  if (isFlags(declaration)) refuse(`the text of the flags ${declaration.name}`);
  const table = once(`${declaration.name} texts`, constant(Object.fromEntries(names)));
  return binary({ kind: "index", object: table, index: value.code }, "??", call(global("String"), value.code));
}

const placeholder = /\{\{|\}\}|\{(\d+)(?::([^{}]*))?\}|[{}]/;

/** `string.Format`. */
export function formatted(template: string, values: readonly Value[], frame: Frame, provider?: Value): Datum {
  const parts: TextPart[] = [];
  const unused = new Set(values);
  let rest = template;
  for (let found = placeholder.exec(rest); found; found = placeholder.exec(rest)) {
    const [whole, index, format] = found;
    const value = index === undefined ? undefined : values[Number(index)];
    if (!value && whole !== "{{" && whole !== "}}") refuse(`the format "${template}"`);
    parts.push(rest.slice(0, found.index), value ? textOf(value, frame, format, provider) : whole.charAt(0));
    rest = rest.slice(found.index + whole.length);
    if (value) unused.delete(value);
  }
  for (const value of unused) if (value.kind === "datum") discard(value, frame);
  return concatenated([...parts, rest]);
}
