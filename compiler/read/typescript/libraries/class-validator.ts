import { entriesOf, itemsOf } from "../evaluate/language.js";
import { isCallable } from "../evaluate/operators.js";
import { known, Native, ObjectValue, optionOf, Unknown, type Value } from "../evaluate/values.js";
import {
  decoratorFactory,
  type Effect,
  isValidation,
  LibraryFunction,
  targetOf,
  type ValidationOptions,
  type Validator,
} from "../metadata/registration.js";
import { standardRules } from "../rules/index.js";
import { ruleIn } from "../rules/older.js";
import type { StandardRule } from "../rules/standard-rule.js";
import { uncapitalised } from "../words.js";
import { isBefore, type Release } from "./releases.js";

/** What `buildMessage` gives: a function that is called with the prefix for `each`, then the usual arguments. */
export class BuiltMessage extends Native {
  constructor(
    readonly build: Value,
    readonly prefix: string,
  ) {
    super("a message from buildMessage", (args, evaluator) => evaluator.call(build, [prefix, ...args]));
  }
}

export function eachPrefix({ each }: ValidationOptions): string {
  return each ? "each value in " : "";
}

export function validationOptions(options?: Value): ValidationOptions {
  const always = known(optionOf(options, "always"));
  return {
    each: Boolean(known(optionOf(options, "each"))),
    groups: itemsOf(optionOf(options, "groups") ?? []).map(known),
    always: always === undefined ? undefined : Boolean(always),
    message: optionOf(options, "message"),
    validateIf: optionOf(options, "validateIf"),
  };
}

function validation(validator: Validator, name: Value, constraints: Value, options: Value): Effect {
  return {
    kind: name === "isDefined" ? "defined" : "validator",
    validator,
    constraints,
    options: validationOptions(options),
  };
}

function custom(definition: Value, options: Value): Effect {
  const name = optionOf(definition, "name");
  const validator: Validator = { kind: "custom", implementation: optionOf(definition, "validator"), name };
  return validation(validator, name, optionOf(definition, "constraints"), options);
}

export const validationTypes = new ObjectValue([
  ["CUSTOM_VALIDATION", "customValidation"],
  ["NESTED_VALIDATION", "nestedValidation"],
  ["PROMISE_VALIDATION", "promiseValidation"],
  ["CONDITIONAL_VALIDATION", "conditionalValidation"],
  ["WHITELIST", "whitelistValidation"],
  ["IS_DEFINED", "isDefined"],
]);

const optionNames = ["each", "message", "groups", "always", "context", "validateIf"];

/** The decorators whose options may stand in the place of an argument, each with its arguments in full. */
const fullArguments: Readonly<Record<string, (args: readonly Value[]) => readonly Value[]>> = {
  ArrayUnique: (args) => (isCallable(known(args[0])) ? args : [undefined, args[0]]),
  IsMACAddress: (args) =>
    entriesOf(args[0]).some(([name]) => optionNames.includes(name)) ? [undefined, args[0]] : args,
  Matches: (args) => (known(args[1]) instanceof ObjectValue && !args[2] ? [args[0], undefined, args[1]] : args),
};

/** For its message: the values of an enum, without the names that its numbers lead back to. */
function listedValues(entity: Value): Value {
  if (entity instanceof Unknown) return entity;
  return entriesOf(entity).flatMap(([name, value]) => (Number.isNaN(Number.parseInt(name, 10)) ? [value] : []));
}

function standardEffect(name: string, rule: StandardRule): (args: readonly Value[]) => Effect {
  const key = rule.key ?? uncapitalised(name);
  return (given) => {
    const args = fullArguments[name]?.(given) ?? given;
    const constraints = Array.from({ length: rule.arity }, (_, index) => args[index]);
    if (name === "IsEnum") constraints.push(listedValues(args[0]));
    return validation({ kind: "standard", rule, key }, key, constraints, args[rule.arity]);
  };
}

const otherDecorators: Readonly<Record<string, (args: readonly Value[]) => Effect>> = {
  Allow: ([options]) => ({ kind: "allow", options: validationOptions(options) }),
  IsInstance: ([type, options]) => validation({ kind: "instance" }, "isInstance", [type], options),
  IsOptional: ([options]) => ({ kind: "condition", test: "present", options: validationOptions(options) }),
  Validate: ([implementation, second, third]) => {
    const [constraints, options] = Array.isArray(known(second)) ? [second, third] : [undefined, second];
    return validation({ kind: "custom", implementation, name: undefined }, undefined, constraints, options);
  },
  ValidateBy: ([definition, options]) => custom(definition, options),
  ValidateIf: ([code, options]) => ({ kind: "condition", test: { code }, options: validationOptions(options) }),
  ValidateNested: ([options]) => ({ kind: "nested", options: validationOptions(options) }),
  ValidatePromise: ([options]) => ({ kind: "promise", options: validationOptions(options) }),
  ValidatorConstraint: ([options]) => ({ kind: "constraint", options }),
};

export function classValidator(release: Release): Native[] {
  // Before 0.15, `validateIf` is an option like any that class-validator does not know.
  const inRelease = (effect: Effect): Effect =>
    isValidation(effect) && isBefore(release, 15)
      ? { ...effect, options: { ...effect.options, validateIf: undefined } }
      : effect;
  const effects = [
    ...Array.from(standardRules, ([name, rule]) => [name, standardEffect(name, ruleIn(release, name, rule))] as const),
    ...Object.entries(otherDecorators),
  ];
  return [
    ...effects.map(([name, effectOf]) => decoratorFactory(name, (args) => inRelease(effectOf(args)))),
    new LibraryFunction("registerDecorator", ([definition]) =>
      targetOf(optionOf(optionOf(definition, "target"), "prototype")).register(
        optionOf(definition, "propertyName"),
        inRelease(custom(definition, optionOf(definition, "options"))),
      ),
    ),
    new LibraryFunction(
      "buildMessage",
      ([build, options]) => new BuiltMessage(build, eachPrefix(validationOptions(options))),
    ),
  ];
}
