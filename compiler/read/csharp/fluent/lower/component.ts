/** One call that can fail: a built-in validator, or the user's own code. */

import type { Message } from "../../../../model/index.js";
import type { Outcome } from "../../../dotnet/checks/outcome.js";
import { camelCase } from "../../../dotnet/naming.js";
import { asDatum, codeOf, discard, type Frame, held, negate, refuse } from "../../translate/index.js";
import { builtinRules } from "../builtins/index.js";
import type { BuiltinRule } from "../builtins/meaning.js";
import type { Component, Held } from "../plan.js";
import { membersReadBy } from "./accessors.js";
import { applied, taskOf } from "./code.js";
import { fileFailure, ifPresent, type Judging, libraryTemplate } from "./failures.js";
import { splitPascalCase } from "./names.js";
import type { Place } from "./place.js";
import { placeholdersOf } from "./placeholders.js";
import { propertyValidator } from "./property-validator.js";
import { judgedValue, type Target } from "./spots.js";
import { validationContext } from "./validation-context.js";

export function lowerComponent(component: Component, target: Target, place: Place): Outcome {
  const { name, source } = component;
  const [code] = component.arguments;
  const rule = builtinRules.get(name);
  return place.lowering.translator.steps(taskOf(camelCase(name), source, place), (frame) => {
    const read = target.projection ? applied(target.projection, [[target.value]], place, frame) : judgedValue(target);
    const lists = [[read], [place.instance.value, read]];
    const value = target.transform ? held(applied(target.transform, lists, place, frame), frame, "transformed") : read;
    const judging = { component, target, place, value };
    if (code?.kind === "instance") propertyValidator(code, judging, frame);
    else if (rule?.seesNull) builtin(rule, judging, frame);
    else if (rule) ifPresent(judging, frame, (present, inner) => builtin(rule, present, inner));
    else (name === "Must" ? must : custom)(code ?? refuse(`${name} without code`), judging, frame);
  });
}

function builtin(rule: BuiltinRule, judging: Judging, frame: Frame): void {
  const { component, value, place } = judging;
  const meaning = rule.meaning({
    value: asDatum(value),
    arguments: component.arguments.map((argument) => applied(argument, [[place.instance.value]], place, frame)),
    otherLabel: splitPascalCase(membersReadBy(component.arguments[0], place).at(-1) ?? "", false),
    features: place.lowering.features,
    frame,
  });
  fileFailure(
    judging,
    {
      ...meaning,
      placeholders: placeholdersOf(meaning.placeholders),
      template: () => libraryTemplate(meaning.template, judging),
    },
    frame,
  );
}

function must(predicate: Held, judging: Judging, frame: Frame): void {
  const { value, place } = judging;
  const context = validationContext(judging, frame);
  const lists = [[value], [place.instance.value, value], [place.instance.value, value, context]];
  const failsWhen = negate(codeOf(applied(predicate, lists, place, frame)));
  const template = (): Message => libraryTemplate("PredicateValidator", judging);
  fileFailure(judging, { failsWhen, template, placeholders: context.appended }, frame);
}

function custom(action: Held, judging: Judging, frame: Frame): void {
  discard(applied(action, [[judging.value, validationContext(judging, frame)]], judging.place, frame), frame);
}
