/** The standard rules as they were in earlier releases, where they differ from the newest. */
import { call, constant, not, or, undefinedValue } from "../../../model/build.js";
import type { Expression } from "../../../model/index.js";
import { isArray } from "../expressions.js";
import { isBefore, type Release } from "../libraries/releases.js";
import { isAtLeast } from "../project/versions.js";
import { type Predicate, passesValidator, type StandardRule } from "./standard-rule.js";

interface Change {
  /** The minor and patch number of the release of class-validator that ended this behaviour. */
  readonly until: readonly [minor: number, patch: number];
  readonly was: Partial<StandardRule>;
}

function withoutOptions(name: string): Predicate {
  return (value) => passesValidator(name)(value);
}

const isInAnyList: Predicate = (value, choices = undefinedValue) =>
  or(not(isArray(choices)), call("isAmong", value, choices));

const phoneParser: Expression = {
  kind: "import",
  from: "libphonenumber-js",
  name: "parsePhoneNumberFromString",
  as: "parseShortPhoneNumber",
};

const changes: Readonly<Record<string, readonly Change[]>> = {
  ArrayMaxSize: [{ until: [14, 0], was: { message: "$property must contain not more than $constraint1 elements" } }],
  IsDateString: [{ until: [14, 0], was: { test: withoutOptions("isISO8601") } }],
  IsEnum: [{ until: [14, 0], was: { message: "$property must be a valid enum value" } }],
  IsUrl: [{ until: [14, 0], was: { message: "$property must be an URL address" } }],
  IsIn: [{ until: [14, 1], was: { test: isInAnyList } }],
  IsNotEmptyObject: [{ until: [14, 1], was: { test: (...args) => call("hasAnyOlderMember", ...args) } }],
  IsPhoneNumber: [{ until: [14, 1], was: { test: (...args) => call("isOlderPhoneNumber", phoneParser, ...args) } }],
  IsBase64: [
    { until: [14, 2], was: { test: withoutOptions("isBase64") } },
    { until: [14, 1], was: { arity: 0 } },
  ],
  IsRgbColor: [{ until: [14, 3], was: { test: passesValidator("isRgbColor") } }],
  IsIBAN: [{ until: [15, 0], was: { arity: 0 } }],
  IsUUID: [{ until: [15, 0], was: { test: passesValidator("isUUID") } }],
};

export function ruleIn(release: Release, name: string, newest: StandardRule): StandardRule {
  const earlier = (changes[name] ?? []).filter(({ until }) => isBefore(release, ...until));
  return Object.assign({}, newest, ...earlier.map(({ was }) => was), lengthIn(release, name));
}

/** validator.js counted each variation selector as a character until 13.9, and then none of them until 13.15.22. */
function lengthIn({ validator }: Release, name: string): Partial<StandardRule> {
  if (isAtLeast(validator, [13, 15, 22])) return {};
  const countsSelectors = constant(!isAtLeast(validator, [13, 9, 0]));
  const test: Predicate = (value, ...limits) => call("isTextOfOlderLength", value, countsSelectors, ...limits);
  if (name === "MaxLength") return { test: (value, ...max) => test(value, constant(0), ...max) };
  return name === "Length" || name === "MinLength" ? { test } : {};
}
