/** An attribute of the project's own: it is built while translating, and then asked as the server asks it. */

import { builtinAttributes } from "../../../dotnet/attributes/index.js";
import type { AttributeUse } from "../../../dotnet/attributes/use.js";
import type { Attribute, Constant } from "../../../dotnet/declarations.js";
import { simpleName } from "../../../dotnet/names.js";
import { basesOf, lineageOf } from "../../symbols/names.js";
import type { SourceType } from "../../symbols/symbols.js";
import { callOn } from "../code/access.js";
import { bodySteps } from "../code/bodies.js";
import { enterWith, requireBody } from "../code/calls.js";
import { assignMember, construct } from "../code/instances.js";
import { findMethod, visibleMembers } from "../code/objects.js";
import { callWith } from "../code/overloads.js";
import { inSetup } from "../code/statics.js";
import { choose, codeOf } from "../core/choices.js";
import { emit, type Frame, tolerating } from "../core/frame.js";
import { always } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { datum, type Instance, nullValue, type Special, textValue, type Value } from "../core/values.js";
import { checkOf, constantFrom, isValidFor } from "../meaning/annotations.js";
import { findConstant, fromConstant } from "../meaning/constants.js";
import { typeFrom } from "../meaning/declared-types.js";
import { referenceOf } from "../meaning/resources.js";
import { defaultTemplate, file } from "../meaning/results.js";
import { namedMember, validationContext, withDisplayName } from "./context.js";
import { formatMessage, templateOf, type Worded, withMessage } from "./wording.js";

export function runAttribute(attribute: Attribute, type: SourceType, value: Value, frame: Frame): void {
  const self = build(attribute, type, frame);

  const methods = visibleMembers(type, "IsValid").filter(({ syntax }) => syntax.has("override"));
  const withContext = findMethod(methods, self, callWith(value, validationContext(frame, "attribute")), frame);
  const binding = withContext ?? findMethod(methods, self, callWith(value), frame);
  const conclude = (returned: Value, inner: Frame): void =>
    file(
      withContext ? withMessage(returned, (at) => ownMessage(self, at), inner) : resultOf(returned, self, inner),
      inner,
    );
  if (binding) emit(frame, bodySteps(requireBody(binding.routine), enterWith(binding, self, frame), conclude));
  else conclude(callOn(self, "IsValid", callWith(value), frame), frame);
}

function build(
  { type: reference, arguments: given, properties, source }: Attribute,
  type: SourceType,
  frame: Frame,
): Instance {
  const root = lineageOf(type).at(-1) ?? type;
  const builtin = simpleName(basesOf(root)[0]?.syntax.name ?? "").replace(/Attribute$/, "");
  const call = {
    arguments: given.map(({ parameter, value }) => ({ name: parameter, value: fromConstant(value, frame) })),
    typeArguments: reference.arguments.map((argument) => typeFrom(argument, frame)),
  };
  const built = inSetup(frame, (inner) => {
    const self = construct(type, call, inner, (instance, values) => {
      instance.inherited = frameworkBase(instance, { builtin, source }, values);
    });
    for (const [name, value] of properties)
      assignMember(self, name, fromConstant(value, inner), { ...inner, building: self });
    return self;
  });
  return built.kind === "instance" ? built : refuse(type.name);
}

function ownMessage(self: Instance, frame: Frame): Value {
  return withDisplayName((name) => callOn(self, "FormatErrorMessage", callWith(name), frame), frame);
}

/** What the framework makes of the `bool` that the short `IsValid` returns. */
function resultOf(isValid: Value, self: Instance, frame: Frame): Value {
  const member = namedMember(frame.run.site);
  const members = member ? [textValue(member.name)] : [];
  return choose(
    frame,
    codeOf(isValid),
    () => nullValue,
    (inner) => ({ kind: "result", message: tolerating(inner, () => ownMessage(self, inner)), members }),
  );
}

/** What an attribute inherits from `ValidationAttribute`, or from one of the framework's heirs of it. */
function frameworkBase(
  self: Instance,
  base: Pick<AttributeUse, "builtin" | "source">,
  values: readonly Value[],
): Special {
  const hasCheck = base.builtin !== "Validation" && base.builtin !== "DataType";
  // A package's class may do anything before it comes to the project's code.
  if (hasCheck && !builtinAttributes.has(base.builtin)) refuse(`the base class ${base.builtin}Attribute`);
  const useOf = (): AttributeUse => {
    const properties = Array.from(self.slots).flatMap(([name, value]) => {
      const type = value.kind === "type" ? referenceOf(value.type) : undefined;
      const known: Constant | undefined = type ? { kind: "type", type } : findConstant(value);
      return known ? [[name, known] as const] : [];
    });
    return { ...base, arguments: hasCheck ? values.map(constantFrom) : [], properties: new Map(properties) };
  };
  const worded = (frame: Frame): Worded => {
    const use = useOf();
    const type = frame.run.site.member?.type;
    const standard = hasCheck && type ? checkOf(use, type, frame) : { template: defaultTemplate };
    return {
      use,
      errorMessage: self.slots.get("ErrorMessage"),
      given: base.builtin === "Validation" ? values[0] : undefined,
      standard,
    };
  };
  return {
    kind: "special",
    typeName: "ValidationAttribute",
    get(name, frame) {
      if (name === "ErrorMessageString") return templateOf(worded(frame), frame);
      return name.startsWith("ErrorMessage") ? nullValue : undefined;
    },
    call(name, [first, context], frame) {
      if (name === "FormatErrorMessage" && first) return formatMessage(worded(frame), first, frame);
      if (name !== "IsValid" || !first) return undefined;
      if (context) return resultOf(callOn(self, name, callWith(first), frame), self, frame);
      if (base.builtin === "DataType") return datum("bool", always);
      return hasCheck ? isValidFor(useOf(), first, frame) : undefined;
    },
  };
}
