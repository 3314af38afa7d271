import { binary, constant, or } from "../../../../model/build.js";
import type { Expression, Limits } from "../../../../model/index.js";
import {
  areOrdered,
  asDatum,
  compareTo,
  convert,
  type Datum,
  findConstant,
  held,
  isNamed,
  isNull,
  negate,
  objectsEqual,
  refuse,
  textValue,
  type Value,
  withoutNull,
} from "../../translate/index.js";
import type { Ordering } from "../../translate/meaning/comparisons.js";
import { identityOf, ignoresCase } from "../../translate/meaning/equality.js";
import { argumentAt, type BuiltinRule, type Meaning, refuseType, type Use } from "./meaning.js";
import type { TemplateKey } from "./templates.table.js";

/** An argument in the type of the value, which is how the library's generic methods get it. */
function comparand(use: Use, index: number): Datum {
  const { value, frame } = use;
  const given = argumentAt(use, index);
  const type = { ...value.type, nullable: given.kind === "untyped" && value.type.nullable };
  return held(asDatum(convert(given, type, frame)), frame, "other");
}

function aboutOther(use: Use, other: Value): Meaning["placeholders"] {
  return { ComparisonValue: other, ComparisonProperty: textValue(use.otherLabel) };
}

function equality(isWanted: boolean, template: TemplateKey): BuiltinRule {
  return {
    seesNull: true,
    meaning(use) {
      const { value, frame } = use;
      const other = comparand(use, 0);
      const areEqual = ignoresCase(use.arguments[1])
        ? binary(identityOf(value, true, frame), "===", identityOf(other, true, frame))
        : objectsEqual(value, other, frame);
      return { failsWhen: isWanted ? negate(areEqual) : areEqual, template, placeholders: aboutOther(use, other) };
    },
  };
}

export const equal = equality(true, "EqualValidator");
export const notEqual = equality(false, "NotEqualValidator");

const opposites = { "<": ">=", "<=": ">", ">": "<=", ">=": "<" } as const;

function numberIn(value: Value): number | undefined {
  const known = findConstant(value);
  return known?.kind === "number" && !Number.isNaN(Number(known.text)) ? Number(known.text) : undefined;
}

/** The library goes by `CompareTo`, to which NaN is less than any number. Nothing is in order with null. */
function breaks(order: Ordering, bound: Datum, { value, frame }: Use): Expression {
  if (value.type.kind !== "scalar" && value.type.kind !== "enum") refuseType(value);
  const sure = asDatum(withoutNull(bound));
  const isFloat = isNamed(value.type, "float", "double");
  if (isNamed(value.type, "string") || (isFloat && numberIn(bound) === undefined)) {
    return or(isNull(bound, frame), binary(compareTo(value, sure, frame), opposites[order], constant(0)));
  }
  if (isFloat && order.startsWith(">")) return negate(areOrdered(order, value, sure, frame));
  return or(isNull(bound, frame), areOrdered(opposites[order], value, sure, frame));
}

/** Forms know only inclusive bounds, which an exclusive one on integers can be made into. */
function limitOf(order: Ordering, bound: Datum): Limits {
  const number = numberIn(bound);
  const isInteger = bound.type.kind === "scalar" && bound.type.scalar.family === "integer";
  if (number === undefined || !Number.isFinite(number) || (!order.endsWith("=") && !isInteger)) return {};
  const step = order.endsWith("=") ? 0 : 1;
  return order.startsWith(">") ? { min: number + step } : { max: number - step };
}

function ordering(order: Ordering, template: TemplateKey): BuiltinRule {
  return {
    meaning(use) {
      const bound = comparand(use, 0);
      return {
        failsWhen: breaks(order, bound, use),
        template,
        placeholders: aboutOther(use, bound),
        limits: limitOf(order, bound),
      };
    },
  };
}

export const lessThan = ordering("<", "LessThanValidator");
export const lessThanOrEqualTo = ordering("<=", "LessThanOrEqualValidator");
export const greaterThan = ordering(">", "GreaterThanValidator");
export const greaterThanOrEqualTo = ordering(">=", "GreaterThanOrEqualValidator");

function range(above: Ordering, below: Ordering, template: TemplateKey): BuiltinRule {
  return {
    meaning(use) {
      if (use.arguments.length > 2) refuse("a comparer");
      const [from, to] = [comparand(use, 0), comparand(use, 1)];
      return {
        failsWhen: or(breaks(above, from, use), breaks(below, to, use)),
        template,
        placeholders: { From: from, To: to, ...(!use.features.onlyPropertyValue && { Value: use.value }) },
        limits: { ...limitOf(above, from), ...limitOf(below, to) },
      };
    },
  };
}

export const inclusiveBetween = range(">=", "<=", "InclusiveBetweenValidator");
export const exclusiveBetween = range(">", "<", "ExclusiveBetweenValidator");
