import { serverOnly } from "../../../diagnostics/index.js";
import { binary, constant, subject } from "../../../model/build.js";
import type { Limits } from "../../../model/index.js";
import type { Constant, TypeReference } from "../declarations.js";
import type { Formattable } from "../messages/composite-format.js";
import type { Wording } from "../messages/message.js";
import { exactNumber, floatNumber } from "../messages/numbers.js";
import { flagOf, textOf } from "../names.js";
import { isScalar, type MemberType } from "../types/member-type.js";
import { resolveType } from "../types/resolve.js";
import { isNumeric } from "../types/scalars.js";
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
import { type Ends, outsideAsItself, outsideAsNumber, overflowsInt32 } from "./range-tests.js";
import type { AttributeUse } from "./use.js";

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
  const isOutside = outsideAsNumber(isWhole ? "Int32" : "Double", type, bounds, exclusive, target.server);
  if (!isOutside) return type.kind === "model" ? notOnType(target) : wrongType(target, wording);

  const isFilled = isScalar(type, "String") ? binary(subject, "!==", constant("")) : constant(true);
  const overflows = isWhole ? overflowsInt32(type, target.server) : undefined;
  const text = "Value was either too large or too small for an Int32.";
  return {
    failsWhen: unlessNull(target, isFilled, isOutside),
    ...wording,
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
  const culture = isSet(use, "ParseLimitsInInvariantCulture") ? "en-US" : target.server.boundsCulture;
  const [min, max] = texts.map((text) => parseBound(text, boundType.scalar, culture, target.server));
  if (!min || !max) return { serverOnly: serverOnly("range-bound", { bound: texts[min ? 1 : 0] }) };

  const wording = worded([min.shown, max.shown], exclusive);
  if (isEmpty(min.order, max.order, exclusive)) return wrongArguments("no value lies between its bounds", wording);
  if (!isScalar(type, boundType.scalar.name)) return wrongType(target, wording);
  const isOutside = outsideAsItself(boundType.scalar, [min.value, max.value], exclusive);
  return {
    ...wording,
    failsWhen: unlessNull(target, isOutside),
    limits: limitsOf(type, [min.order, max.order], exclusive),
  };
}
