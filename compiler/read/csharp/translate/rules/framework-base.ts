/** What an attribute of the project's inherits from `ValidationAttribute`, or from one of the framework's heirs of it. */

import { constant } from "../../../../model/build.js";
import { builtinAttributes } from "../../../dotnet/attributes/index.js";
import type { AttributeUse } from "../../../dotnet/attributes/use.js";
import type { Constant } from "../../../dotnet/declarations.js";
import { withDefaultMessage } from "../../../dotnet/messages/localizer.js";
import type { Occasion, Wording } from "../../../dotnet/messages/message.js";
import { callOn } from "../code/access.js";
import { asDatum, choose, codeOf } from "../core/choices.js";
import { type Frame, tolerating } from "../core/frame.js";
import { always } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isNamed, scalarType } from "../core/types.js";
import {
  callWith,
  countValue,
  datum,
  type Instance,
  nullValue,
  type Special,
  textValue,
  type Value,
} from "../core/values.js";
import { checkOf, constantFrom, isValidFor } from "../meaning/annotations.js";
import { findConstant, fromConstant } from "../meaning/constants.js";
import { boxed, convert } from "../meaning/conversions.js";
import { referenceOf } from "../meaning/resources.js";
import { defaultTemplate } from "../meaning/results.js";
import { namedMember, withDisplayName } from "./context.js";
import { errorMessageString, formatMessage, type Worded } from "./wording.js";
import { isValidUpTo, noMaximum, shownMaximum, withMaximum, yearlyMaximum } from "./year-range.js";

export function ownMessage(self: Instance, frame: Frame): Value {
  return withDisplayName((name) => callOn(self, "FormatErrorMessage", callWith(name), frame), frame);
}

/** What the framework makes of the `bool` that the short `IsValid` returns. */
export function resultOf(isValid: Value, self: Instance, frame: Frame): Value {
  const member = namedMember(frame.run.site);
  const members = member ? [textValue(member.name)] : [];
  return choose(
    frame,
    codeOf(isValid),
    () => nullValue,
    (inner) => ({ kind: "result", message: tolerating(inner, () => ownMessage(self, inner)), members }),
  );
}

/** `values` are what the base's constructor is given. With an `occasion`, the reader has made sense of them already. */
export function frameworkBase(
  self: Instance,
  base: Pick<AttributeUse, "builtin" | "source">,
  values: readonly Value[],
  occasion?: Occasion,
): Special {
  const hasCheck = base.builtin !== "Validation" && base.builtin !== "DataType";
  // A package's class may do anything before it comes to the project's code.
  if (hasCheck && !builtinAttributes.has(base.builtin)) refuse(`the base class ${base.builtin}Attribute`);
  const maximum = yearlyMaximum(base.builtin, values);
  const fixed = maximum ? values.with(1, noMaximum) : values;
  const useOf = (): AttributeUse => {
    if (occasion) return { ...occasion.use, formatter: undefined };
    const properties = Array.from(self.slots).flatMap(([name, value]) => {
      const type = value.kind === "type" ? referenceOf(value.type) : undefined;
      const known: Constant | undefined = type ? { kind: "type", type } : findConstant(value);
      return known ? [[name, known] as const] : [];
    });
    return { ...base, arguments: hasCheck ? fixed.map(constantFrom) : [], properties: new Map(properties) };
  };
  const worded = (frame: Frame): Worded => {
    const use = useOf();
    const type = frame.run.site.member?.type;
    const standard: Wording =
      occasion?.wording ?? (hasCheck && type ? checkOf(use, type, frame) : { template: defaultTemplate });
    return {
      use,
      errorMessage: self.slots.get("ErrorMessage"),
      given: base.builtin === "Validation" ? values[0] : undefined,
      standard: maximum ? { ...standard, values: standard.values?.with(1, shownMaximum) } : standard,
    };
  };
  return {
    kind: "special",
    typeName: "ValidationAttribute",
    get(name, frame) {
      if (name === "Maximum" && maximum) return boxed(maximum);
      // It is set once the comparison has failed, which is the only occasion for a message.
      const otherLabel = base.builtin === "Compare" ? occasion?.wording.values?.[0]?.format("") : undefined;
      if (name === "OtherPropertyDisplayName" && otherLabel !== undefined) return textValue(otherLabel);
      if (name === "ErrorMessageString") return errorMessageString(worded(frame), frame);
      if (name === "ErrorMessage" && withDefaultMessage.has(base.builtin))
        return textValue(worded(frame).standard.template);
      return name.startsWith("ErrorMessage") ? nullValue : hasCheck ? ownProperty(useOf(), name, frame) : undefined;
    },
    call(name, [first, context], frame) {
      if (name === "FormatErrorMessage" && first) {
        const message = formatMessage(worded(frame), first, frame);
        return maximum ? withMaximum(message, maximum, frame) : message;
      }
      if (name !== "IsValid" || !first) return undefined;
      if (context) return resultOf(callOn(self, name, callWith(first), frame), self, frame);
      if (base.builtin === "DataType") return datum("bool", always);
      if (maximum) return isValidUpTo(useOf(), maximum, first, frame);
      return hasCheck ? isValidFor(useOf(), first, frame) : undefined;
    },
  };
}

type Getter = (given: readonly Value[]) => Value | undefined;

/** With a type and two texts, `Range` has other bounds once it has been asked. */
function rangeBound(index: number): Getter {
  return (given) => {
    const bound = given.length === 2 ? given[index] : undefined;
    return bound && boxed(asDatum(bound));
  };
}

/** The properties of the framework's attributes while nothing is assigned to them, from the constructor's arguments. */
const getters: ReadonlyMap<string, Getter> = new Map<string, Getter>([
  ["Compare.OtherProperty", ([name]) => name],
  ["Length.MinimumLength", ([least]) => least],
  ["Length.MaximumLength", ([, most]) => most],
  ["MaxLength.Length", ([most]) => most ?? countValue(constant(-1))],
  ["MinLength.Length", ([least]) => least],
  ["Range.Minimum", rangeBound(0)],
  ["Range.Maximum", rangeBound(1)],
  ["Range.MinimumIsExclusive", () => datum("bool", constant(false))],
  ["Range.MaximumIsExclusive", () => datum("bool", constant(false))],
  ["RegularExpression.Pattern", ([pattern]) => pattern],
  ["Required.AllowEmptyStrings", () => datum("bool", constant(false))],
  ["StringLength.MaximumLength", ([most]) => most],
  ["StringLength.MinimumLength", () => countValue(constant(0))],
]);

function ownProperty(use: AttributeUse, name: string, frame: Frame): Value | undefined {
  const getter = getters.get(`${use.builtin}.${name}`);
  if (!getter) return undefined;
  const given = use.arguments.map((argument) => fromConstant(argument, frame));
  // `Range` takes two `int`s or two `double`s.
  const widens =
    use.builtin === "Range" && given.length === 2 && !given.every((bound) => isNamed(asDatum(bound).type, "int"));
  return getter(widens ? given.map((bound) => convert(bound, scalarType("double"), frame)) : given);
}
