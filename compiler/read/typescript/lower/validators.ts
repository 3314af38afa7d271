/** One validator of a field, as a test. */

import { ts } from "ts-morph";
import { and, call, constant, not } from "../../../model/build.js";
import type { Expression, Limits, Test } from "../../../model/index.js";
import { anyValue } from "../carry/probe.js";
import { itemsOf } from "../evaluate/language.js";
import { AwaitedClosure, ClassValue, Closure, known, Native, notCarried, type Value } from "../evaluate/values.js";
import { conditional, globalNamed, lambda, local, trimmed } from "../expressions.js";
import { eachPrefix } from "../libraries/class-validator.js";
import { lineageOf } from "../metadata/metadata.js";
import type { CustomValidator, OfKind, StandardValidator } from "../metadata/registration.js";
import { hasModifier } from "../project/syntax.js";
import { capitalised } from "../words.js";
import { constraintOf } from "./constraints.js";
import { hasDynamicClass } from "./converters.js";
import { messageOf, sentMessage, textOf, textOrElse, type Wording } from "./messages.js";
import type { RuleSite } from "./rule-site.js";

type Rule = OfKind<"validator" | "defined">;

interface Meaning {
  readonly key: string;
  readonly passes: (value: Expression) => Expression;
  readonly defaultMessage: () => Expression;
  readonly limits?: Limits | undefined;
}

/** Throws `Undecided` if the rule must stay on the server. One that the server never runs gives no test. */
export function testOf(rule: Rule, site: RuleSite): Test | undefined {
  const { options, constraints, written } = rule;
  const wording: Wording = { site, constraints };
  const meaning = meaningOf(rule, wording);
  if (!meaning) return undefined;
  const { key, passes, limits } = meaning;
  const applies = options.validateIf ? site.callCondition(options.validateIf) : constant(true);
  const holds = options.each
    ? call("holdsForEach", site.value, lambda(["item"], passes(local("item"))))
    : passes(site.value);
  const defaultMessage = site.model.pipe.dismissDefaultMessages
    ? (): Expression => constant("")
    : meaning.defaultMessage;
  return {
    kind: "test",
    rule: key,
    failsWhen: and(applies, not(holds)),
    message: sentMessage(messageOf(rule, wording, defaultMessage), rule, wording),
    limits: options.each || options.validateIf ? undefined : limits,
    source: written.source,
  };
}

function meaningOf(rule: Rule, wording: Wording): Meaning | undefined {
  const { validator } = rule;
  if (validator.kind === "standard") return standardMeaning(validator, rule, wording);
  return validator.kind === "custom" ? customMeaning(validator, rule, wording) : instanceMeaning(rule, wording);
}

function standardMeaning(
  { rule, key }: StandardValidator,
  { constraints, options, written }: Rule,
  wording: Wording,
): Meaning {
  const { field, reading } = wording.site;
  const args = itemsOf(constraints);
  const hint = `${field.name} ${key.replace(/^is(In|NotIn|Enum)$/, "choices")}`;
  const given = rule.operands?.(args) ?? args;
  if (key === "matches") reading.carrier.warnOfBacktracking(given[0], written.source);
  const operands = trimmed(given.map((operand) => reading.carrier.shared(operand, hint)));
  const text = (template: string): Expression =>
    textOf((template.includes("$each") ? template : `$each${template}`).replace("$each", eachPrefix(options)), wording);
  if (key === "arrayUnique" && operands.length > 0) wording.site.requireKnownValue();
  const variants = rule.variants?.(wording.site.value, args) ?? [];
  return {
    key,
    passes: (value) => rule.test(value, ...operands),
    defaultMessage: () =>
      variants.reduceRight((rest, [test, variant]) => conditional(test, text(variant), rest), text(rule.message)),
    limits: rule.limits?.(args),
  };
}

function isAsynchronous(code: Value): code is Closure {
  return code instanceof Closure && hasModifier(code.node, ts.SyntaxKind.AsyncKeyword);
}

/** `validateSync` does not wait for a verdict, and `stopAtFirstError` goes on before it has one. */
function awaited(code: Value, { model: { pipe } }: RuleSite): Value {
  const isAwaited = isAsynchronous(code) && !pipe.isSynchronous && !pipe.stopAtFirstError;
  return isAwaited ? new AwaitedClosure(code.node, code.scope) : code;
}

/** A failure is filed once its promise has settled, which takes longer for `each`. The lowest comes first. */
export function delayOf({ validator, options }: Rule, { reading }: RuleSite): number {
  if (validator.kind !== "custom" || !isAsynchronous(constraintOf(validator, reading)?.validate)) return 0;
  return options.each ? 2 : 1;
}

function customMeaning(validator: CustomValidator, rule: Rule, wording: Wording): Meaning | undefined {
  const { site } = wording;
  const constraint = constraintOf(validator, site.reading);
  if (!constraint) return undefined;
  site.requireKnownValue();
  const { key, defaultMessage } = constraint;
  const validate = awaited(constraint.validate, site);
  const hint = `check${capitalised(site.field.name)}`;
  const plainMessage = (): Expression => textOf("$property is not valid", wording);
  return {
    key,
    passes: (value) => site.callWithArguments(validate, [[anyValue, value]], rule.constraints, hint),
    defaultMessage: () => (defaultMessage ? textOrElse(defaultMessage, rule, wording, plainMessage) : constant("")),
  };
}

/** JSON becomes an instance only through `@Type`, so the field's own type settles `@IsInstance`. */
function instanceMeaning({ constraints, options }: Rule, wording: Wording): Meaning {
  const { field } = wording.site;
  const type = known(itemsOf(constraints)[0]);
  const isDate = type instanceof Native && type.name === "Date";
  if (!isDate && (!(type instanceof ClassValue) || hasDynamicClass(field))) {
    return notCarried("a class that is known only at run time");
  }
  const isOfType = field.cast instanceof ClassValue && lineageOf(field.cast).some((each) => each === type);
  return {
    key: "isInstance",
    passes: (value) =>
      isDate
        ? { kind: "carried", parts: [value, " instanceof ", globalNamed("Date")] }
        : and(constant(isOfType), call("isJsonObject", value)),
    defaultMessage: () => textOf(`${eachPrefix(options)}$property must be an instance of ${type.name}`, wording),
  };
}
