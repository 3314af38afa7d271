/** One call that can fail: a built-in validator, or the user's own code. */
import { constant, message } from "../../../../model/build.js";
import type { Message } from "../../../../model/index.js";
import type { Outcome } from "../../../dotnet/checks/outcome.js";
import { camelCase } from "../../../dotnet/naming.js";
import { findMembers } from "../../symbols/members.js";
import { isValueType } from "../../translate/core/types.js";
import { mayBeNull } from "../../translate/core/values.js";
import {
  asDatum,
  branch,
  callOn,
  callWith,
  codeOf,
  discard,
  emit,
  type Frame,
  isNull,
  negate,
  nullValue,
  refuse,
  stepsOf,
  withoutNull,
} from "../../translate/index.js";
import { builtinRules } from "../builtins/index.js";
import type { BuiltinRule } from "../builtins/meaning.js";
import { templates } from "../builtins/templates.table.js";
import type { Component, Held, Instance } from "../plan.js";
import { parametersOf } from "../walk/functions.js";
import { applied, taskOf, translated } from "./code.js";
import { fileFailure, type Judging, libraryTemplate } from "./failures.js";
import { splitPascalCase } from "./names.js";
import type { Place } from "./place.js";
import { judgedValue, membersReadBy, type Target } from "./spots.js";
import { givenText, textFrom } from "./texts.js";
import { validationContext } from "./validation-context.js";

export function lowerComponent(component: Component, target: Target, place: Place): Outcome {
  const { name, source } = component;
  const [code] = component.arguments;
  const judging = { component, target, place, value: judgedValue(target) };
  return place.lowering.translator.steps(taskOf(camelCase(name), source, place), (frame) => {
    const builtin = builtinRules.get(name);
    if (code?.kind === "instance") propertyValidator(code, judging, frame);
    else if (builtin) builtinRule(builtin, judging, frame);
    else (name === "Must" ? must : custom)(code ?? refuse(`${name} without code`), judging, frame);
  });
}

function unlessNull(judging: Judging, frame: Frame, work: (judging: Judging, frame: Frame) => void): void {
  const isPresent = mayBeNull(judging.value) ? negate(isNull(judging.value, frame)) : constant(true);
  const value = asDatum(withoutNull(judging.value));
  emit(
    frame,
    branch(
      isPresent,
      stepsOf(frame, (inner) => work({ ...judging, value }, inner), isPresent),
    ),
  );
}

function builtinRule(rule: BuiltinRule, outer: Judging, outerFrame: Frame): void {
  const work = (judging: Judging, frame: Frame): void => {
    const { component, value, place } = judging;
    const { features } = place.lowering;
    const {
      template,
      placeholders = {},
      ...meaning
    } = rule.meaning({
      value,
      arguments: component.arguments.map((held) => applied(held, [[place.instance.value]], place, frame)),
      otherLabel: splitPascalCase(membersReadBy(component.arguments[0]).at(-1) ?? "", false),
      features,
      frame,
    });
    fileFailure(judging, { ...meaning, placeholders, template: () => libraryTemplate(template, judging) }, frame);
  };
  if (rule.seesNull) work(outer, outerFrame);
  else unlessNull(outer, outerFrame, work);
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

/** Up to version 9, `IsValid` finds the value in its context. */
function propertyValidator(instance: Instance, outer: Judging, outerFrame: Frame): void {
  const [method] = instance.type
    ? findMembers(instance.type, "IsValid").filter(({ syntax }) => syntax.has("override"))
    : [];
  const [, parameter] = method ? parametersOf(method.syntax) : refuse("a property validator without IsValid");
  const work = (judging: Judging, frame: Frame): void => {
    const self = translated(instance, judging.place, frame);
    const context = validationContext(judging, frame);
    const isValid = callOn(self, "IsValid", parameter ? callWith(context, judging.value) : callWith(context), frame);
    const template = (inner: Frame): Message => ownTemplate(instance, judging, inner) ?? message(noTemplate);
    fileFailure(judging, { failsWhen: negate(codeOf(isValid)), template, placeholders: context.appended }, frame);
  };
  // A validator of `int` that is set on an `int?` is not asked about null.
  const { type } = outer.value;
  const isLifted =
    type.nullable && isValueType(type) && /^(?!T[A-Z]|T$)[\w.]+$/.test(parameter?.field("type")?.text ?? "object?");
  if (isLifted) unlessNull(outer, outerFrame, work);
  else work(outer, outerFrame);
}

const noTemplate = "No default error message has been specified";

function ownTemplate(instance: Instance, { value, place }: Judging, frame: Frame): Message | undefined {
  const [given] = instance.baseArguments;
  if (given) return givenText(given, value, place, frame);
  const [method] = instance.type ? findMembers(instance.type, "GetDefaultMessageTemplate") : [];
  if (!method) return undefined;
  const call = callWith(...parametersOf(method.syntax).map(() => nullValue));
  const text = textFrom(
    () => callOn(translated(instance, place, frame), method.name, call, frame),
    `${method.owner.name}.${method.name}`,
    frame,
  );
  return text ?? message(templates.PredicateValidator);
}
