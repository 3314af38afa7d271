/** `@ValidateNested`. */

import {
  and,
  binary,
  builtin,
  call,
  constant,
  inStages,
  not,
  or,
  subject,
  undefinedValue,
} from "../../../model/build.js";
import type { Expression, Message, Steps } from "../../../model/index.js";
import { ClassValue } from "../evaluate/values.js";
import { hasType, isDefined, lambda, local, trimmed } from "../expressions.js";
import { eachPrefix } from "../libraries/class-validator.js";
import type { OfKind } from "../metadata/registration.js";
import { skipsNull } from "../pipes/options.js";
import { type DeclaredType, optionsOf } from "../types/declared-type.js";
import { hasDynamicClass } from "./converters.js";
import { messageOf, sentMessage, textOf } from "./messages.js";
import type { RuleSite } from "./rule-site.js";

export function nestedSteps(rule: OfKind<"nested">, site: RuleSite): Steps {
  const message = (value: Expression): Message => {
    // The server takes the class itself for the object here, whose own class is `Function`.
    const wording = { site, constraints: undefined, value, target: "Function" };
    const standard = `${eachPrefix(rule.options)}nested property $property must be either object or array`;
    return sentMessage(
      messageOf(rule, wording, () => textOf(standard, wording)),
      rule,
      wording,
    );
  };
  const [part = ""] = message(local("item")).parts;
  const ofItem = typeof part === "string" ? constant(part) : part;
  const checker = call(
    "nestedChecker",
    objectChecker(site) ?? undefinedValue,
    ofItem.kind === "constant" ? ofItem : lambda(["item"], ofItem),
    ...(skipsNull(site.model.pipe) ? [constant(true)] : []),
  );
  const isNoObject = or(binary(subject, "===", constant(null)), not(hasType(subject, "object")));
  const failsWhen = and(isDefined(subject), isNoObject);
  hintAtMissingType(rule, site);
  return inStages(
    [
      {
        kind: "test",
        rule: "nestedValidation",
        failsWhen,
        message: message(subject),
        source: rule.written.source,
      },
    ],
    [{ kind: "enter", checker }],
  );
}

function objectChecker(site: RuleSite): Expression | undefined {
  const { field, reading } = site;
  if (hasDynamicClass(field)) return call("checkByClass", ...trimmed([plainChecker(site) ?? undefinedValue]));
  return field.cast instanceof ClassValue
    ? { kind: "checker", model: reading.registry.model(field.cast).id }
    : plainChecker(site);
}

/** An object of no class has no rules, and so nothing on its whitelist. */
function plainChecker({ model: { pipe } }: RuleSite): Expression | undefined {
  if (pipe.forbidUnknownValues) return builtin("refuseUnknownValue");
  return pipe.forbidNonWhitelisted ? builtin("refuseOthers") : undefined;
}

function hintAtMissingType({ written }: OfKind<"nested">, { field, reading }: RuleSite): void {
  if (!field.property || field.transforms.length > 0 || (field.cast !== "Object" && field.cast !== "Array")) return;
  const [type] = classesNamedIn(reading.types.resolve(field.property.node.type));
  if (type) reading.diagnostics.report("nested-without-type", written.source, { field: field.name, model: type.name });
}

function classesNamedIn(type: DeclaredType): ClassValue[] {
  return optionsOf(type).flatMap((option) => {
    if (option.kind === "list") return classesNamedIn(option.item);
    return option.kind === "class" ? [option.type] : [];
  });
}
