/** The project's subclasses of `PropertyValidator`. */
import { message } from "../../../../model/build.js";
import type { Message } from "../../../../model/index.js";
import { findMembers } from "../../symbols/members.js";
import type { MemberSymbol } from "../../symbols/symbols.js";
import { isValueType } from "../../translate/core/types.js";
import {
  asDatum,
  callOn,
  callWith,
  codeOf,
  type Frame,
  negate,
  nullValue,
  refuse,
  type Value,
} from "../../translate/index.js";
import { templates } from "../builtins/templates.table.js";
import type { Instance } from "../plan.js";
import { parametersOf } from "../walk/functions.js";
import { translated } from "./code.js";
import { fileFailure, ifPresent, type Judging } from "./failures.js";
import { givenText, textFrom } from "./texts.js";
import { validationContext } from "./validation-context.js";

function overrideOf({ type }: Instance, name: string): MemberSymbol | undefined {
  return type && findMembers(type, name).find(({ syntax }) => syntax.has("override"));
}

/** A type that is neither nullable nor a type parameter. */
const plainType = /^(?!T[A-Z]|T$)[\w.]+$/;

export function propertyValidator(instance: Instance, outer: Judging, outerFrame: Frame): void {
  const method = overrideOf(instance, "IsValid") ?? refuse("a property validator without IsValid");
  // Up to version 9 there is no such parameter, and the value is in the context.
  const [, parameter] = parametersOf(method.syntax);
  const judge = (judging: Judging, frame: Frame): void => {
    const context = validationContext(judging, frame);
    const call = parameter ? callWith(context, judging.value) : callWith(context);
    const failsWhen = negate(codeOf(callOn(translated(instance, judging.place, frame), method.name, call, frame)));
    const template = (inner: Frame): Message =>
      templateOf(instance, judging, inner) ?? message(templates.PredicateValidator);
    fileFailure(judging, { failsWhen, template, placeholders: context.appended }, frame);
  };
  // A validator of `int` that is set on an `int?` is not asked about null.
  const isLifted = isValueType(asDatum(outer.value).type) && plainType.test(parameter?.field("type")?.text ?? "");
  if (isLifted) ifPresent(outer, outerFrame, judge);
  else judge(outer, outerFrame);
}

/** Undefined if it cannot be had. */
function templateOf(instance: Instance, { value, place }: Judging, frame: Frame): Message | undefined {
  const [given] = instance.baseArguments;
  if (given) return givenText(given, value, place, frame);
  const method = overrideOf(instance, "GetDefaultMessageTemplate");
  if (!method) return message("No default error message has been specified");
  const call = callWith(...parametersOf(method.syntax).map(() => nullValue));
  const text = (): Value => callOn(translated(instance, place, frame), method.name, call, frame);
  return textFrom(text, `${method.owner.name}.${method.name}`, frame);
}
