import type { Attribute } from "../../../dotnet/declarations.js";
import type { Occasion } from "../../../dotnet/messages/message.js";
import { simpleName } from "../../../dotnet/names.js";
import { basesOf, lineageOf } from "../../symbols/names.js";
import type { SourceType } from "../../symbols/symbols.js";
import { callOn } from "../code/access.js";
import { bodySteps } from "../code/bodies.js";
import { enterWith, requireBody } from "../code/calls.js";
import { assignMember, construct } from "../code/instances.js";
import { findMethod, visibleMembers } from "../code/objects.js";
import { inSetup } from "../code/statics.js";
import { emit, type Frame } from "../core/frame.js";
import { refuse } from "../core/refusal.js";
import { callWith, type Instance, textValue, type Value } from "../core/values.js";
import { fromConstant } from "../meaning/constants.js";
import { typeFrom } from "../meaning/declared-types.js";
import { file } from "../meaning/results.js";
import { validationContext } from "./context.js";
import { frameworkBase, ownMessage, resultOf } from "./framework-base.js";
import { withMessage } from "./wording.js";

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

/** What the `FormatErrorMessage` of a built-in attribute's subclass says. */
export function runFormatter(attribute: Attribute, type: SourceType, occasion: Occasion, frame: Frame): Value {
  const self = build(attribute, type, frame, occasion);
  return callOn(self, "FormatErrorMessage", callWith(textValue(occasion.label)), frame);
}

function build(
  { type: reference, arguments: given, properties, source }: Attribute,
  type: SourceType,
  frame: Frame,
  occasion?: Occasion,
): Instance {
  const root = lineageOf(type).at(-1) ?? type;
  const baseName = simpleName(basesOf(root)[0]?.syntax.name ?? "").replace(/Attribute$/, "");
  // To its synchronous method, an `AsyncValidationAttribute` is a plain `ValidationAttribute`.
  const builtin = baseName === "AsyncValidation" ? "Validation" : baseName;
  const call = {
    arguments: given.map(({ parameter, value }) => ({ name: parameter, value: fromConstant(value, frame) })),
    typeArguments: reference.arguments.map((argument) => typeFrom(argument, frame)),
  };
  const built = inSetup(frame, (inner) => {
    const self = construct(type, call, inner, (instance, values) => {
      instance.inherited = frameworkBase(instance, { builtin, source }, values, occasion);
    });
    for (const [name, value] of properties)
      assignMember(self, name, fromConstant(value, inner), { ...inner, building: self });
    return self;
  });
  return built.kind === "instance" ? built : refuse(type.name);
}
