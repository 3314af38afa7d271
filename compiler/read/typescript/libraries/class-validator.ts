import { entriesOf, itemsOf } from "../evaluate/language.js";
import { isCallable } from "../evaluate/operators.js";
import { known, Native, ObjectValue, optionOf, Unknown, type Value } from "../evaluate/values.js";
import {
  decoratorFactory,
  type Effect,
  LibraryFunction,
  targetOf,
  type ValidationOptions,
  type Validator,
} from "../metadata/registration.js";
import { standardRules } from "../rules/index.js";
import type { StandardRule } from "../rules/standard-rule.js";
import { uncapitalised } from "../words.js";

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

function standardDecorator(name: string, rule: StandardRule): Native {
  const key = rule.key ?? uncapitalised(name);
  return decoratorFactory(name, (given) => {
    const args = fullArguments[name]?.(given) ?? given;
    const constraints = Array.from({ length: rule.arity }, (_, index) => args[index]);
    if (name === "IsEnum") constraints.push(listedValues(args[0]));
    return validation({ kind: "standard", rule, key }, key, constraints, args[rule.arity]);
  });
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

export const classValidator: readonly Native[] = [
  ...Array.from(standardRules, ([name, rule]) => standardDecorator(name, rule)),
  ...Object.entries(otherDecorators).map(([name, effectOf]) => decoratorFactory(name, effectOf)),
  new LibraryFunction("registerDecorator", ([definition]) =>
    targetOf(optionOf(optionOf(definition, "target"), "prototype")).register(
      optionOf(definition, "propertyName"),
      custom(definition, optionOf(definition, "options")),
    ),
  ),
  new LibraryFunction(
    "buildMessage",
    ([build, options]) => new BuiltMessage(build, eachPrefix(validationOptions(options))),
  ),
];
