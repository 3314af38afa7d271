import { serverOnly } from "../../../diagnostics/index.js";
import { and, binary, call, constant, member, not, or, subject } from "../../../model/build.js";
import type { BinaryOperator, Expression, Limits } from "../../../model/index.js";
import type { Constant, TypeReference } from "../declarations.js";
import type { Formattable } from "../messages/composite-format.js";
import type { Wording } from "../messages/message.js";
import { exactNumber, floatNumber } from "../messages/numbers.js";
import { flagOf, textOf } from "../names.js";
import { isScalar, type MemberType } from "../types/member-type.js";
import { resolveType } from "../types/resolve.js";
import { isLong, isNumeric } from "../types/scalars.js";
import {
  type BuiltinAttribute,
  type Meaning,
  notOnType,
  type Target,
  unlessNull,
  wrongArguments,
  wrongType,
} from "./meaning.js";
import { parseBound } from "./range-bounds.js";
import type { AttributeUse } from "./use.js";

/** Something for the minimum and for the maximum. */
type Ends<T> = readonly [min: T, max: T];

export const range: BuiltinAttribute = (use, target) => {
  const exclusive: Ends<boolean> = [isSet(use, "MinimumIsExclusive"), isSet(use, "MaximumIsExclusive")];
  const [first, second, third] = use.arguments;
  if (first?.kind === "type")
    return typedRange(first.type, [textOf(second) ?? "", textOf(third) ?? ""], exclusive, use, target);

  const bounds: Ends<number> = [numberIn(first), numberIn(second)];
  const isWhole = use.arguments.every(fitsInt32);
  const shown = bounds.map((bound) =>
    isWhole ? exactNumber(String(bound), target.server) : floatNumber(bound, target.server),
  );
  const wording = worded(shown, exclusive);
  if (isEmpty(bounds[0], bounds[1], exclusive)) return wrongArguments("no value lies between its bounds", wording);
  const { type } = target.member;
  const isOutside = isWhole ? outsideAsInt32(type, bounds, exclusive) : outsideAsDouble(type, bounds, exclusive);
  if (!isOutside) return type.kind === "model" ? notOnType(target) : wrongType(target, wording);

  const isFilled = isScalar(type, "String") ? binary(subject, "!==", constant("")) : constant(true);
  const overflows = isWhole ? overflowsInt32(type) : undefined;
  const text = "Value was either too large or too small for an Int32.";
  return {
    ...wording,
    failsWhen: unlessNull(target, isFilled, isOutside),
    limits: limitsOf(type, bounds, exclusive),
    ...(overflows && { throws: { when: unlessNull(target, overflows), text } }),
  };
};

function isSet({ properties }: AttributeUse, name: string): boolean {
  return flagOf(properties.get(name)) === true;
}

function numberIn(bound: Constant | undefined): number {
  if (bound?.kind === "char") return bound.value.charCodeAt(0);
  if (bound?.kind !== "number") return NaN;
  return bound.type === "Single" ? Math.fround(Number(bound.text)) : Number(bound.text);
}

/** Whether C# would choose the constructor with `int` bounds over the one with `double`. */
function fitsInt32(bound: Constant): boolean {
  return bound.kind !== "number" || ["SByte", "Byte", "Int16", "UInt16", "Int32"].includes(bound.type);
}

function isEmpty(min: number, max: number, exclusive: Ends<boolean>): boolean {
  return min > max || (min === max && exclusive.includes(true));
}

function worded(values: readonly Formattable[], exclusive: Ends<boolean>): Wording {
  const [min, max] = exclusive.map((isExclusive) => (isExclusive ? " exclusive" : ""));
  return { template: `The field {0} must be between {1}${min} and {2}${max}.`, values };
}

function limitsOf(type: MemberType, [min, max]: Ends<number>, exclusive: Ends<boolean>): Limits {
  if (type.kind !== "scalar" || !isNumeric(type.scalar)) return {};
  const step = type.scalar.family === "integer" ? 1 : 0;
  return {
    ...(Number.isFinite(min) && { min: exclusive[0] && step ? Math.floor(min) + step : min }),
    ...(Number.isFinite(max) && { max: exclusive[1] && step ? Math.ceil(max) - step : max }),
  };
}

type Comparison = (operator: BinaryOperator, bound: Expression) => Expression;

const plainly =
  (value: Expression): Comparison =>
  (operator, bound) =>
    binary(value, operator, bound);
const asDecimal: Comparison = (operator, bound) =>
  binary(call("compareDecimals", subject, bound), operator, constant(0));
const asNumber = call({ kind: "global", name: "Number" }, subject);

