/** The rules that are methods of the project's: `Validate`, those that `[CustomValidation]` names, and `IDataErrorInfo`. */
import type { Attribute } from "../../../dotnet/declarations.js";
import { textOf } from "../../../dotnet/names.js";
import { lineageOf } from "../../symbols/names.js";
import type { SourceType } from "../../symbols/symbols.js";
import { parseSound } from "../../syntax/parse.js";
import { bodySteps, fileReturned } from "../code/bodies.js";
import { enterWith, requireBody } from "../code/calls.js";
import { selfValue } from "../code/fields.js";
import { findMethod, visibleMembers } from "../code/objects.js";
import { chooseOverload, parametersOf, type Routine } from "../code/overloads.js";
import { across, asDatum, choose, codeOf, held } from "../core/choices.js";
import { emit, type Frame } from "../core/frame.js";
import { refuse } from "../core/refusal.js";
import { isValueType, nameOf } from "../core/types.js";
import { callWith, isNullLiteral, mayBeNull, nullValue, textValue, type Value } from "../core/values.js";
import { findStaticMember } from "../library/index.js";
import { fromConstant } from "../meaning/constants.js";
import { convert } from "../meaning/conversions.js";
import { declaredType } from "../meaning/declared-types.js";
import { file } from "../meaning/results.js";
import { isInstanceOf } from "../meaning/type-tests.js";
import { validationContext, withDisplayName } from "./context.js";
import { formatMessage, withMessage } from "./wording.js";

export function runValidate(owner: SourceType, frame: Frame): void {
  const self = selfValue(frame);
  const methods = visibleMembers(owner, "Validate");
  // The server calls an explicit implementation, though a public method has the same parameters.
  const explicit = methods.filter(
    (method) => method.owner === owner && method.syntax.child("explicit_interface_specifier"),
  );
  const binding = findMethod(
    explicit.length > 0 ? explicit : methods,
    self,
    callWith(validationContext(frame, "method")),
    frame,
  );
  if (!binding) refuse("code that does not parse");
  emit(frame, bodySteps(requireBody(binding.routine), enterWith(binding, self, frame), fileReturned));
}

export function runCustomValidation(
  { arguments: given, properties, source }: Attribute,
  owner: SourceType,
  judged: Value,
  frame: Frame,
): void {
  const name = textOf(given.find(({ value }) => value.kind === "string")?.value) ?? "";
  const [method, other] = visibleMembers(owner, name);
  if (!method || other) refuse(`${owner.name}.${name}, which is not one method`);
  const parameters = parametersOf(method);
  const type =
    declaredType(parameters[0]?.field("type"), { ...frame, scope: method.scope }) ??
    refuse(`${name}, which takes no value`);
  const value = asDatum(judged);
  // The framework would try `Convert.ChangeType`.
  const fits =
    (isNullLiteral(value) || isInstanceOf(value, type, frame)) &&
    (type.nullable || !isValueType(type) || !mayBeNull(value));
  if (!fits) refuse(`a conversion from ${nameOf(value.type)} to ${nameOf(type)}`);
  const values = [convert(value, type, frame), validationContext(frame, "attribute")].slice(0, parameters.length);
  const binding = findMethod([method], undefined, callWith(...values), frame) ?? refuse(`such a call of ${name}`);

  const written = properties.get("ErrorMessage");
  const worded = {
    use: { builtin: "CustomValidation", arguments: [], properties, source },
    errorMessage: written && fromConstant(written, frame),
    given: undefined,
    standard: { template: "{0} is not valid." },
  };
  const standard = (inner: Frame): Value => withDisplayName((name) => formatMessage(worded, name, inner), inner);
  const conclude = (returned: Value, inner: Frame): void => file(withMessage(returned, standard, inner), inner);
  emit(frame, bodySteps(requireBody(method), enterWith(binding, undefined, frame), conclude));
}

function indexersOf(type: SourceType): Routine[] {
  return lineageOf(type).flatMap((owner) =>
    owner.parts.flatMap(({ outline, scope }) =>
      outline.members
        .filter(({ head, code }) => /\bthis\s*\[/.test(scope.file.skeleton.slice(head, code)))
        .map((member) => ({
          name: "IDataErrorInfo",
          owner,
          scope,
          syntax: parseSound("member", member, scope) ?? refuse("an indexer that does not parse"),
        })),
    ),
  );
}

/** Both the indexer and `Error` give a message, or null or nothing if all is well. */
export function runErrorInfo(type: SourceType, frame: Frame): void {
  const { member } = frame.run.site;
  const [routines, call] = member
    ? [indexersOf(type), callWith(textValue(member.name))]
    : [visibleMembers(type, "Error"), callWith()];
  const binding =
    chooseOverload<Routine>(routines, call, frame) ?? refuse("an IDataErrorInfo that is implemented elsewhere");
  const asResult = (returned: Value, inner: Frame): Value => {
    const message = held(returned, inner, "message");
    const isEmpty = findStaticMember("string", "IsNullOrEmpty", [message], inner)?.() ?? message;
    return choose(
      inner,
      codeOf(isEmpty),
      () => nullValue,
      () => ({ kind: "result", message, members: [] }),
    );
  };
  const conclude = (returned: Value, inner: Frame): void => file(across(returned, inner, asResult), inner);
  emit(frame, bodySteps(requireBody(binding.routine), enterWith(binding, selfValue(frame), frame), conclude));
}
