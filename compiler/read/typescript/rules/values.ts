/** Rules on any value, numbers, dates, lists and objects. Keys and messages are those of class-validator 0.15. */
import { and, binary, call, constant, member, not, or, undefinedValue } from "../../../model/build.js";
import type { BinaryOperator, Expression } from "../../../model/index.js";
import { entriesOf } from "../evaluate/language.js";
import { globalNamed, hasType, invoke, isArray, isPresent, lambda, local } from "../expressions.js";
import {
  numericLimits,
  type Predicate,
  type StandardRule,
  type StandardRules,
  validatorFunction,
} from "./standard-rule.js";

function plain(message: string, test: Predicate, arity = 0): StandardRule {
  return { message: `$property ${message}`, test, arity };
}

function required(rule: StandardRule): StandardRule {
  return { ...rule, limits: () => ({ required: true }) };
}

function bound(name: "min" | "max", message: string, operator: BinaryOperator): StandardRule {
  return { ...plain(message, comparesNumber(operator), 1), limits: ([limit]) => numericLimits({ [name]: limit }) };
}

function dateLimit(word: string, operator: BinaryOperator): StandardRule {
  const test: Predicate = (value, limit = undefinedValue) =>
    binary(call("instantOf", value), operator, call("instantOfLimit", limit));
  return { message: `${word} allowed date for $each$property is $constraint1`, test, arity: 1 };
}

function compares(operator: BinaryOperator): Predicate {
  return (value, other = undefinedValue) => binary(value, operator, other);
}

function comparesNumber(operator: BinaryOperator, fixed = undefinedValue): Predicate {
  return (value, limit = fixed) =>
    and(hasType(value, "number"), hasType(limit, "number"), binary(value, operator, limit));
}

function comparesSize(operator: BinaryOperator, fixed = undefinedValue): Predicate {
  return (value, limit = fixed) => and(isArray(value), binary(member(value, "length"), operator, limit));
}

function containsItems(wanted: boolean): Predicate {
  return (value, items = undefinedValue) => {
    const isThere = invoke(value, "includes", local("member"));
    return and(isArray(value), invoke(items, "every", lambda(["member"], wanted ? isThere : not(isThere))));
  };
}

function isListLiteral(operand: Expression): boolean {
  return operand.kind === "once" && operand.value.kind === "list";
}

const isEmpty: Predicate = (value) => or(not(isPresent(value)), binary(value, "===", constant("")));
const isFiniteNumber: Predicate = (value) => invoke(globalNamed("Number"), "isFinite", value);
const isNumber: Predicate = (value, options) =>
  options ? call("isNumberWithin", value, options) : isFiniteNumber(value);

const isIn: Predicate = (value, choices = undefinedValue) =>
  isListLiteral(choices) ? invoke(choices, "includes", value) : call("isAmong", value, choices);

const isEnum: Predicate = (value, entity = undefinedValue) =>
  invoke(isListLiteral(entity) ? entity : invoke(globalNamed("Object"), "values", entity), "includes", value);

const isDivisibleBy: Predicate = (value, divisor = undefinedValue) =>
  and(
    hasType(value, "number"),
    hasType(divisor, "number"),
    call(validatorFunction("isDivisibleBy"), call(globalNamed("String"), value), divisor),
  );

export const valueRules: StandardRules = {
  IsDefined: required(plain("should not be null or undefined", isPresent)),
  IsEmpty: plain("must be empty", isEmpty),
  IsNotEmpty: required(plain("should not be empty", (value) => not(isEmpty(value)))),
  Equals: plain("must be equal to $constraint1", compares("==="), 1),
  NotEquals: plain("should not be equal to $constraint1", compares("!=="), 1),
  IsIn: plain("must be one of the following values: $constraint1", isIn, 1),
  IsNotIn: plain("should not be one of the following values: $constraint1", (...args) => not(isIn(...args)), 1),

  IsString: plain("must be a string", (value) => hasType(value, "string")),
  IsBoolean: plain("must be a boolean value", (value) => hasType(value, "boolean")),
  IsInt: plain("must be an integer number", (value) => invoke(globalNamed("Number"), "isInteger", value)),
  IsNumber: plain("must be a number conforming to the specified constraints", isNumber, 1),
  IsDate: plain("must be a Date instance", (value) => isFiniteNumber(call("instantOf", value))),
  IsArray: plain("must be an array", isArray),
  IsObject: plain("must be an object", (value) => call("isJsonObject", value)),
  IsEnum: {
    ...plain("must be one of the following values: $constraint2", isEnum, 1),
    operands: ([entity]) => [entriesOf(entity).map(([, value]) => value)],
  },

  IsPositive: plain("must be a positive number", comparesNumber(">", constant(0))),
  IsNegative: plain("must be a negative number", comparesNumber("<", constant(0))),
  IsDivisibleBy: plain("must be divisible by $constraint1", isDivisibleBy, 1),
  Min: bound("min", "must not be less than $constraint1", ">="),
  Max: bound("max", "must not be greater than $constraint1", "<="),
  MinDate: dateLimit("minimal", ">="),
  MaxDate: dateLimit("maximal", "<="),

  ArrayContains: plain("must contain $constraint1 values", containsItems(true), 1),
  ArrayNotContains: plain("should not contain $constraint1 values", containsItems(false), 1),
  ArrayNotEmpty: plain("should not be empty", comparesSize(">", constant(0))),
  ArrayMinSize: plain("must contain at least $constraint1 elements", comparesSize(">="), 1),
  ArrayMaxSize: plain("must contain no more than $constraint1 elements", comparesSize("<="), 1),
  ArrayUnique: {
    message: "All $property's elements must be unique",
    test: (...args) => call("hasUniqueItems", ...args),
    arity: 1,
  },
  IsNotEmptyObject: plain("must be a non-empty object", (...args) => call("hasAnyMember", ...args), 1),
};
