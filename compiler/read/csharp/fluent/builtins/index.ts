import * as comparisons from "./comparisons.js";
import type { BuiltinRule } from "./meaning.js";
import { isInEnum, precisionScale, scalePrecision } from "./numbers.js";
import { empty, mustBeNull, notEmpty, notNull } from "./presence.js";
import { creditCard, emailAddress, isEnumName, length, matches, maximumLength, minimumLength } from "./text.js";

/** FluentValidation's own validators, by the method that adds each. */
export const builtinRules: ReadonlyMap<string, BuiltinRule> = new Map(
  Object.entries({
    NotNull: notNull,
    Null: mustBeNull,
    NotEmpty: notEmpty,
    Empty: empty,
    Length: length,
    MinimumLength: minimumLength,
    MaximumLength: maximumLength,
    Matches: matches,
    EmailAddress: emailAddress,
    CreditCard: creditCard,
    IsEnumName: isEnumName,
    Equal: comparisons.equal,
    NotEqual: comparisons.notEqual,
    LessThan: comparisons.lessThan,
    LessThanOrEqualTo: comparisons.lessThanOrEqualTo,
    GreaterThan: comparisons.greaterThan,
    GreaterThanOrEqualTo: comparisons.greaterThanOrEqualTo,
    InclusiveBetween: comparisons.inclusiveBetween,
    ExclusiveBetween: comparisons.exclusiveBetween,
    IsInEnum: isInEnum,
    PrecisionScale: precisionScale,
    ScalePrecision: scalePrecision,
  }),
);
