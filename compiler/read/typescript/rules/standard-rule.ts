import { and, call, once } from "../../../model/build.js";
import type { Expression, Limits } from "../../../model/index.js";
import type { Value } from "../evaluate/values.js";
import { hasType } from "../expressions.js";
import { words } from "../words.js";

/** Whether the value passes. Operands that are undefined are left off the end. */
export type Predicate = (value: Expression, ...operands: Expression[]) => Expression;

/** One of class-validator's validators: its decorator, and the plain function of the same name. */
export interface StandardRule {
  /** The key of its failure, where that is not the decorator's name with a small first letter. */
  readonly key?: string;
  /** How many arguments the decorator takes before its options. */
  readonly arity: number;
  /** `$each` marks the place of "each value in", where that is not the start. */
  readonly message: string;
  /** Messages that come before `message`, each under its condition. */
  readonly variants?: (value: Expression, constraints: readonly Value[]) => (readonly [Expression, string])[];
  readonly test: Predicate;
  /** What `test` is given in place of the decorator's own arguments. */
  readonly operands?: (constraints: readonly Value[]) => Value[];
  readonly limits?: (constraints: readonly Value[]) => Limits;
}

export type StandardRules = Readonly<Record<string, StandardRule>>;

/** The modules of `validator` that have named exports too, and so are no function themselves under Node. */
const wrappedModules = words(
  "isAlpha isAlphanumeric isFloat isFullWidth isHalfWidth isIBAN isISO15924 isISO31661Alpha2 isISO4217 " +
    "isMobilePhone isPassportNumber isPostalCode isVAT",
);

/** A function of the `validator` package, from its own module so that a bundle takes no other. */
export function validatorFunction(name: string): Expression {
  const from = `validator/lib/${name}.js`;
  if (!wrappedModules.has(name)) return { kind: "import", from, name: "default", as: name };
  return once(name, call("defaultExportOf", { kind: "import", from, name: "default", as: `${name}Module` }));
}

export function passesValidator(name: string): Predicate {
  return (value, ...operands) => and(hasType(value, "string"), call(validatorFunction(name), value, ...operands));
}

/** The limits among these that are numbers. */
export function numericLimits(limits: Partial<Record<"min" | "max" | "minLength" | "maxLength", Value>>): Limits {
  return Object.fromEntries(Object.entries(limits).filter(([, limit]) => Number.isFinite(limit)));
}