function outside(compare: Comparison, [min, max]: Ends<Expression>, exclusive: Ends<boolean>): Expression {
  return or(compare(exclusive[0] ? "<=" : "<", min), compare(exclusive[1] ? ">=" : ">", max));
}

/** As `outside`, for a value that may be NaN, which fails. */
function notInside(value: Expression, [min, max]: Ends<Expression>, exclusive: Ends<boolean>): Expression {
  return not(and(binary(value, exclusive[0] ? ">" : ">=", min), binary(value, exclusive[1] ? "<" : "<=", max)));
}

function constants([min, max]: Ends<number | string>): Ends<Expression> {
  return [constant(min), constant(max)];
}

/** The value is converted to `int` first, which rounds half to even: 100.5 is within `Range(0, 100)`. */
function outsideAsInt32(type: MemberType, bounds: Ends<number>, exclusive: Ends<boolean>): Expression | undefined {
  const exactly = (value: Expression): Expression => outside(plainly(value), constants(bounds), exclusive);
  if (type.kind !== "scalar") return type.kind === "enum" ? exactly(subject) : undefined;
  const [min, max] = [bounds[0] + Number(exclusive[0]), bounds[1] - Number(exclusive[1])];
  const halvesFail: Ends<boolean> = [min % 2 !== 0, max % 2 !== 0];
  const { family, name } = type.scalar;
  if (family === "integer") return exactly(subject);
  if (family === "boolean") return exactly(asNumber);
  if (family === "float") return notInside(subject, constants([min - 0.5, max + 0.5]), halvesFail);
  if (family === "decimal") return outside(asDecimal, constants([String(min - 0.5), String(max + 0.5)]), halvesFail);
  if (name === "Char") return exactly(call(member(subject, "charCodeAt"), constant(0)));
  return name === "String" ? notInside(call("parseInteger", subject), constants(bounds), exclusive) : undefined;
}

function overflowsInt32(type: MemberType): Expression | undefined {
  const int32: Ends<number> = [-(2 ** 31), 2 ** 31 - 1];
  if (isScalar(type, "String"))
    return outside(plainly(call("parseInteger", subject)), constants(int32), [false, false]);
  const isWider = isScalar(type, "UInt32", "Int64", "UInt64", "Single", "Double", "Decimal");
  return isWider ? outsideAsInt32(type, int32, [false, false]) : undefined;
}

function outsideAsDouble(type: MemberType, bounds: Ends<number>, exclusive: Ends<boolean>): Expression | undefined {
  const exactly = (value: Expression): Expression => outside(plainly(value), constants(bounds), exclusive);
  if (type.kind !== "scalar") return type.kind === "enum" ? exactly(subject) : undefined;
  const { family, name } = type.scalar;
  if (family === "boolean" || isLong(type.scalar)) return exactly(asNumber);
  if (family === "integer") return exactly(subject);
  if (family === "decimal") return exactly(call("decimalToDouble", subject));
  if (family === "float") return notInside(subject, constants(bounds), exclusive);
  return name === "String" ? notInside(call("parseDouble", subject), constants(bounds), exclusive) : undefined;
}

/** `Range(typeof(T), "min", "max")` takes values of exactly that type, and text that can be converted to it. */
function typedRange(
  operand: TypeReference,
  texts: Ends<string>,
  exclusive: Ends<boolean>,
  use: AttributeUse,
  target: Target,
): Meaning {
  const boundType = resolveType(operand, target);
  const { type } = target.member;
  if (boundType.kind !== "scalar" || isScalar(type, "String") || type.kind === "model") return notOnType(target);
  const culture = isSet(use, "ParseLimitsInInvariantCulture") ? "en-US" : target.server.culture;
  const [min, max] = texts.map((text) => parseBound(text, boundType.scalar, culture, target.server));
  if (!min || !max) return { serverOnly: serverOnly("range-bound", { bound: texts[min ? 1 : 0] }) };

  const wording = worded([min.shown, max.shown], exclusive);
  if (isEmpty(min.order, max.order, exclusive)) return wrongArguments("no value lies between its bounds", wording);
  const { family, name } = boundType.scalar;
  if (!isScalar(type, name)) return wrongType(target, wording);
  const ends: Ends<Expression> = [min.value, max.value];
  const compare = family === "decimal" ? asDecimal : plainly(subject);
  const isOutside = family === "float" ? notInside(subject, ends, exclusive) : outside(compare, ends, exclusive);
  return {
    ...wording,
    failsWhen: unlessNull(target, isOutside),
    limits: limitsOf(type, [min.order, max.order], exclusive),
  };
}
