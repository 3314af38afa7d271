/** Rules on strings that need more than one call of `validator`, or none. Keys and messages: class-validator 0.15. */
import { and, binary, call, constant, member, not, or, undefinedValue } from "../../../model/build.js";
import type { Expression, TextPart } from "../../../model/index.js";
import { patternOf } from "../evaluate/language.js";
import type { Value } from "../evaluate/values.js";
import { hasType, invoke, lambda, list, local, record } from "../expressions.js";
import {
  numericLimits,
  type Predicate,
  passesValidator,
  type StandardRule,
  type StandardRules,
  validatorFunction,
} from "./standard-rule.js";

const tooShort = "$property must be longer than or equal to $constraint1 characters";
const tooLong = (token: string): string => `$property must be shorter than or equal to ${token} characters`;

/** A bound that comes from a setting may be text. */
function isBound(limit: Value): limit is number | string {
  return typeof limit === "number" || typeof limit === "string";
}

function lengthVariants(value: Expression, [min, max]: readonly Value[]): [Expression, string][] {
  const length = member(value, "length");
  const variants: [Expression, string][] = [];
  if (isBound(min)) variants.push([or(not(value), binary(length, "<", constant(min))), tooShort]);
  if (isBound(max)) variants.push([binary(length, ">", constant(max)), tooLong("$constraint2")]);
  return variants;
}

/** A global or sticky pattern remembers its last match, which `test` would heed. */
const matches: Predicate = (value, pattern = undefinedValue, ...flags) =>
  pattern.kind === "pattern" && !/[gy]/.test(pattern.flags)
    ? and(hasType(value, "string"), invoke(pattern, "test", value))
    : call("isTextMatching", value, pattern, ...flags);

function matching({ source, flags }: RegExp): Predicate {
  return (value) => matches(value, { kind: "pattern", source, flags });
}

function coordinate(word: string, pair: (value: Expression) => TextPart[]): StandardRule {
  const test: Predicate = (value) =>
    and(
      or(hasType(value, "number"), hasType(value, "string")),
      call(validatorFunction("isLatLong"), { kind: "text", parts: pair(value) }),
    );
  return { message: `$property must be a ${word} string or number`, test, arity: 0 };
}

const isUuid: Predicate = (value, ...operands) => {
  const [versions] = operands;
  if (!versions || versions.kind === "constant") return passesValidator("isUUID")(value, ...operands);
  const isOfVersion = lambda(["version"], passesValidator("isUUID")(value, local("version")));
  return invoke(invoke(list([versions]), "flat"), "some", isOfVersion);
};

const phoneParser: Expression = {
  kind: "import",
  from: "libphonenumber-js/max",
  name: "parsePhoneNumberFromString",
  as: "parsePhoneNumberFromString",
};

export const textRules: StandardRules = {
  Length: {
    key: "isLength",
    message:
      "$property must be longer than or equal to $constraint1 and shorter than or equal to $constraint2 characters",
    variants: lengthVariants,
    test: (...args) => call("isTextOfLength", ...args),
    limits: ([minLength, maxLength]) => numericLimits({ minLength, maxLength }),
    arity: 2,
  },
  MinLength: {
    message: tooShort,
    test: (...args) => call("isTextOfLength", ...args),
    limits: ([minLength]) => numericLimits({ minLength }),
    arity: 1,
  },
  MaxLength: {
    message: tooLong("$constraint1"),
    test: (value, ...max) => call("isTextOfLength", value, constant(0), ...max),
    limits: ([maxLength]) => numericLimits({ maxLength }),
    arity: 1,
  },
  IsByteLength: {
    message: "$property's byte length must fall into ($constraint1, $constraint2) range",
    test: (value, min, max) => passesValidator("isByteLength")(value, record({ min, max })),
    arity: 2,
  },
  Matches: {
    message: "$property must match $constraint1 regular expression",
    test: matches,
    operands: ([pattern, flags]) => [pattern instanceof RegExp ? pattern : patternOf([pattern, flags])],
    limits: ([pattern]) => ({ pattern: pattern instanceof RegExp ? pattern.source : String(pattern) }),
    arity: 2,
  },
  NotContains: {
    message: "$property should not contain a $constraint1 string",
    test: (value, ...seed) => and(hasType(value, "string"), not(call(validatorFunction("contains"), value, ...seed))),
    arity: 1,
  },
  IsEmail: {
    message: "$property must be an email",
    test: passesValidator("isEmail"),
    limits: () => ({ email: true }),
    arity: 1,
  },
  IsUUID: { key: "isUuid", message: "$property must be a UUID", test: isUuid, arity: 1 },
  IsRgbColor: {
    message: "$property must be RGB color",
    test: (value, includePercentValues) => passesValidator("isRgbColor")(value, record({ includePercentValues })),
    arity: 1,
  },
  IsTaxId: {
    message: "$property must be a Tax Identification Number",
    test: (value, locale = constant("en-US")) => passesValidator("isTaxID")(value, locale),
    arity: 1,
  },
  IsPhoneNumber: {
    message: "$property must be a valid phone number",
    test: (...args) => call("isPhoneNumberIn", phoneParser, ...args),
    arity: 1,
  },
  IsTimeZone: {
    message: "$property must be a valid IANA time-zone",
    test: (value) => call("isTimeZoneName", value),
    arity: 0,
  },
  IsMilitaryTime: {
    message: "$property must be a valid representation of military time in the format HH:MM",
    test: matching(/^(?:[01]\d|2[0-3]):?[0-5]\d$/),
    arity: 0,
  },
  IsFirebasePushId: {
    key: "IsFirebasePushId",
    message: "$property must be a Firebase Push Id",
    test: matching(/^[\w-]{20}$/),
    arity: 0,
  },
  IsLatitude: coordinate("latitude", (value) => [value, ",0"]),
  IsLongitude: coordinate("longitude", (value) => ["0,", value]),
};
