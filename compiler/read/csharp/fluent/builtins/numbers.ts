import { binary, call, constant, member, not, once, or } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { isFlags } from "../../../dotnet/types/enums.js";
import { codeOf, datum, isNamed, knownNumber, refuse, type Value } from "../../translate/index.js";
import { argumentAt, type BuiltinRule, type Meaning, refuseType, type Use } from "./meaning.js";

export const isInEnum: BuiltinRule = {
  meaning({ value }) {
    const { type, code } = value;
    if (type.kind === "opaque") refuseType(value);
    if (type.kind !== "enum") return { failsWhen: constant(true), template: "EnumValidator" };
    const { name, enumMembers } = type.declaration;
    const values = once(`${name} values`, constant(enumMembers.map((item) => Number(item.value))));
    const isDefined = isFlags(type.declaration)
      ? call("isUnionOf", code, values)
      : call(member(values, "includes"), code);
    // A value that fails has no name.
    return {
      failsWhen: not(isDefined),
      template: "EnumValidator",
      placeholders: { PropertyValue: datum("int", code) },
    };
  },
};

function atLeast(least: number, value: Expression): Expression {
  return call(member({ kind: "global", name: "Math" }, "max"), value, constant(least));
}

function withinDigits(use: Use, precisionAt: number, scaleAt: number): Meaning {
  const { value, features } = use;
  if (!isNamed(value.type, "decimal")) refuseType(value);
  const known = (index: number): number =>
    knownNumber(argumentAt(use, index)) ?? refuse("a number of digits that is not constant");
  const [precision, scale] = [known(precisionAt), known(scaleAt)];
  const ignoresZeros = use.arguments[2] ? codeOf(use.arguments[2]) : constant(false);
  const [whole, decimals] = [
    call("wholeDigitsOf", value.code, ignoresZeros),
    call("decimalsOf", value.code, ignoresZeros),
  ];

  const shownScale = features.digitsInTotal ? atLeast(scale, decimals) : decimals;
  const shownWhole = features.digitsAtLeastZero ? atLeast(0, whole) : whole;
  const int = (code: Expression): Value => datum("int", code);
  return {
    failsWhen: or(binary(decimals, ">", constant(scale)), binary(whole, ">", constant(precision - scale))),
    template: "ScalePrecisionValidator",
    placeholders: {
      ExpectedPrecision: int(constant(precision)),
      ExpectedScale: int(constant(scale)),
      Digits: int(features.digitsInTotal ? binary(atLeast(1, whole), "+", shownScale) : shownWhole),
      ActualScale: int(shownScale),
    },
  };
}

export const precisionScale: BuiltinRule = { meaning: (use) => withinDigits(use, 0, 1) };

/** Its name up to version 11, with the numbers the other way round. */
export const scalePrecision: BuiltinRule = { meaning: (use) => withinDigits(use, 1, 0) };
